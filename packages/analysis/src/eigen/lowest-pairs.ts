import { ConvergenceError, InputError, type Instant, type Problem } from "@jumpgrid/core";
import { complexOperatorModes, realOperatorModes } from "./distinct-modes.js";
import { dominantPairs, type Eigenpair, type Search } from "./dominant-pairs.js";

const MOST_EIGENVALUES = 200;

/** `apply` gives scale·(L − σ·capacity)⁻¹·capacity. In a complex problem the imaginary parts follow the real ones. */
export interface ShiftedSearch extends Omit<Search, "block"> {
  readonly scale: number;
}

/** Refuses a count that is out of range, and a nonlinear problem. */
export function checkEigenproblem(instant: Instant, count: number): void {
  if (!(Number.isSafeInteger(count) && count >= 1 && count <= MOST_EIGENVALUES)) {
    throw new InputError(`count must be a whole number from 1 to ${MOST_EIGENVALUES}, not ${count}`);
  }
  if (instant.convectiveFlux) throw new InputError("eigenvalues need a linear operator, so no convectiveFlux");
}

/** The `count` lowest λ − σ and their vectors, ascending. */
export async function lowestPairs(problem: Problem, search: ShiftedSearch): Promise<Eigenpair[]> {
  const { count, scale, tolerance } = search;
  const parts = problem.complex ? 2 : 1;
  const pairs = await dominantPairs({ ...search, count: parts * count, block: parts * (problem.dimension + 1) });
  const convects = problem.regions.some(({ material }) => material.velocity);
  const found = (
    problem.complex ? complexOperatorModes(pairs, tolerance) : realOperatorModes(pairs, !convects, tolerance)
  )
    .slice(0, count)
    .map(({ real, imaginary, p, q }) => {
      const factor = scale / (real ** 2 + imaginary ** 2);
      return { real: factor * real, imaginary: 0 - factor * imaginary, p, q };
    })
    .sort((a, b) => a.real - b.real || a.imaginary - b.imaginary);
  if (found.length < count) {
    throw new ConvergenceError(`only ${found.length} of ${count} modes are independent`, 0, tolerance);
  }
  return found;
}
