import type { FastSolver } from "./api.js";
import { isBridged, lastCutTowards } from "./lines.js";
import type { Windows } from "./windows.js";

/**
 * The corrected differences. Where a stencil reaches across a cut, it sees the value there less the Taylor sum of the
 * cut's jumps, and the sum moves to the right side: A·U = F + B·Q. Across several cuts the sums add up.
 */
export class Corrections {
  /** For each corrected row and cut: the row's position, the cut's first jump, and a weight for each of its jumps. */
  readonly #positions: Int32Array;
  readonly #jumps: Int32Array;
  readonly #weights: Float64Array;
  readonly #width: number;
  #count = 0;

  constructor({ order, lines, cutCount, beyond }: Windows, solver: FastSolver) {
    const width = (this.#width = order + 1);
    // A shifted stencil reaches one node further than a central one.
    const reach = order / 2 + 1;
    this.#positions = new Int32Array(2 * reach * cutCount);
    this.#jumps = new Int32Array(this.#positions.length);
    this.#weights = new Float64Array(this.#positions.length * width);

    let firstJump = 0;
    for (const { axis, node, cuts } of lines) {
      const [origin, stride] = [solver.lattice.positionOf(node), solver.lattice.strides[axis]];
      for (const [number, { index, fraction }] of cuts.entries()) {
        for (let row = index + 1 - reach; row <= index + reach; row++) {
          const stencil = solver.stencil(axis, row, origin + row * stride);
          if (!stencil) continue;
          const nearest = lastCutTowards(cuts, number, row);
          let isCorrected = false;
          for (let j = 0; j < stencil.weights.length; j++) {
            const entry = row + stencil.first + j;
            if (entry > index === row > index) continue;
            const furthest = lastCutTowards(cuts, number, entry);
            if (isBridged(cuts[Math.min(nearest, furthest)], cuts[Math.max(nearest, furthest)], beyond)) continue;
            this.#addTaylorSum(entry > index ? stencil.weights[j] : -stencil.weights[j], entry - index - fraction);
            isCorrected = true;
          }
          if (!isCorrected) continue;
          this.#positions[this.#count] = origin + row * stride;
          this.#jumps[this.#count++] = firstJump;
        }
        firstJump += width;
      }
    }
  }

  /** Adds B·jumps to a source. */
  add(jumps: Float64Array, source: Float64Array): void {
    const [weights, width] = [this.#weights, this.#width];
    for (let row = 0; row < this.#count; row++) {
      let sum = 0;
      for (let k = 0, first = this.#jumps[row]; k < width; k++) sum += weights[row * width + k] * jumps[first + k];
      source[this.#positions[row]] += sum;
    }
  }

  #addTaylorSum(weight: number, distance: number): void {
    for (let k = 0, term = weight; k < this.#width; k++, term *= distance) {
      this.#weights[this.#count * this.#width + k] += term;
    }
  }
}
