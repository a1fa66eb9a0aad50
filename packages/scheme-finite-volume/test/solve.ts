import { fittedOrder } from "@jumpgrid/analysis";
import { createGrid, type Discretization, type Field, nodeIndices, type Solution } from "@jumpgrid/core";
import { cg, gmres } from "@jumpgrid/krylov";
import { compileProblem } from "@jumpgrid/problem";
import { finiteVolume } from "../src/index.js";

export const cube = (dimension: number) => Array.from({ length: dimension }, () => [-1, 1]);

/** The largest nodal error, less the best constant if the solution floats, over the largest exact value. */
function relativeError({ grid, values, regions, floating }: Solution, exact: readonly (Field | undefined)[]): number {
  const [xs, ys, zs] = grid.coordinates;
  let [low, high, size] = [Infinity, -Infinity, 0];
  for (const [node, value] of values.entries()) {
    if (regions[node] === exact.length) continue;
    const [i, j, k] = nodeIndices(grid, node);
    const truth = exact[regions[node]]?.at(xs[i], ys[j], zs[k]) ?? 0;
    [low, high, size] = [Math.min(low, value - truth), Math.max(high, value - truth), Math.max(size, Math.abs(truth))];
  }
  return (floating ? (high - low) / 2 : Math.max(high, -low)) / size;
}

export async function solutionOf({ system, tolerance, solution }: Discretization, stricter?: number) {
  const { x, iterations } = await (system.symmetric ? cg : gmres)(system, { tolerance: stricter ?? tolerance });
  return { result: solution(x), iterations };
}

export async function solve(spec: object, cells: number | number[], tolerance?: number) {
  const { problem, exact } = compileProblem({ format: 1, ...spec });
  const discretization = await finiteVolume().discretize(problem, createGrid(problem.box, cells));
  const { result, iterations } = await solutionOf(discretization, tolerance);
  const imaginaryParts = exact?.map(({ imaginary }) => imaginary) ?? [];
  const imaginaryError = result.imaginary ? relativeError(result.imaginary, imaginaryParts) : 0;
  const error = exact ? Math.max(relativeError(result, exact), imaginaryError) : NaN;
  return { ...discretization, result, values: result.values, iterations, error };
}

export async function orderOf(spec: object, cells: number[]): Promise<number> {
  const errors: number[] = [];
  for (const count of cells) errors.push((await solve(spec, count)).error);
  return fittedOrder(cells, errors);
}
