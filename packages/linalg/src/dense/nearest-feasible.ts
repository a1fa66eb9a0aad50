import { InputError } from "@jumpgrid/core";
import { ActiveSet } from "./active-set.js";
import { sumOfSquares } from "./pivoted-qr.js";

/** The set of points x with A·x = b and x ≥ lower. */
export interface Constraints {
  /** A, row-major, with one row for each entry of b. Rows may have any scale, and may depend on one another. */
  readonly matrix: ArrayLike<number>;
  readonly rightSide: ArrayLike<number>;
  /** −Infinity leaves an entry free. */
  readonly lower: ArrayLike<number>;
}

/** A unit normal this near the span of the active ones depends on them. */
const DEPENDENT = 1e-13;
/** Fractions of the largest entry of x: a bound is enforced beyond the first, and a conflict is real beyond the second. */
const ROUNDING = 1e-15;
const CONFLICT = 1e-11;

interface Equality {
  readonly normal: Float64Array;
  readonly value: number;
}

/**
 * The feasible point nearest `target`, or undefined if there is none. Bounds hold exactly and equalities to rounding.
 * This is the dual active-set method of Goldfarb and Idnani (Math. Programming 27, 1983) for a unit Hessian.
 */
export function nearestFeasible(target: ArrayLike<number>, constraints: Constraints): Float64Array | undefined {
  const { matrix, rightSide, lower } = constraints;
  const size = target.length;
  if (matrix.length !== rightSide.length * size || lower.length !== size) {
    throw new InputError(`the constraints need ${rightSide.length} × ${size} matrix entries and ${size} lower bounds`);
  }
  const x = new Float64Array(target);
  const active = new ActiveSet(size);
  const equalities = unitEqualities(constraints, size);
  const independent = equalities.filter((equality) => {
    const distance = active.consider(equality.normal);
    if (distance <= DEPENDENT) return false;
    active.advance(x, gap(equality, x) / distance ** 2);
    active.push();
    return true;
  });
  let scale = largestMagnitude(x);
  for (let i = 0; i < size; i++) scale = Math.max(scale, Math.abs(target[i]), lower[i]);

  const held = enforceBounds(x, lower, active, scale);
  if (!held) return undefined;

  // One step of refinement makes small entries accurate too, where the columns of A differ greatly in size.
  for (const i of held) x[i] = lower[i];
  const gaps = new Float64Array(size);
  independent.forEach((equality, k) => (gaps[k] = gap(equality, x)));
  active.close(x, gaps);
  for (const i of held) x[i] = lower[i];
  for (let i = 0; i < size; i++) x[i] = Math.max(x[i], lower[i]);
  const slack = 10 * CONFLICT * Math.max(scale, largestMagnitude(x));
  return equalities.every((equality) => Math.abs(gap(equality, x)) <= slack) ? x : undefined;
}

/** Moves x to the optimum and returns the entries held at their bounds, or undefined if the constraints conflict. */
function enforceBounds(
  x: Float64Array,
  lower: ArrayLike<number>,
  active: ActiveSet,
  scale: number,
): number[] | undefined {
  const size = x.length;
  const first = active.count;
  const held: number[] = [];
  const multipliers: number[] = [];
  const shares = new Float64Array(size);
  for (let round = 0; round < 50 * (size + 1); round++) {
    let worst = -1;
    let violation = ROUNDING * scale;
    for (let i = 0; i < size; i++) {
      if (lower[i] - x[i] > violation) {
        worst = i;
        violation = lower[i] - x[i];
      }
    }
    if (worst < 0) return held;

    // Raise the worst entry to its bound, releasing on the way each held one whose multiplier falls to 0.
    for (let multiplier = 0; ;) {
      const distance = active.considerAxis(worst);
      const shortfall = lower[worst] - x[worst];
      if (distance <= DEPENDENT && multiplier === 0 && shortfall <= CONFLICT * scale) break;
      active.expand(shares);
      let step = distance > DEPENDENT ? shortfall / distance ** 2 : Infinity;
      let released = -1;
      for (let k = 0; k < held.length; k++) {
        const share = shares[first + k];
        if (share > DEPENDENT && multipliers[k] < step * share) {
          released = k;
          step = multipliers[k] / share;
        }
      }
      if (!(step < Infinity)) return undefined;
      if (distance > DEPENDENT) active.advance(x, step);
      for (let k = 0; k < held.length; k++) multipliers[k] = Math.max(0, multipliers[k] - step * shares[first + k]);
      multiplier += step;
      if (released < 0) {
        active.push();
        held.push(worst);
        multipliers.push(multiplier);
        break;
      }
      active.remove(first + released);
      held.splice(released, 1);
      multipliers.splice(released, 1);
    }
    x[worst] = lower[worst];
    for (const i of held) x[i] = lower[i];
  }
  return undefined;
}

function unitEqualities({ matrix, rightSide }: Constraints, size: number): Equality[] {
  const normals = new Float64Array(matrix);
  return Array.from(rightSide, (value, row) => {
    const normal = normals.subarray(row * size, (row + 1) * size);
    const norm = Math.sqrt(sumOfSquares(normal, 0, size));
    if (norm === 0) return { normal, value: value === 0 ? 0 : Infinity };
    for (let i = 0; i < size; i++) normal[i] /= norm;
    return { normal, value: value / norm };
  });
}

function gap({ normal, value }: Equality, x: Float64Array): number {
  for (let i = 0; i < x.length; i++) value -= normal[i] * x[i];
  return value;
}

function largestMagnitude(x: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < x.length; i++) largest = Math.max(largest, Math.abs(x[i]));
  return largest;
}
