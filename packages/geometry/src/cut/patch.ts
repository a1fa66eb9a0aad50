import type { Triple } from "@jumpgrid/core";
import { type GaussRule, gaussRule } from "../quadrature/gauss.js";
import { dot, moved, norm, scaled } from "../surface/vectors.js";
import { heightAt } from "./columns.js";
import type { Loop } from "./loop.js";
import { pointsFor, type RuleBuilder } from "./rule-builder.js";
import { heightOf, type Stack } from "./stacks.js";
import { sweep } from "./sweep.js";
import type { Tile } from "./tiles.js";

/** A bound of a stack, or the space between it and the next. */
export interface Patch {
  readonly stack: Stack;
  readonly index: number;
  /** Made when a rule first needs them, since many patches are hidden. */
  readonly tiles: () => readonly Tile[];
}

/** The steps along each parameter in which a curved patch is drawn. */
const DRAWN_STEPS = 2;
/** The orders in which a path can take the axes of a segment, square or cube. Each gives a simplex (Kuhn). */
const PATHS = [
  [[0]],
  [
    [0, 1],
    [1, 0],
  ],
  [
    [0, 1, 2],
    [0, 2, 1],
    [1, 0, 2],
    [1, 2, 0],
    [2, 0, 1],
    [2, 1, 0],
  ],
];

/** A polynomial times a geometry with this many terms has the degree `degree` + terms − 1. */
function rulesFor(terms: readonly number[], degree: number): GaussRule[] {
  return terms.map((count) => gaussRule(pointsFor(degree + count - 1)));
}

/** Adds a rule for the space above the patch's bound. */
export function addSpace(builder: RuleBuilder, { stack, index, tiles }: Patch, degree: number): void {
  const { column, bounds } = stack;
  const [dx, dy, dz] = column.direction;
  const { nodes, weights } = gaussRule(pointsFor(degree));
  for (const { ranges, volumeTerms } of tiles()) {
    sweep(stack, ranges, rulesFor(volumeTerms, degree), (foot, weight) => {
      const height = heightAt(column, foot);
      const start = heightOf(bounds[index], column, foot, height);
      const length = heightOf(bounds[index + 1], column, foot, height) - start;
      for (let node = 0; node < nodes.length; node++) {
        const step = start + length * nodes[node];
        builder.add(foot[0] + step * dx, foot[1] + step * dy, foot[2] + step * dz, weight * length * weights[node]);
      }
    });
  }
}

/** Adds a rule for the patch's bound, with normals that point up the column (`sense` = 1) or down (−1). */
export function addBound(builder: RuleBuilder, { stack, index, tiles }: Patch, degree: number, sense: number): void {
  const { column } = stack;
  const bound = stack.bounds[index];
  for (const { ranges, surfaceTerms } of tiles()) {
    sweep(stack, ranges, rulesFor(surfaceTerms, degree), (foot, weight) => {
      const point = moved(foot, heightOf(bound, column, foot, heightAt(column, foot)), column.direction);
      const gradient = bound.level!.gradient(point);
      const cosine = dot(gradient, column.direction) / norm(gradient);
      builder.normal = scaled(gradient, (sense * Math.sign(cosine)) / norm(gradient));
      builder.add(point[0], point[1], point[2], weight / Math.abs(cosine));
    });
  }
}

/** Simplices that roughly fill the space above the patch's bound, from a lattice of its parameters. */
export function simplicesOfSpace({ stack, index }: Patch): Loop[] {
  const { base, column, bounds } = stack;
  const nodes = Array.from({ length: DRAWN_STEPS + 1 }, (_, step) => step / DRAWN_STEPS);
  const rules = base.map(() => ({ nodes, weights: nodes }));
  const ranges = base.map((): [number, number] => [0, 1]);
  const lattice: Triple[] = [];
  sweep(stack, ranges, rules, (foot) => {
    const height = heightAt(column, foot);
    for (const bound of bounds.slice(index, index + 2)) {
      lattice.push(moved(foot, heightOf(bound, column, foot, height), column.direction));
    }
  });
  const strides = [1, 2, 2 * nodes.length];
  const simplices: Loop[] = [];
  for (let square = 0; square < DRAWN_STEPS ** base.length; square++) {
    const first = (square % DRAWN_STEPS) * strides[1] + Math.floor(square / DRAWN_STEPS) * strides[2];
    for (const path of PATHS[base.length]) {
      let at = first;
      simplices.push([lattice[first], ...path.map((axis) => lattice[(at += strides[axis])])]);
    }
  }
  return simplices;
}
