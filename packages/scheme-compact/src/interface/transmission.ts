import type { Jump } from "@jumpgrid/core";
import { solveDense } from "@jumpgrid/linalg";
import type { Arc } from "../taylor/arc.js";
import type { LocalBasis } from "../taylor/local-basis.js";
import { mix, type Polynomial, product } from "../taylor/polynomial.js";
import { fromColumns } from "../taylor/small-matrix.js";

/** A polynomial for the inside and one for the outside. */
export type TwoSided = readonly [Polynomial, Polynomial];

/** On both sides of an arc, u = particular + a combination of `solutions`, up to the arc's degree. */
export interface TwoSidedBasis {
  readonly solutions: readonly TwoSided[];
  readonly particular: TwoSided;
}

/**
 * Continues one side's local solutions across the arc, matching [u] through the degree and the flux jump through one
 * less (Feng, Han and Minev, Theorem 3.2). The side of the smaller diffusion keeps the free coefficients, so the
 * equations divide by the larger.
 */
export function transmit(arc: Arc, sides: readonly [LocalBasis, LocalBasis], jump: Jump, h: number): TwoSidedBasis {
  const stiffSide = sides[0].diffusion[0] > sides[1].diffusion[0] ? 0 : 1;
  const [soft, stiff] = [sides[1 - stiffSide], sides[stiffSide]];
  const [unit] = stiff.diffusion;
  const [softData, stiffData] = [soft, stiff].map(({ diffusion }) => {
    const weight = arc.trace(diffusion).map((term) => term / unit);
    return (u: Polynomial): number[] => [...arc.trace(u), ...product(arc.normalSlope(u), weight)];
  });
  const fluxJump = product(arc.speed(), arc.along(jump.flux)).map((term) => (h * term) / unit);
  const jumps = [...arc.along(jump.value), ...fluxJump];
  const [softOwn, stiffOwn] = [softData(soft.particular), stiffData(stiff.particular)];
  const sign = stiffSide === 1 ? 1 : -1;
  const wanted = [jumps.map((term, k) => softOwn[k] + sign * term - stiffOwn[k]), ...soft.solutions.map(softData)];

  // Values and fluxes along a curve always fix the solution, so the matrix is regular.
  const free = solveDense(fromColumns(stiff.solutions.map(stiffData)), fromColumns(wanted), jumps.length)!;
  const factorsOf = (column: number): number[] => jumps.map((_, k) => free[k * wanted.length + column]);
  const continued = (column: number, start?: Polynomial): Polynomial => mix(stiff.solutions, factorsOf(column), start);
  const inOrder = (onSoft: Polynomial, onStiff: Polynomial): TwoSided =>
    stiffSide === 1 ? [onSoft, onStiff] : [onStiff, onSoft];
  return {
    solutions: soft.solutions.map((solution, k) => inOrder(solution, continued(k + 1))),
    particular: inOrder(soft.particular, continued(0, stiff.particular)),
  };
}
