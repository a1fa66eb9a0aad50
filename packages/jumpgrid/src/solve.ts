import type { CompiledProblem } from "@jumpgrid/core";
import type { ProblemSpec } from "@jumpgrid/problem";
import { solveToAccuracy } from "./accuracy/solve-to-accuracy.js";
import type { SolveOptions, SolveResult } from "./api.js";
import { compiled } from "./compiled.js";
import { checkOptions } from "./options.js";
import { planSolve } from "./plan.js";
import { solvePlanned } from "./solve-planned.js";

/**
 * Solves a problem: on one grid, or on as many as `accuracy` takes. It rejects with an `InputError` if the problem, an
 * option or a limit is at fault, with a `ConvergenceError` if an iteration falls short, and with the signal's reason if
 * it is cancelled.
 */
export async function solve(input: ProblemSpec | CompiledProblem, options: SolveOptions = {}): Promise<SolveResult> {
  const source = compiled(input);
  checkOptions(options);
  if (options.accuracy !== undefined) return solveToAccuracy(source, options.accuracy, options);
  return solvePlanned(source, planSolve(source, options), options);
}
