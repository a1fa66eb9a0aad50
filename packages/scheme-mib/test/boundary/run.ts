import { createGrid, type Field, type MarchedState, type Scheme, type Solution } from "@jumpgrid/core";
import { fgmres } from "@jumpgrid/krylov";
import { direct } from "@jumpgrid/linalg";
import { compileProblem, type ProblemSpec } from "@jumpgrid/problem";
import { nodalValues } from "@jumpgrid/relations";

export const LINE: ProblemSpec["box"] = [[0, 1]];
export const SQUARE: ProblemSpec["box"] = [...LINE, ...LINE];
export const CUBE: ProblemSpec["box"] = [...SQUARE, ...LINE];

export interface Outcome {
  readonly solution: Solution;
  readonly exact: Field;
  /** The largest modulus of the error, over that of the solution. */
  readonly error: number;
}

function outcome(solution: Solution, exact: Field): Outcome {
  const { grid, regions, values, imaginary } = solution;
  const layout = { grid, regions, cuts: regions, crossings: new Map() };
  const [p, q] = [exact, exact.imaginary].map((part) => nodalValues(layout, [part]));
  const largest = (of: (node: number) => number): number => p.reduce((most, _, node) => Math.max(most, of(node)), 0);
  const error = largest((node) => Math.hypot(values[node] - p[node], (imaginary?.values[node] ?? 0) - q[node]));
  return { solution, exact, error: error / largest((node) => Math.hypot(p[node], q[node])) };
}

export async function steady(scheme: Scheme, spec: ProblemSpec, cells: number | number[], solver = fgmres) {
  const { problem, exact } = compileProblem(spec);
  const discretization = await scheme.discretize(problem, createGrid(problem.box, cells));
  const { x, iterations } = await solver(discretization.system, { tolerance: discretization.tolerance });
  return { ...outcome(discretization.solution(x), exact![0]), discretization, iterations };
}

export async function march(
  scheme: Scheme,
  spec: ProblemSpec,
  cells: number | number[],
  steps?: number,
): Promise<Outcome> {
  const { problem, exact, evolution } = compileProblem(spec);
  const [grid, stepper] = [createGrid(problem.box, cells), scheme.stepper!];
  const settings = { steps: steps ?? stepper.defaultSteps(evolution!, grid), solver: direct };
  let last: MarchedState | undefined;
  for await (last of stepper.march(evolution!, grid, settings));
  return outcome(last!.solution(), exact![0]);
}
