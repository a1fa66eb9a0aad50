import { factorDense, nearestFeasible } from "@jumpgrid/linalg";
import { valueAt } from "../taylor/polynomial.js";
import type { Pair } from "../taylor/series.js";
import { fromRows } from "../taylor/small-matrix.js";
import type { BoundaryBasis } from "./base-point.js";

/** The row sum's surplus enters the quadratic programme divided by this, so that it costs next to nothing. */
const SURPLUS_SCALE = 1e3;

/** The weight of a boundary point leaves the matrix, but counting this share of it in the sum keeps it bounded. */
const ANCHOR_SHARE = 0.25;

export interface Preference {
  /** The weights to come near to, the centre's first. Default: 0 beside the centre. */
  readonly near?: ArrayLike<number>;
  /** What each weight's distance from there is multiplied by. Default: 1. */
  readonly costs?: readonly number[];
  /** How many of the points are nodes. The rest lie on the boundary, and count little in the row's sum. Default: all. */
  readonly nodes?: number;
}

/** Costs that follow the size of the first Taylor term that a row leaves out. */
export function remainderCosts(offsets: readonly Pair[], degree: number): number[] {
  return offsets.map(([x, y]) => 1 + (x * x + y * y) ** ((degree + 1) / 2));
}

/**
 * Weights that annihilate the local solutions and belong to an M-matrix: 1 at the centre, which comes first, at most 0
 * elsewhere, and at least `leastSum` in all. Undefined if there are none.
 */
export function signedWeights(
  { solutions }: BoundaryBasis,
  offsets: readonly Pair[],
  leastSum: number,
  { near, costs, nodes = offsets.length }: Preference,
): number[] | undefined {
  const others = offsets.slice(1);
  const shares = others.map((_, k) => 1 / (costs?.[k + 1] ?? 1));
  const wanted = others.map((_, k) => -(near?.[k + 1] ?? 0));
  const surplus = wanted.reduce((rest, weight) => rest - weight, 1 - leastSum);
  const found = nearestFeasible([...wanted.map((weight, k) => weight / shares[k]), surplus / SURPLUS_SCALE], {
    matrix: fromRows([
      ...solutions.map((u) => [...others.map((offset, k) => shares[k] * valueAt(u, offset)), 0]),
      [...shares.map((share, k) => (k + 1 < nodes ? share : ANCHOR_SHARE * share)), SURPLUS_SCALE],
    ]),
    rightSide: [...solutions.map((u) => valueAt(u, offsets[0])), 1 - leastSum],
    lower: offsets.map(() => 0),
  });
  return found && [1, ...shares.map((share, k) => -share * found[k])];
}

/** The least-norm weights of any sign that annihilate the local solutions, with 1 at the centre; or undefined. */
export function leastWeights({ solutions }: BoundaryBasis, offsets: readonly Pair[]): number[] | undefined {
  const conditions = solutions.map((u) => offsets.map((offset) => valueAt(u, offset)));
  return shortest(conditions, offsets.length);
}

/**
 * Weights of any sign that annihilate the local solutions, with 1 at the centre and this sum; or undefined. Their
 * moments of the first degree left out count in the norm beside them, so that much of the remainder cancels.
 */
export function cancellingWeights(
  { solutions, arc }: BoundaryBasis,
  offsets: readonly Pair[],
  sum: number,
): number[] | undefined {
  const degree = arc.degree + 1;
  // With the roots of the binomials, the moments' norm does not depend on the direction of the axes.
  const roots = [1];
  for (let n = 0; n < degree; n++) roots.push(roots[n] * Math.sqrt((degree - n) / (n + 1)));
  // Each moment is one more unknown, after the weights.
  const moment = (own?: number): number[] => roots.map((_, n) => (n === own ? -1 : 0));
  const conditions = [
    [...offsets.map((_, k) => (k === 0 ? 1 - sum : 1)), ...moment()],
    ...solutions.map((u) => [...offsets.map((offset) => valueAt(u, offset)), ...moment()]),
    ...roots.map((root, n) => [...offsets.map(([x, y]) => root * x ** (degree - n) * y ** n), ...moment(n)]),
  ];
  return shortest(conditions, offsets.length + roots.length)?.slice(0, offsets.length);
}

/** The shortest vector that starts with 1 and is orthogonal to each condition, if those are independent. */
function shortest(conditions: readonly (readonly number[])[], length: number): number[] | undefined {
  if (length <= conditions.length) return undefined;
  const factors = factorDense(fromRows(conditions.map((row) => row.slice(1))), conditions.length, length - 1);
  if (factors.rank < conditions.length) return undefined;
  return [1, ...factors.solve(conditions.map(([first]) => -first))];
}
