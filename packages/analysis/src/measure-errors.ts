import type { Field, Solution } from "@jumpgrid/core";
import { countedNodes, modulusNorms } from "./nodal-differences.js";
import { forEachRun, pairParts, type Part, sampleExact, turnIntoErrors } from "./nodal-errors.js";
import { Norms } from "./norms.js";
import { evaluateIfRegular } from "./singular-exact.js";

/** Norms of e = computed − exact over the nodes, those on the box included. */
export interface ValueErrors {
  /** max |e| */
  readonly maxError: number;
  /** max |e| / max |exact| */
  readonly relativeMaxError: number;
  /** √(Σ e² / nodes) */
  readonly rmsError: number;
  /** √(cell volume · Σ e²) */
  readonly l2Error: number;
  /** √(Σ e² / Σ exact²) */
  readonly relativeL2Error: number;
}

export interface GradientErrors {
  /** The largest absolute error in any component of the gradient. */
  readonly gradientMaxError: number;
  /** √(cell volume · Σ |∇e|²) */
  readonly gradientL2Error: number;
}

export type Errors = ValueErrors & GradientErrors;

/**
 * Compares a solution with the exact one, given as a field for each region.
 * Complex errors count by their modulus, and on a floating part the mean error is removed first. Nodes beyond the
 * domain, and those where either solution is singular, are skipped; a NaN anywhere else makes the norms NaN.
 * A node where only the exact gradient is singular is skipped in the gradient's norms alone.
 */
export function measureErrors(solution: Solution, exact: readonly Field[], options?: { gradients?: true }): Errors;
export function measureErrors(
  solution: Solution,
  exact: readonly Field[],
  options?: { gradients?: boolean },
): ValueErrors & Partial<GradientErrors>;
export function measureErrors(
  solution: Solution,
  exact: readonly Field[],
  { gradients = true }: { gradients?: boolean } = {},
): ValueErrors & Partial<GradientErrors> {
  const counted = countedNodes(solution);
  const parts = pairParts(solution, exact);
  const errors = {
    ...valueErrors(solution, parts, counted),
    ...(gradients && gradientErrors(solution, parts, counted)),
  };
  // A sampling that misses the whole domain measures nothing, which must not pass for no error.
  if (solution.elements && !counted.includes(1)) {
    for (const norm of Object.keys(errors) as (keyof Errors)[]) errors[norm] = NaN;
  }
  return errors;
}

function valueErrors(solution: Solution, parts: readonly Part[], counted: Uint8Array): ValueErrors {
  const { grid } = solution;
  const samples = parts.map((part) => sampleExact(solution, part, counted));
  const size = modulusNorms(samples, counted);
  const errors = samples.map((values, part) => turnIntoErrors(values, solution, parts[part], counted));
  const error = modulusNorms(errors, counted);
  return {
    maxError: error.max,
    relativeMaxError: relative(error.max, size.max),
    rmsError: error.rms(),
    l2Error: error.l2(grid),
    relativeL2Error: relative(error.rms(), size.rms()),
  };
}

function gradientErrors(solution: Solution, parts: readonly Part[], counted: Uint8Array): GradientErrors {
  const { grid } = solution;
  const xs = grid.coordinates[0];
  const computed = parts.map((part) => part.computed?.gradients());
  const gaps = parts.map(() => new Float64Array(3));
  const error = new Norms();
  forEachRun(solution, counted, (region, start, from, to, y, z) => {
    const readExact = (px: number, py: number, pz: number): void => {
      for (let part = 0; part < parts.length; part++) {
        const field = parts[part].exact[region];
        if (field) field.gradient(gaps[part], px, py, pz);
        else gaps[part].fill(0);
      }
    };
    for (let i = from; i < to; i++) {
      if (!evaluateIfRegular(grid, readExact, xs[i], y, z)) continue;
      for (let part = 0; part < parts.length; part++) {
        for (let axis = 0; axis < grid.dimension; axis++) gaps[part][axis] -= computed[part]?.[axis][start + i] ?? 0;
      }
      for (let axis = 0; axis < grid.dimension; axis++) {
        error.add(parts.length > 1 ? Math.hypot(gaps[0][axis], gaps[1][axis]) : gaps[0][axis]);
      }
    }
  });
  return { gradientMaxError: error.max, gradientL2Error: error.l2(grid) };
}

/** No error is no relative error, even in a solution that is zero. */
function relative(error: number, size: number): number {
  return error === 0 ? 0 : error / size;
}
