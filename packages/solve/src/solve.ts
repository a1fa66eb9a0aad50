import type { CompiledProblem, LinearSystem } from "@jumpgrid/core";
import type { ProblemSpec } from "@jumpgrid/problem";
import { solveToAccuracy } from "./accuracy/solve-to-accuracy.js";
import type { SolveOptions, SolveResult } from "./api.js";
import { compiled } from "./compiled.js";
import { checkOptions } from "./options.js";
import { planRefinement, refines } from "./plan/plan-refinement.js";
import { planSolve } from "./plan/plan.js";
import { solvePlanned } from "./solve-planned.js";

/** Receives the last system of each adaptive, stationary solve. */
export type SystemListener = (system: LinearSystem) => void;

/**
 * Solves a problem with one method: on one grid, or on as many grids or meshes as its accuracy takes. It rejects with an
 * `InputError` if the problem, an option or a limit is at fault, with a `ConvergenceError` if an iteration falls short,
 * and with the signal's reason if it is cancelled.
 */
export async function solve(input: ProblemSpec | CompiledProblem, options: SolveOptions): Promise<SolveResult> {
  const source = compiled(input);
  checkOptions(options);
  return solveChecked(source, options);
}

export function solveChecked(
  source: CompiledProblem,
  options: SolveOptions,
  onSystem?: SystemListener,
): Promise<SolveResult> {
  options.signal?.throwIfAborted();
  if (refines(source, options)) return solvePlanned(source, planRefinement(source, options), options, onSystem);
  if (options.accuracy !== undefined) return solveToAccuracy(source, options.accuracy, options);
  return solvePlanned(source, planSolve(source, options), options);
}
