import type { Univariate } from "./roots.js";

/** f′(t) to sixth order, from three points on each side. */
export function centralDifference(f: Univariate, t: number, step: number): number {
  const rise = (steps: number): number => f(t + steps * step) - f(t - steps * step);
  return (45 * rise(1) - 9 * rise(2) + rise(3)) / (60 * step);
}
