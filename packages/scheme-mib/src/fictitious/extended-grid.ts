import { indexAlong, InputError, type Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import type { LinearForm } from "@jumpgrid/linalg";
import { Unknowns } from "@jumpgrid/space";
import { IRREGULAR, STORED } from "../system/substituted-rows.js";
import { SurfaceData } from "../system/surface-data.js";
import { type BoxClosureKind, BoxGhosts } from "./box-ghosts.js";
import type { Fallbacks } from "./fallbacks.js";
import { FictitiousValues } from "./fictitious-values.js";
import { hasDetour, isSquare, stretchLength } from "./grid-lines.js";
import { NEAR } from "./matcher.js";

export interface ExtensionOptions {
  readonly order: number;
  /** Real nodes on each side of a crossing. Default: the order, and two more if every surface is straight. */
  readonly L?: number;
  /** Default "mib". */
  readonly boxClosure?: BoxClosureKind;
}

/** Takes the values in a stencil, each with its weight. */
export interface StencilSink {
  addNode(node: number, weight: number): void;
  addValue(value: LinearForm, weight: number): void;
}

/** An edge that is crossed twice is only grazed if its ends are joined within this many cells. */
const GRAZING_REACH = 2;
/** Longer one-sided stencils lose more to rounding than they gain. */
const LONGEST = 16;
const LEAST_MARGIN = 3;

/** The grid as central differences see it: from any node, its own side goes on for half a stencil in each direction. */
export class ExtendedGrid {
  readonly unknowns: Unknowns;
  readonly surface: SurfaceData;
  readonly fictitious: FictitiousValues;
  readonly fallbacks: Fallbacks;
  readonly boxClosure: BoxClosureKind;
  /** Closures of high order have modes that cling to the surface. A band wider by this many nodes holds them. */
  readonly margin: number;
  readonly #box: BoxGhosts;
  readonly #reach: number;

  constructor(problem: Problem, layout: Layout, { order, L, boxClosure = "mib" }: ExtensionOptions) {
    const { cells, dimension } = layout.grid;
    this.#reach = order / 2;
    this.margin = order === 2 ? 0 : Math.max(LEAST_MARGIN, this.#reach);
    if (cells.slice(0, dimension).some((count) => count < this.#reach)) {
      throw new InputError(`order ${order} needs at least ${this.#reach} cells along each axis`, { key: "cells" });
    }
    const straight = [...layout.crossings.values()].every((crossings) => crossings.every(isSquare));
    this.unknowns = new Unknowns(problem, layout);
    this.surface = new SurfaceData(problem, layout);
    this.fictitious = new FictitiousValues(this.surface, {
      order,
      L: L ?? (straight ? Math.min(order + 2, LONGEST) : order),
      straight,
    });
    this.fallbacks = this.fictitious.fallbacks;
    this.boxClosure = boxClosure;
    this.#box = new BoxGhosts(this.fictitious, boxClosure);
    this.#findUnseenEdges();
  }

  /** Gives the sink the values 1, 2, … steps of ±1 from a node along an axis, with weights[0], weights[1], … */
  addArm(sink: StencilSink, node: number, axis: number, step: number, weights: readonly number[]): void {
    const { layout, grid } = this.surface;
    const stride = step * grid.strides[axis];
    const real = stretchLength(layout, node, axis, step, weights.length + 1) - 1;
    for (let k = 0; k < real; k++) sink.addNode(node + (k + 1) * stride, weights[k]);
    if (real === weights.length) return;
    const last = node + real * stride;
    const side = 2 * axis + (step > 0 ? 1 : 0);
    const room = step > 0 ? grid.cells[axis] - indexAlong(grid, last, axis) : indexAlong(grid, last, axis);
    for (let k = real; k < weights.length; k++) {
      const n = k + 1 - real;
      const value = room === 0 ? this.#box.beyond(last, side, n) : this.fictitious.beyond(last, axis, step, n);
      sink.addValue(value, weights[k]);
    }
    // A node that the polynomial leaves out is tied to it, as firmly as one at the distance NEAR is tied to the crossing.
    const own = real === 0 && room > 0 && this.fictitious.inPlaceOf(node, axis, step);
    if (own) sink.addValue(own, weights[0] / NEAR);
  }

  /** For each node, bit `axis` is set if its stencil along that axis leaves its region, or would if longer by `margin`. */
  nearSurface(margin = 0): Uint8Array {
    const reach = this.#reach + margin;
    const { layout, grid } = this.surface;
    const near = new Uint8Array(grid.size);
    for (const [low, crossings] of layout.crossings) {
      for (const { axis } of crossings) {
        const stride = grid.strides[axis];
        if (layout.regions[low] === layout.regions[low + stride]) continue;
        const index = indexAlong(grid, low, axis);
        const last = Math.min(reach, grid.cells[axis] - index);
        for (let k = -Math.min(reach - 1, index); k <= last; k++) near[low + k * stride] |= 1 << axis;
      }
    }
    return near;
  }

  /** The kind of each node's row. Mirror images, which the closure gives at order 2, do not make a row irregular. */
  kinds(margin = this.margin): Uint8Array {
    const { cells, nodes, dimension } = this.surface.grid;
    const kinds = this.nearSurface(margin);
    const besideBox = this.#reach === 1 || this.boxClosure === "reflect" ? STORED : IRREGULAR;
    const reach = this.#reach;
    const isBeside = (index: number, axis: number): boolean =>
      axis < dimension && (index < reach || index > cells[axis] - reach);
    for (let k = 0, node = 0; k < nodes[2]; k++) {
      for (let j = 0; j < nodes[1]; j++) {
        const wholeLine = isBeside(j, 1) || isBeside(k, 2);
        for (let i = 0; i < nodes[0]; i++, node++) {
          if (kinds[node] !== 0) kinds[node] = IRREGULAR;
          else if (wholeLine || i < reach || i > cells[0] - reach) kinds[node] = besideBox;
        }
      }
    }
    return kinds;
  }

  /** The papers take an edge with both ends in one region as uncut. That is right only where a line grazes a surface. */
  #findUnseenEdges(): void {
    const { problem, layout, grid } = this.surface;
    for (const [node, crossings] of layout.crossings) {
      const region = layout.regions[node];
      for (const axis of new Set(crossings.map((crossing) => crossing.axis))) {
        if (region === problem.regions.length || region !== layout.regions[node + grid.strides[axis]]) continue;
        if (!hasDetour(layout, node, axis, 1, GRAZING_REACH)) this.fallbacks.add("unseenEdges", node);
      }
    }
  }
}
