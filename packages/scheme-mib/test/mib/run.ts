import { createGrid, type Discretization, pointOf, type Scheme, type Solution } from "@jumpgrid/core";
import { layOut } from "@jumpgrid/geometry";
import { fgmres } from "@jumpgrid/krylov";
import { compileProblem, type ProblemSpec } from "@jumpgrid/problem";
import { nodalValues } from "@jumpgrid/relations";
import { ExtendedGrid } from "../../src/fictitious/extended-grid.js";

export const SQUARE: ProblemSpec["box"] = [
  [-1, 1],
  [-1, 1],
];
export const CUBE: ProblemSpec["box"] = [...SQUARE, [-1, 1]];

export interface Outcome extends Pick<Discretization, "diagnostics" | "warnings"> {
  readonly solution: Solution;
  readonly iterations: number;
  /** The error at each node; 0 beyond the domain. */
  readonly errors: Float64Array;
  readonly maxError: number;
}

export async function run(scheme: Scheme, spec: ProblemSpec, cells: number | number[]): Promise<Outcome> {
  const { problem, exact } = compileProblem(spec);
  const discretization = await scheme.discretize(problem, createGrid(problem.box, cells));
  const { system, tolerance, diagnostics, warnings } = discretization;
  const { x, iterations } = await fgmres(system, { tolerance });
  const solution = discretization.solution(x);
  const { grid, regions, values } = solution;
  const errors = nodalValues({ grid, regions, cuts: regions, crossings: new Map() }, exact!).map((truth, node) =>
    regions[node] === problem.regions.length ? 0 : values[node] - truth,
  );
  const maxError = errors.reduce((most, error) => Math.max(most, Math.abs(error)), 0);
  return { solution, diagnostics, warnings, iterations, errors, maxError };
}

/** The least-squares slope of −log(error) against log(cells). */
export function slope(cells: readonly number[], errors: readonly number[]): number {
  const mean = cells.reduce((sum, count) => sum + Math.log(count), 0) / cells.length;
  const offsets = cells.map((count) => Math.log(count) - mean);
  return -offsets.reduce((sum, offset, k) => sum + offset * Math.log(errors[k]), 0) / Math.hypot(...offsets) ** 2;
}

/** The order of the maximum error, for a problem that may place its shapes by the grid. */
export async function observedOrder(
  scheme: Scheme,
  spec: ProblemSpec | ((cells: number) => ProblemSpec),
  cells: readonly number[],
): Promise<number> {
  const errors: number[] = [];
  for (const count of cells) {
    errors.push((await run(scheme, typeof spec === "function" ? spec(count) : spec, count)).maxError);
  }
  return slope(cells, errors);
}

/** For the fictitious values beside each crossing: the largest error on exact nodal values, and the most nodes used. */
export async function fictitiousValues(
  spec: ProblemSpec,
  order: number,
  cells: number,
): Promise<{ maxError: number; mostNodes: number }> {
  const { problem, exact } = compileProblem(spec);
  const grid = createGrid(problem.box, cells);
  const layout = await layOut(problem, grid);
  const { fictitious, surface } = new ExtendedGrid(problem, layout, { order, L: order });
  const values = [...layout.crossings].flatMap(([low, crossings]) =>
    crossings.flatMap(({ axis }) => {
      const ends = [low, low + grid.strides[axis]];
      if (layout.regions[ends[0]] === layout.regions[ends[1]]) return [];
      return ends.map((last, end) => ({
        form: fictitious.beyond(last, axis, 1 - 2 * end, 1),
        truth: exact![layout.regions[last]].at(...pointOf(grid, ends[1 - end])),
      }));
    }),
  );
  const known = Float64Array.from([...nodalValues(layout, exact!), ...surface.table.read(problem)]);
  return {
    maxError: Math.max(...values.map(({ form, truth }) => Math.abs(form.evaluate(known) - truth))),
    mostNodes: Math.max(...values.map(({ form }) => [...form.weights.keys()].filter((at) => at < grid.size).length)),
  };
}
