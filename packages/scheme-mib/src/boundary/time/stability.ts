import { InputError, type LinearOperator, plainSpace } from "@jumpgrid/core";
import { type ComplexArray, denseEigenvalues } from "@jumpgrid/linalg";

const ARNOLDI_STEPS = 40;
/** Ritz values approach the edge of a dense spectrum from within, by then to about this share. */
const SHORTFALL = 0.005;
/** Steps that the caller leaves open keep this far within the limit. */
const USUAL_SHARE = 0.8;

/**
 * The largest Δt that keeps each Δt·λ in the stability region (50). Growth that the eigenvalue itself holds is no fault
 * of the step, so the sign of its real part is ignored.
 */
export function largestStepFor({ real, imaginary }: ComplexArray): number {
  return real.reduce((least, part, i) => {
    const modulus = Math.hypot(part, imaginary[i]);
    return modulus > 0
      ? Math.min(least, reachAlong(-Math.abs(part) / modulus, imaginary[i] / modulus) / modulus)
      : least;
  }, Infinity);
}

/** Where the ray through p + iq, of modulus 1 and in the left half plane, leaves the region. */
function reachAlong(p: number, q: number): number {
  let [inside, outside] = [2.5, 3];
  while (outside - inside > 1e-12) {
    const radius = (inside + outside) / 2;
    let [a, b] = [1, 0];
    for (let k = 4; k > 0; k--) [a, b] = [1 + (radius * (a * p - b * q)) / k, (radius * (a * q + b * p)) / k];
    if (Math.hypot(a, b) <= 1) inside = radius;
    else outside = radius;
  }
  return inside;
}

/** The largest stable step for U′ = A·U, from Arnoldi's estimates of the outermost eigenvalues. */
export function estimateLargestStep(operator: LinearOperator): number {
  const { size } = operator;
  // Starting from an image keeps the basis clear of the entries that are not unknowns.
  let next = new Float64Array(size);
  operator.apply(roughVector(size), next);
  const basis: Float64Array[] = [];
  const columns: number[][] = [];
  for (let norm = lengthOf(next); norm > 0 && basis.length < ARNOLDI_STEPS;) {
    const unit = next.map((value) => value / norm);
    basis.push(unit);
    operator.apply(unit, (next = new Float64Array(size)));
    const before = lengthOf(next);
    const column = basis.map((earlier) => {
      const share = plainSpace.dot(earlier, next);
      plainSpace.combine(-share, earlier, 1, next);
      return share;
    });
    norm = lengthOf(next);
    columns.push([...column, norm]);
    if (norm < 1e-8 * before) break;
  }
  const hessenberg = basis.flatMap((_, row) => columns.map((column) => column.at(row) ?? 0));
  return (1 - SHORTFALL) * largestStepFor(denseEigenvalues(hessenberg));
}

/** Entries between −1 and 1 with no pattern, so that every mode is among them. */
export function roughVector(size: number): Float64Array {
  return Float64Array.from({ length: size }, (_, i) => Math.sin((i + 1) ** 2));
}

function lengthOf(vector: Float64Array): number {
  return Math.sqrt(plainSpace.dot(vector, vector));
}

export function usualSteps(duration: number, largestStep: number): number {
  return Math.ceil(duration / (USUAL_SHARE * largestStep));
}

export function checkStable(duration: number, steps: number, largestStep: number): void {
  const least = Math.ceil(duration / largestStep);
  if (steps >= least) return;
  const figure = (value: number): number => Number(value.toPrecision(3));
  throw new InputError(
    `ssp-rk4 is unstable in ${steps} steps of ${figure(duration / steps)}: on this grid its stability limit is a step ` +
      `of ${figure(largestStep)}, so take at least ${least} steps`,
    { key: "steps" },
  );
}
