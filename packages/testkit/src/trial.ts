import { measureErrors } from "@jumpgrid/analysis";
import {
  createGrid,
  type CompiledProblem,
  type Dimension,
  type Discretization,
  type Field,
  type LinearSolverOptions,
  type Monitor,
  type Scheme,
  type Solution,
} from "@jumpgrid/core";
import { solveSystem } from "@jumpgrid/krylov";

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
  compiled: CompiledProblem,
  cells: number,
  tolerance?: number,
): Promise<Trial> {
  return finishTrial(await discretizeTrial(scheme, compiled, cells), compiled, tolerance);
}

export async function discretizeTrial(
  scheme: Scheme,
  { problem }: CompiledProblem,
  cells: number,
  monitor?: Monitor,
): Promise<Discretization> {
  const obstacles = scheme.obstacles(problem);
  if (obstacles.length > 0) throw new Error(`a problem within the abilities was refused: ${obstacles.join("; ")}`);
  return scheme.discretize(problem, createGrid(problem.box, cells), monitor);
}

/** Solves a trial problem that is already discretised. */
export async function finishTrial(
  discretization: Discretization,
  { exact }: CompiledProblem,
  tolerance?: number,
): Promise<Trial> {
  if (exact === undefined) throw new TypeError("a trial problem needs an exact solution");
  const solution = discretization.solution(await solveFor(discretization, { tolerance }));
  return { solution, exact, error: measureErrors(solution, exact, { gradients: false }).relativeMaxError };
}

/** Uses the solver that `solve` would choose. */
export async function solveFor(
  { system, tolerance }: Discretization,
  options: LinearSolverOptions = {},
): Promise<Float64Array> {
  const { x } = await solveSystem(system, {
    ...options,
    tolerance: options.tolerance ?? tolerance,
    maxIterations: MAX_ITERATIONS,
  });
  return x;
}
