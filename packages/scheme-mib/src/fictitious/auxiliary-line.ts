import { indexAlong } from "@jumpgrid/core";
import type { Crossing, Layout } from "@jumpgrid/geometry";
import { differenceWeights, type LinearForm, lineStencils } from "@jumpgrid/linalg";
import { stretchLength } from "./grid-lines.js";

/** Nodes in a row on a parallel grid line, which give the value where the auxiliary line meets it. */
interface Window {
  readonly first: number;
  /** Of each node from that point, in cells. */
  readonly offsets: number[];
  /** The interpolation error, in units of h^(p+1)·u^(p+1)/(p + 1)!. */
  readonly error: number;
}

/** One side's derivative across a crossing's grid line, in units of a cell. */
export interface AuxiliaryLine {
  /** The error constant, as a multiple of that of a one-sided difference on exact values. */
  readonly error: number;
  /** Adds factor times the derivative to `form`, except for the weight of the crossing's own value, which it returns. */
  addTo(form: LinearForm, factor: number): number;
}

/** A difference that leans out of its side weakens the 2×2 system, and is taken only where the box forces it. */
const WRONG_LEAN = 10;

/**
 * Differences of order p along the line through a crossing that is parallel to another axis: from the crossing itself and
 * p points on the next grid lines, each interpolated from p + 1 nodes of one side (Zhou et al. 2006, (36), (60), (61)).
 */
export class AuxiliaryLines {
  readonly #stencils: ReturnType<typeof lineStencils>;
  /** The truncation error of each stencil; the first is one-sided. */
  readonly #errors: number[];

  constructor(
    readonly layout: Layout,
    readonly order: number,
  ) {
    this.#stencils = lineStencils(order + 1, 1);
    this.#errors = this.#stencils.map(({ first, weights }) =>
      weights.reduce((product, _, k) => product * (Math.abs(first + k) || 1), 1),
    );
  }

  /**
   * The most accurate placing for the side at one end (0 or 1) of the cut edge. It is one-sided where the line enters
   * the side steeply, and more central where it runs along the surface.
   *
   * @param inwards ±1, the direction along `across` that leads into the side
   */
  find(crossing: Crossing, end: number, across: number, inwards: number): AuxiliaryLine | undefined {
    const { order } = this;
    const windows: (Window | undefined)[] = [];
    for (const step of [-1, 1]) {
      for (let line = step; Math.abs(line) <= order; line += step) {
        if (!(windows[order + line] = this.#window(crossing, end, across, line))) break;
      }
    }
    let [best, least] = [-1, Infinity];
    this.#stencils.forEach(({ first, weights }, placing) => {
      let error = this.#errors[placing];
      weights.forEach((weight, k) => {
        if (first + k !== 0) error += Math.abs(weight) * (windows[order + first + k]?.error ?? Infinity);
      });
      if (inwards * (2 * first + order) < 0) error *= WRONG_LEAN;
      if (error < least) [best, least] = [placing, error];
    });
    if (best < 0) return undefined;
    const { first, weights } = this.#stencils[best];
    const stride = this.layout.grid.strides[crossing.axis];
    return {
      error: least / this.#errors[0],
      addTo(form, factor) {
        weights.forEach((weight, k) => {
          const window = windows[order + first + k];
          if (!window) return;
          const shares = differenceWeights(window.offsets, 0);
          shares.forEach((share, j) => form.add(window.first + j * stride, factor * weight * share));
        });
        return factor * weights[-first];
      },
    };
  }

  /** The most central window that lies wholly on the side, on the grid line `line` steps along `across`. */
  #window(
    { node, axis, fraction, before, after }: Crossing,
    end: number,
    across: number,
    line: number,
  ): Window | undefined {
    const { layout, order } = this;
    const { grid, regions } = layout;
    const level = indexAlong(grid, node, across) + line;
    if (level < 0 || level > grid.cells[across]) return undefined;
    const [stride, index] = [grid.strides[axis], indexAlong(grid, node, axis)];
    const origin = node + line * grid.strides[across];
    let place = end;
    for (; regions[origin + place * stride] !== (end === 0 ? before : after); place += 2 * end - 1) {
      if (Math.abs(place - end) > order / 2 || index + place === end * grid.cells[axis]) return undefined;
    }
    const lowest = place + 1 - stretchLength(layout, origin + place * stride, axis, -1, order + 2);
    const highest = place - 1 + stretchLength(layout, origin + place * stride, axis, 1, order + 2);
    if (highest - lowest < order) return undefined;
    // Halfway between two nodes, rounding must not decide.
    const nearest = Math.abs(fraction - 0.5) < 1e-9 ? end : Math.round(fraction);
    const start = Math.min(Math.max(nearest - order / 2, lowest), highest - order);
    const offsets: number[] = [];
    let error = 1;
    for (let k = 0; k <= order; k++) error *= offsets[k] = start + k - fraction;
    return { first: origin + start * stride, offsets, error: Math.abs(error) };
  }
}
