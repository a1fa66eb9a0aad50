import { measureErrors } from "@jumpgrid/analysis";
import {
  createGrid,
  type CompiledProblem,
  type Dimension,
  type Field,
  type Scheme,
  type Solution,
} from "@jumpgrid/core";
import { cg, gmres } from "@jumpgrid/krylov";

export interface Trial {
  readonly solution: Solution;
  readonly exact: readonly Field[];
  /** The largest error at a node, relative to the largest value. */
  readonly error: number;
}

/** Cells on each axis, for the checks that compare solves on one grid. */
export const CELLS: Readonly<Record<Dimension, number>> = { 1: 40, 2: 24, 3: 12 };
/** Relative errors below this are put down to rounding. */
export const ROUNDING = 1e-11;
/** Enough for a scheme that brings no preconditioner. */
const MAX_ITERATIONS = 20_000;

/** Solves a trial problem, to the scheme's own linear tolerance unless another is given. */
export async function runTrial(
  scheme: Scheme,
  { problem, exact }: CompiledProblem,
  cells: number,
  tolerance?: number,
): Promise<Trial> {
  if (exact === undefined) throw new TypeError("a trial problem needs an exact solution");
  const obstacles = scheme.obstacles(problem);
  if (obstacles.length > 0) throw new Error(`a problem within the abilities was refused: ${obstacles.join("; ")}`);
  const discretization = await scheme.discretize(problem, createGrid(problem.box, cells));
  const { system } = discretization;
  const options = { tolerance: tolerance ?? discretization.tolerance, maxIterations: MAX_ITERATIONS };
  const { x } = await (system.solver ?? (system.symmetric ? cg : gmres))(system, options);
  const solution = discretization.solution(x);
  return { solution, exact, error: measureErrors(solution, exact, { gradients: false }).relativeMaxError };
}
