import { factorDense, pseudoInverse } from "@jumpgrid/linalg";
import { type Equation, lowerOrderTerms } from "./equation.js";
import { harmonic, seeds } from "./local-solutions.js";
import { valueAt } from "./polynomial.js";
import { coefficient, indexOf, monomials, type Pair, termCount } from "./series.js";
import { constant, ONE, type Product, scaled, type Tape, type Term, ZERO } from "./tape.js";

/** The nine points, in the order of the grid's nodes. */
export const BLOCK: readonly Pair[] = [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((x): Pair => [x, y]));
export const CENTRE = 4;

export interface StencilRequest {
  /** Offsets from the node, in units of h. */
  readonly points: readonly Pair[];
  /** The formula holds up to O(h^(degree+1)). */
  readonly degree: number;
  /** Asks for h times the derivative along this axis, in place of a row of the system. */
  readonly derivative?: number;
  /**
   * Fixes the part of one grade in the weight of one point. Parts left open take their least-norm values.
   * A row must fix one of grade 0, which sets its scale.
   */
  readonly pin?: (grade: number, point: number) => Term | undefined;
  /** Keeps the factor of f at the node the same for every h, which settles one free part in each grade. */
  readonly steadyScale?: boolean;
}

/** Σ weights[p]·u(p) = rightSide, plus the derivative if one was asked for. */
export interface Stencil {
  readonly weights: readonly Term[];
  readonly rightSide: Term;
  /** Σ weights without cancellation: exactly 0 where there is no reaction. */
  readonly weightSum: Term;
  /** The parts of the weights and of the right side, by grade. */
  readonly gradedWeights: readonly (readonly Term[])[];
  readonly gradedRightSide: readonly Term[];
}

/** A row of the system: Σ weights[k]·u(BLOCK[k]) = rightSide, about h² times the equation. */
export type Row = Pick<Stencil, "weights" | "rightSide" | "weightSum">;

/** x², whose condition is λ₀₀ = 0. */
const UNIT_SOURCE = [0, 0, 0, 1, 0, 0];

/** A homogeneous polynomial on which a grade must leave nothing over, and its values at the points. */
interface Condition {
  readonly degree: number;
  readonly polynomial: readonly number[];
  readonly values: readonly number[];
}

/**
 * The weights C = Σ cⱼhʲ that annihilate the equation's local solutions, grade by grade (Han and Sim, (3.2)).
 *
 * The solutions are never formed. Σ C·u(p) is a combination of u's Taylor coefficients, and the aim is to write it as
 * Σ λ_mn·(coefficient of xᵐyⁿ in the equation), which is then Σ λ_mn·f_mn. At each grade only the Laplacian is new:
 * cⱼ must cancel what lower grades have left over on the harmonic polynomials, and λⱼ takes up the rest.
 */
export function regularStencil(tape: Tape, equation: Equation, request: StencilRequest): Stencil {
  const { points, degree, derivative, pin, steadyScale } = request;
  const powers = monomials(degree);
  const conditions = independentConditions(points, degree);
  const grades = Array.from({ length: degree + 1 }, (_, grade) => grade);
  const leftOver = grades.map(() => powers.map((): Product[] => []));
  const sources = grades.map((): Product[] => []);
  const sums: Term[] = [];
  if (derivative !== undefined) leftOver[0][1 + derivative].push([-1, ONE]);

  const gradedWeights = grades.map((grade) => {
    const left = leftOver[grade].map((products) => tape.sum(products));
    const all = steadyScale && grade > 0 ? [...conditions, conditionOn(UNIT_SOURCE, points)] : conditions;
    const due = all.filter((condition) => condition.degree + grade <= degree);
    const pins = points.map((_, point) => pin?.(grade, point));
    const weights = cancel(tape, due, left, pins, grade === 0);
    sums.push(scaled(-1, left[0]));

    const multipliers = new Map<number, Term>();
    for (const [m, n] of monomials(degree - 2).toSorted((p, q) => q[0] - p[0])) {
      const monomial = points.map(([x, y]) => x ** (m + 2) * y ** n);
      const moment = tape.combine(weights, monomial);
      const above = n >= 2 ? multipliers.get(indexOf(m + 2, n - 2))! : ZERO;
      const total = tape.combine([moment, left[indexOf(m + 2, n)], above], [1, 1, -n * (n - 1)]);
      const multiplier = scaled(1 / ((m + 2) * (m + 1)), total);
      multipliers.set(indexOf(m, n), multiplier);
      if (multiplier.scale === 0) continue;
      sources.at(grade + m + n + 2)?.push([1, multiplier, coefficient(equation.f, m, n)]);
      for (const coupling of lowerOrderTerms(equation, m, n)) {
        leftOver.at(grade + coupling.grade)?.[coupling.unknown].push([-coupling.factor, multiplier, coupling.term]);
      }
    }
    return weights;
  });

  const gradedRightSide = sources.map((products) => tape.sum(products));
  return {
    weights: points.map((_, point) => tape.combine(gradedWeights.map((weights) => weights[point]))),
    rightSide: tape.combine(gradedRightSide),
    weightSum: tape.combine(sums),
    gradedWeights,
    gradedRightSide,
  };
}

/** The seeds that the points can tell apart. On nine points there are eight: the others hold by themselves or never. */
function independentConditions(points: readonly Pair[], degree: number): Condition[] {
  const kept: Condition[] = [];
  for (const seed of seeds(degree)) {
    const trial = [...kept, conditionOn(harmonic(seed), points)];
    const matrix = trial.flatMap(({ values }) => values);
    if (factorDense(matrix, trial.length, points.length, { tolerance: 1e-10 }).rank > kept.length)
      kept.push(trial[kept.length]);
  }
  return kept;
}

function conditionOn(polynomial: readonly number[], points: readonly Pair[]): Condition {
  let degree = 0;
  while (termCount(degree) < polynomial.length) degree++;
  return { degree, polynomial, values: points.map((point) => valueAt(polynomial, point)) };
}

/** Weights whose sum against each condition's polynomial cancels what is left over on it. */
function cancel(
  tape: Tape,
  due: readonly Condition[],
  left: readonly Term[],
  pins: readonly (Term | undefined)[],
  leading: boolean,
): Term[] {
  const open = [...pins.keys()].filter((point) => !pins[point]);
  const weights = pins.map((pinned) => pinned ?? ZERO);
  if (open.length === 0) return weights;
  const excess = due.map(({ polynomial, values }) =>
    tape.combine([...left.slice(0, polynomial.length), ...weights], [...polynomial, ...values]),
  );
  const matrix = Float64Array.from(due.flatMap(({ values }) => open.map((point) => values[point])));
  const { inverse } = pseudoInverse(matrix, due.length, open.length, { tolerance: 1e-10 });
  open.forEach((point, row) => {
    const factors = inverse.subarray(row * due.length, (row + 1) * due.length).map((entry) => -tidy(entry));
    const weight = tape.combine(excess, factors);
    weights[point] = leading && weight.slot === 0 ? constant(tidy(weight.scale)) : weight;
  });
  return weights;
}

/** Removes the rounding from a simple fraction, so that zeros drop out and symmetric weights cancel exactly. */
function tidy(value: number): number {
  const denominator = 50400;
  const nearest = Math.round(value * denominator) / denominator;
  return Math.abs(value - nearest) < 1e-13 ? nearest : value;
}
