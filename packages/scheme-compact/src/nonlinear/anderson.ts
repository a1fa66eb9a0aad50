import { dot, pseudoInverse } from "@jumpgrid/linalg";

/** Earlier passes that each step draws on. */
export const DEPTH = 4;

/**
 * Anderson's acceleration of u ← u + change(u) (Walker and Ni, SIAM J. Numer. Anal. 49, 2011). It mixes the last few
 * proposals so that the same mix of their changes is least, and leaves the fixed point as it is.
 */
export class Anderson {
  /** Differences of successive changes, scaled to length 1, and of successive proposals, scaled alike. */
  readonly #changes: Float64Array[] = [];
  readonly #proposals: Float64Array[] = [];
  #last?: { readonly change: Float64Array; readonly proposal: Float64Array };

  /** Moves `values` to the next iterate. `scale` is about their size, and keeps the squares in range. */
  step(values: Float64Array, change: Float64Array, scale: number): void {
    const [changes, proposals, last] = [this.#changes, this.#proposals, this.#last];
    for (let p = 0; p < values.length; p++) values[p] += change[p];
    this.#last = { change: change.slice(), proposal: values.slice() };
    if (!last) return;
    let square = 0;
    for (let p = 0; p < values.length; p++) square += ((change[p] - last.change[p]) / scale) ** 2;
    const length = scale * Math.sqrt(square);
    if (!(length > 0)) return;
    for (let p = 0; p < values.length; p++) {
      last.change[p] = (change[p] - last.change[p]) / length;
      last.proposal[p] = (values[p] - last.proposal[p]) / length;
    }
    changes.unshift(last.change);
    proposals.unshift(last.proposal);
    changes.splice(DEPTH);
    proposals.splice(DEPTH);
    const depth = changes.length;

    const gram = Float64Array.from(changes.flatMap((row) => changes.map((column) => dot(row, column))));
    const { inverse } = pseudoInverse(gram, depth, depth, { tolerance: 1e-8 });
    const overlaps = changes.map((row) => dot(row, change));
    proposals.forEach((proposal, k) => {
      const weight = dot(overlaps, inverse.subarray(k * depth));
      for (let p = 0; p < values.length; p++) values[p] -= weight * proposal[p];
    });
  }
}
