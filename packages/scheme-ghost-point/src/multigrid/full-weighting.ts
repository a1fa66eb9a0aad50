import type { Grid, Triple } from "@jumpgrid/core";
import { offsetsWithin, triple } from "../lattice.js";

/** A block of the 3^d nodes round a centre: its first and last offset along each axis, and its nodes as bits. */
interface Rectangle {
  readonly low: Triple;
  readonly high: Triple;
  readonly nodes: readonly number[];
  readonly mask: number;
}

/**
 * Full weighting on the largest rectangle of fine nodes that have a value, (44)–(46). After an odd cell count a coarse
 * node lies between fine ones; the stencil is then centred on the nearest, and leans so as to keep its centroid.
 */
export class FullWeighting {
  /** The fine nodes round a centre. Bit n of a mask stands for `offsets[n]`. */
  readonly offsets: readonly Triple[];
  /** The fine node nearest to the coarse node last placed. */
  readonly centre = new Int32Array(3);
  /** What `weigh` found, for each offset. */
  readonly weights: Float64Array;
  readonly #leans = new Float64Array(3);
  readonly #rectangles: Rectangle[];

  constructor(
    private readonly fine: Grid,
    private readonly coarse: Grid,
  ) {
    const isCoarsened = (axis: number): boolean => coarse.cells[axis] < fine.cells[axis];
    const offsets = offsetsWithin(fine.dimension, 1).filter((at) =>
      at.every((step, axis) => !step || isCoarsened(axis)),
    );
    const [lows, highs] = [-1, 1].map((sign) => offsets.filter((at) => at.every((step) => step * sign >= 0)));
    const rectangle = (low: Triple, high: Triple): Rectangle => {
      const nodes = offsets.flatMap((at, n) => (at.every((step, a) => low[a] <= step && step <= high[a]) ? [n] : []));
      return { low, high, nodes, mask: nodes.reduce((mask, n) => mask | (1 << n), 0) };
    };
    this.offsets = offsets;
    this.weights = new Float64Array(offsets.length);
    this.#rectangles = lows.flatMap((low) => highs.map((high) => rectangle(low, high)));
    this.#rectangles.sort((a, b) => b.nodes.length - a.nodes.length);
  }

  place(i: number, j: number, k: number): void {
    for (let axis = 0; axis < this.fine.dimension; axis++) {
      const cells = this.fine.cells[axis];
      const index = axis === 0 ? i : axis === 1 ? j : k;
      // Ghosts beyond the box are one cell out on every grid.
      const position = Math.min(Math.max((index * cells) / this.coarse.cells[axis], -1), cells + 1);
      this.centre[axis] = Math.round(position);
      this.#leans[axis] = position - this.centre[axis];
    }
  }

  /** The fine node at one of the offsets. */
  node(n: number): Triple {
    return triple((axis) => this.centre[axis] + this.offsets[n][axis]);
  }

  /** Sets the weights for the nodes in a mask. Where the centre itself has no value, the others count equally. */
  weigh(available: number): void {
    const { offsets, weights } = this;
    weights.fill(0);
    for (const { low, high, nodes, mask } of this.#rectangles) {
      if (mask & ~available) continue;
      for (const n of nodes) {
        weights[n] = 1;
        for (let axis = 0; axis < 3; axis++) {
          const width = high[axis] - low[axis];
          const step = offsets[n][axis];
          if (width > 0) weights[n] *= width === 2 && step !== 0 ? 0.25 + (step * this.#leans[axis]) / 2 : 0.5;
        }
      }
      return;
    }
    const present = offsets.flatMap((_, n) => (available & (1 << n) ? [n] : []));
    for (const n of present) weights[n] = 1 / present.length;
  }
}
