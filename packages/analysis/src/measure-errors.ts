import type { Field, Solution } from "@jumpgrid/core";
import { Norms } from "./norms.js";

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
 * Nodes in a region beyond `exact` lie outside the domain and are skipped; a NaN anywhere else makes the norms NaN.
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
  return { ...valueErrors(solution, exact), ...(gradients && gradientErrors(solution, exact)) };
}

function valueErrors(solution: Solution, exact: readonly Field[]): ValueErrors {
  const { grid, values } = solution;
  const line = new Float64Array(grid.nodes[0]);
  const error = new Norms();
  const size = new Norms();
  forEachRun(solution, exact, (field, start, from, to, y, z) => {
    field.line(line, grid.coordinates[0], from, to, y, z);
    for (let i = from; i < to; i++) {
      error.add(values[start + i] - line[i]);
      size.add(line[i]);
    }
  });
  return {
    maxError: error.max,
    relativeMaxError: relative(error.max, size.max),
    rmsError: error.rms(),
    l2Error: error.l2(grid),
    relativeL2Error: relative(error.rms(), size.rms()),
  };
}

function gradientErrors(solution: Solution, exact: readonly Field[]): GradientErrors {
  const { grid } = solution;
  const xs = grid.coordinates[0];
  const computed = solution.gradients();
  const gradient = new Float64Array(3);
  const error = new Norms();
  forEachRun(solution, exact, (field, start, from, to, y, z) => {
    for (let i = from; i < to; i++) {
      field.gradient(gradient, xs[i], y, z);
      for (let axis = 0; axis < grid.dimension; axis++) error.add(computed[axis][start + i] - gradient[axis]);
    }
  });
  return { gradientMaxError: error.max, gradientL2Error: error.l2(grid) };
}

/** No error is no relative error, even in a solution that is zero. */
function relative(error: number, size: number): number {
  return error === 0 ? 0 : error / size;
}

/** Visits each stretch of nodes start + [from, to) that shares a grid line and a region, with that region's field. */
function forEachRun(
  { grid, regions }: Solution,
  fields: readonly Field[],
  visit: (field: Field, start: number, from: number, to: number, y: number, z: number) => void,
): void {
  const length = grid.nodes[0];
  let start = 0;
  for (const z of grid.coordinates[2]) {
    for (const y of grid.coordinates[1]) {
      for (let from = 0, to = 0; from < length; from = to) {
        const region = regions[start + from];
        while (to < length && regions[start + to] === region) to++;
        if (region < fields.length) visit(fields[region], start, from, to, y, z);
      }
      start += length;
    }
  }
}
