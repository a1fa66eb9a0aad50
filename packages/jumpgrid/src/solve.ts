import type { CompiledProblem, LinearSystem } from "@jumpgrid/core";
import type { ProblemSpec } from "@jumpgrid/problem";
import { solveToAccuracy } from "./accuracy/solve-to-accuracy.js";
import type { SolveOptions, SolveResult } from "./api.js";
import { compiled } from "./compiled.js";
import { barToCutCell, type Choice, chooseMethod, withChoice } from "./elements/choose-method.js";
import { planRefinement, refines } from "./elements/plan-refinement.js";
import { checkOptions } from "./options.js";
import { planSolve } from "./plan.js";
import { solvePlanned } from "./solve-planned.js";

/**
 * Solves a problem: on one grid, or on as many grids or meshes as its accuracy takes. It rejects with an `InputError` if
 * the problem, an option or a limit is at fault, with a `ConvergenceError` if an iteration falls short, and with the
 * signal's reason if it is cancelled.
 */
export function solve(input: ProblemSpec | CompiledProblem, options: SolveOptions = {}): Promise<SolveResult> {
  return solveKeepingSystem(input, options);
}

/** @param onSystem receives the last system of each adaptive, stationary solve */
export async function solveKeepingSystem(
  input: ProblemSpec | CompiledProblem,
  given: SolveOptions,
  onSystem?: (system: LinearSystem) => void,
): Promise<SolveResult> {
  const source = compiled(input);
  checkOptions(given);
  given.signal?.throwIfAborted();
  const started = performance.now();
  const choice = await chooseMethod(source, given);
  const { options } = choice;
  const choosing = (performance.now() - started) / 1000;
  const adapt = (own: SolveOptions): Promise<SolveResult> =>
    solvePlanned(source, planRefinement(source, own), own, onSystem);
  if (refines(source, options)) return explained(await adapt(options), choice, choosing);
  if (options.accuracy === undefined)
    return explained(await solvePlanned(source, planSolve(source, options), options), choice, choosing);

  const uniform = explained(await solveToAccuracy(source, options.accuracy, options), choice, choosing);
  // A series of steps has been shown to the caller by now, and cannot be taken back.
  if (uniform.accuracyReached || !choice.reason || choice.warning || options.onStep || barToCutCell(source, options))
    return uniform;
  const adaptive = await adapt({ ...options, method: "cut-cell" });
  if (adaptive.estimatedError! >= uniform.estimatedError!) return explained(uniform, choice, adaptive.seconds.total);
  return explained(
    adaptive,
    { reason: `${uniform.method} did not reach the accuracy on a uniform grid` },
    uniform.seconds.total,
  );
}

/** The result with the reason for its method, and with the time of other work added to its set-up. */
function explained(result: SolveResult, choice: Omit<Choice, "options">, spent: number): SolveResult {
  if (!choice.reason) return result;
  const { total, setup, solve } = result.seconds;
  return { ...withChoice(result, choice), seconds: { total: total + spent, setup: setup + spent, solve } };
}
