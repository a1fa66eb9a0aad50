import type { Axis } from "./axis.js";

/** The least |σ + λ₁ + …| over all choices of one eigenvalue for each axis; if `singular`, the least but for the 0. */
export function smallestDivisor(axes: readonly Axis[], reaction: number, singular: boolean): number {
  const sorted = axes.map(({ eigenvalues }) => eigenvalues.slice().sort());
  if (singular) return Math.min(...sorted.map((eigenvalues) => eigenvalues[1]));
  const [xs, ys = [0], zs = [0]] = sorted;
  let least = Infinity;
  for (const z of zs) {
    // As y rises, the first x that makes the sum positive can only fall.
    let i = xs.length - 1;
    for (const y of ys) {
      const rest = reaction + y + z;
      while (i > 0 && xs[i - 1] + rest >= 0) i--;
      least = Math.min(least, Math.abs(xs[i] + rest), i > 0 ? Math.abs(xs[i - 1] + rest) : Infinity);
    }
  }
  return least;
}
