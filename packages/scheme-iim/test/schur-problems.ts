import { type Errors, fittedOrder, measureErrors } from "@jumpgrid/analysis";
import { createGrid, type Discretization, type Scheme, type Solution } from "@jumpgrid/core";
import { compileProblem, type ProblemSpec, type ShapeSpec } from "@jumpgrid/problem";

type Cells = number | number[];

export const SQUARE: ProblemSpec["box"] = [
  [-1, 1],
  [-1, 1],
];
export const CUBE: ProblemSpec["box"] = [...SQUARE, [-1, 1]];
export const ball = (radius: number, center: number[]): ShapeSpec => ({ ball: { center, radius } });

export function discretized(scheme: Scheme, spec: ProblemSpec, cells: Cells): Promise<Discretization> {
  const { problem } = compileProblem(spec);
  return scheme.discretize(problem, createGrid(problem.box, cells));
}

export interface Solved {
  readonly discrete: Discretization;
  readonly iterations: number;
  readonly solution: Solution;
  readonly maxError: number;
}

export async function solved(scheme: Scheme, spec: ProblemSpec, cells: Cells, tolerance?: number): Promise<Solved> {
  const discrete = await discretized(scheme, spec, cells);
  const { system } = discrete;
  const { x, iterations } = await system.solver!(system, { tolerance: tolerance ?? discrete.tolerance });
  const solution = discrete.solution(x);
  return { discrete, iterations, solution, maxError: errorsOf(spec, solution).maxError };
}

export const errorsOf = (spec: ProblemSpec, solution: Solution): Errors =>
  measureErrors(solution, compileProblem(spec).exact ?? []);

/** The largest error of ∂u/∂n from one side, at some points of a ball about `center`. */
export function slopeError(spec: ProblemSpec, solution: Solution, side: number): number {
  const { center, radius } = spec.interface!.ball as { center: number[]; radius: number };
  const exact = compileProblem(spec).exact![side];
  const expected = new Float64Array(3);
  const errors = Array.from({ length: 40 }, (_, i) => {
    const direction = center.map((_, axis) => Math.sin((i + 1) * (axis + 1) * 2.4 + axis));
    const normal = direction.map((part) => part / Math.hypot(...direction));
    const point = center.map((middle, axis) => middle + radius * normal[axis]);
    exact.gradient(expected, point[0], point[1], point[2] ?? 0);
    const { gradient } = solution.at(point, side);
    return Math.abs(normal.reduce((sum, part, axis) => sum + part * (gradient[axis] - expected[axis]), 0));
  });
  return Math.max(...errors);
}

export interface Refined {
  readonly runs: readonly Solved[];
  order(error?: (run: Solved) => number): number;
}

export async function refined(scheme: Scheme, spec: ProblemSpec, grids: number[]): Promise<Refined> {
  const runs: Solved[] = [];
  for (const cells of grids) runs.push(await solved(scheme, spec, cells));
  return { runs, order: (error = ({ maxError }): number => maxError) => fittedOrder(grids, runs.map(error)) };
}
