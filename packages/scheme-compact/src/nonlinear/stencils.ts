import type { Equation } from "../taylor/equation.js";
import { BLOCK, regularStencil, type Row, type Stencil } from "../taylor/regular-stencil.js";
import { coefficient, type Series } from "../taylor/series.js";
import { constant, type Product, scaled, type Tape, type Term, ZERO } from "../taylor/tape.js";

export const STENCILS = ["basic", "basic-equal", "reduced-pollution"] as const;
export type StencilName = (typeof STENCILS)[number];

/** The places in `BLOCK` of the node and of its neighbours along the axes. */
export const CROSS = [4, 3, 5, 1, 7];
const [SOUTH_EAST, EAST, NORTH_EAST] = [2, 5, 8];

/**
 * The list (2.64) of the parts that the conditions leave free. For each point of the block, the part of grade p in its
 * weight is free if p ≥ degree − this. So none is free at the south-west corner, and all are at the north-east one.
 */
const FREE_FROM_TOP = [-1, 0, 2, 0, 1, 3, 1, 2, Infinity];

/** The generated row whose free parts are 0, but for those chosen by grade and point. */
function pinnedStencil(
  tape: Tape,
  equation: Equation,
  degree: number,
  chosen: readonly Readonly<Record<number, Term>>[],
  lastGrade = degree,
): Stencil {
  const parts: typeof chosen = [{ [NORTH_EAST]: constant(1 / 6) }, ...chosen];
  const isFree = (grade: number, point: number): boolean => grade > lastGrade || degree - grade <= FREE_FROM_TOP[point];
  return regularStencil(tape, equation, {
    points: BLOCK,
    degree,
    pin: (grade, point) => (isFree(grade, point) ? (parts[grade]?.[point] ?? ZERO) : undefined),
  });
}

const meanDrift = (tape: Tape, { a, b }: Equation): Term => tape.combine([a[0], b[0]], [1 / 12, 1 / 12]);

/** Feng and Trenchea's Theorem 2.3, or their Theorem 3.1 where d is a multiple of 1/h. */
export function reducedPollutionRow(tape: Tape, equation: Equation): Row {
  const inTime = equation.reactionGrade === 1;
  return pinnedStencil(tape, equation, 7, inTime ? [] : [{ [NORTH_EAST]: meanDrift(tape, equation) }]);
}

/**
 * (2.47) with its right side (2.49), for an equation without d. With `equal`, the free parts are those that give (2.50)
 * where a = b. The higher grades are 0 in exact arithmetic, and are left out since their rounding grows like (a·h)⁵.
 */
export function basicRow(tape: Tape, equation: Equation, equal: boolean): Row {
  const [[a, ax, ay, laplaceA], [b, bx, by]] = [equation.a, equation.b].map((series) => derivatives(tape, series));
  const over = (divisor: number, ...products: Product[]): Term => scaled(1 / divisor, tape.sum(products));
  const east = equal
    ? over(6, [1, a, a], [1, ax])
    : over(12, [1, a, a], [1, a, b], [1, ax], [1, ay], [1, bx], [-1, by]);
  const third: Record<number, Term> = equal
    ? { [SOUTH_EAST]: over(24, [1, laplaceA]) }
    : { [SOUTH_EAST]: over(24, [1, laplaceA], [-1, a, by]), [NORTH_EAST]: over(24, [1, ay, b]) };
  const chosen = [{ [NORTH_EAST]: meanDrift(tape, equation) }, { [EAST]: east }, third];
  // With a ≠ b, the choices of (2.50) need the higher grades to stay of order 4.
  const { weights, gradedRightSide } = pinnedStencil(tape, equation, 5, chosen, equal ? 5 : 3);
  return { weights, rightSide: tape.combine(gradedRightSide.slice(0, equal ? 6 : 5)), weightSum: ZERO };
}

/**
 * Adds d·u on the left of a basic row and `load` on its right, both given at the `CROSS`. Each goes through (2.49) with
 * central differences, which keeps order 4. A time step's new and old levels are thus treated alike however short it is.
 */
export function withNodalTerms(tape: Tape, { a, b }: Equation, row: Row, d: Series, load: Series): Row {
  const twelfth = constant(1 / 12);
  const shares = [
    tape.combine([constant(2 / 3), coefficient(a, 1, 0), coefficient(b, 0, 1)], [1, -1 / 12, -1 / 12]),
    ...[a[0], b[0]].flatMap((drift) => [-1, 1].map((side) => tape.combine([twelfth, drift], [1, side / 24]))),
  ];
  const added = d.map((term, k) => tape.sum([[1, shares[k], term]]));
  return {
    weights: row.weights.map((weight, point) => tape.combine([weight, added[CROSS.indexOf(point)] ?? ZERO])),
    rightSide: tape.sum([[1, row.rightSide], ...load.map((term, k): Product => [1, shares[k], term])]),
    weightSum: tape.combine(added),
  };
}

/** The value, the two slopes and the Laplacian. */
function derivatives(tape: Tape, series: Series): Term[] {
  const laplacian = tape.combine([coefficient(series, 2, 0), coefficient(series, 0, 2)], [2, 2]);
  return [series[0], coefficient(series, 1, 0), coefficient(series, 0, 1), laplacian];
}
