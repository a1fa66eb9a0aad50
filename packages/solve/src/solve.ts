import type { CompiledProblem, LinearSystem } from "@jumpgrid/core";
import type { ProblemSpec } from "@jumpgrid/problem";
import { solveToAccuracy } from "./accuracy/solve-to-accuracy.js";
import type { SolveOptions, SolveResult } from "./api.js";
import { compiled } from "./compiled.js";
import { checkOptions } from "./options.js";
import { type Choice, chooseMethod, withChoice } from "./plan/choose-method.js";
import { planRefinement, refines } from "./plan/plan-refinement.js";
import { planSolve } from "./plan/plan.js";
import { solvePlanned } from "./solve-planned.js";

type SystemListener = (system: LinearSystem) => void;

/**
 * Solves a problem: on one grid, or on as many grids or meshes as its accuracy takes. It rejects with an `InputError` if
 * the problem, an option or a limit is at fault, with a `ConvergenceError` if an iteration falls short, and with the
 * signal's reason if it is cancelled.
 */
export function solve(input: ProblemSpec | CompiledProblem, options: SolveOptions): Promise<SolveResult> {
  return solveKeepingSystem(input, options);
}

/** @param onSystem receives the last system of each adaptive, stationary solve */
export async function solveKeepingSystem(
  input: ProblemSpec | CompiledProblem,
  options: SolveOptions,
  onSystem?: SystemListener,
): Promise<SolveResult> {
  const source = compiled(input);
  checkOptions(options);
  options.signal?.throwIfAborted();
  const started = performance.now();
  const choice = await chooseMethod(source, options);
  const choosing = (performance.now() - started) / 1000;
  const run = (method = options.method): Promise<SolveResult> => solveChosen(source, { ...options, method }, onSystem);
  const first = explained(await run(choice.method), choice, choosing);
  // A series of steps has been shown to the caller by now, and cannot be taken back.
  if (first.accuracyReached !== false || !choice.reserve || options.onStep) return first;

  const second = await run(choice.reserve);
  if (second.estimatedError! >= first.estimatedError!) return explained(first, choice, second.seconds.total);
  const reason = `${first.method} did not reach the accuracy on a uniform grid`;
  return explained(second, { reason }, first.seconds.total);
}

function solveChosen(source: CompiledProblem, options: SolveOptions, onSystem?: SystemListener): Promise<SolveResult> {
  if (refines(source, options)) return solvePlanned(source, planRefinement(source, options), options, onSystem);
  if (options.accuracy !== undefined) return solveToAccuracy(source, options.accuracy, options);
  return solvePlanned(source, planSolve(source, options), options);
}

/** The result with the reason for its method, and with the time of other work added to its set-up. */
function explained(result: SolveResult, choice: Choice, spent: number): SolveResult {
  if (!choice.reason) return result;
  const { total, setup, solve } = result.seconds;
  return { ...withChoice(result, choice), seconds: { total: total + spent, setup: setup + spent, solve } };
}
