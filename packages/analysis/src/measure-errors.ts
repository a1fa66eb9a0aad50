import { InputError, type Field, type Solution } from "@jumpgrid/core";
import { countedNodes, modulusNorms, removeMeans } from "./nodal-differences.js";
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
 * Complex errors count by their modulus, and on a floating part the mean error is removed first. Nodes beyond the
 * domain, and those where the solution is infinite, are skipped; a NaN anywhere else makes the norms NaN.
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
  const { length } = solution.problem.regions;
  if (exact.length !== length) {
    throw new InputError(`the exact solution needs a field for each of ${length} regions, but has ${exact.length}`);
  }
  const counted = countedNodes(solution);
  const parts: Part[] = [{ computed: solution, exact }];
  if (solution.imaginary || exact.some(({ imaginary }) => imaginary)) {
    parts.push({ computed: solution.imaginary, exact: exact.map(({ imaginary }) => imaginary) });
  }
  return { ...valueErrors(solution, parts, counted), ...(gradients && gradientErrors(solution, parts, counted)) };
}

/** The real or the imaginary parts; what is absent is zero. */
interface Part {
  readonly computed?: Solution;
  readonly exact: readonly (Field | undefined)[];
}

function valueErrors(solution: Solution, parts: readonly Part[], counted: Uint8Array): ValueErrors {
  const { grid, floating } = solution;
  const samples = parts.map(({ exact }) => {
    const values = new Float64Array(grid.size);
    forEachRun(solution, counted, (region, start, from, to, y, z) => {
      exact[region]?.line(values.subarray(start, start + grid.nodes[0]), grid.coordinates[0], from, to, y, z);
    });
    return values;
  });
  const size = modulusNorms(samples, counted);
  samples.forEach((values, part) => {
    const computed = parts[part].computed?.values;
    if (computed) for (let node = 0; node < values.length; node++) values[node] -= computed[node];
    removeMeans(values, counted, floating);
  });
  const error = modulusNorms(samples, counted);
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
    for (let i = from; i < to; i++) {
      for (let part = 0; part < parts.length; part++) {
        const field = parts[part].exact[region];
        if (field) field.gradient(gaps[part], xs[i], y, z);
        else gaps[part].fill(0);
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

/** Visits each stretch of counted nodes start + [from, to) that shares a grid line and a region. */
function forEachRun(
  { grid, regions }: Solution,
  counted: Uint8Array,
  visit: (region: number, start: number, from: number, to: number, y: number, z: number) => void,
): void {
  const length = grid.nodes[0];
  let start = 0;
  for (const z of grid.coordinates[2]) {
    for (const y of grid.coordinates[1]) {
      for (let from = 0, to = 0; from < length; from = to) {
        const region = regions[start + from];
        const counts = counted[start + from];
        while (to < length && regions[start + to] === region && counted[start + to] === counts) to++;
        if (counts) visit(region, start, from, to, y, z);
      }
      start += length;
    }
  }
}
