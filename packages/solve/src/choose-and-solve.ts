import type { CompiledProblem } from "@jumpgrid/core";
import type { ProblemSpec } from "@jumpgrid/problem";
import type { SolveOptions, SolveResult } from "./api.js";
import { compiled } from "./compiled.js";
import { checkOptions } from "./options.js";
import { type Choice, chooseMethod, withChoice } from "./plan/choose-method.js";
import { solveChecked, type SystemListener } from "./solve.js";

/**
 * Like `solve`. But if neither a method nor a grid is named, it inspects the problem, and takes the first of `methods`
 * that refines wherever the solution will not be smooth on a uniform grid.
 */
export function chooseAndSolve(input: ProblemSpec | CompiledProblem, options: SolveOptions): Promise<SolveResult> {
  return solveKeepingSystem(input, options);
}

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
  const run = (method = options.method): Promise<SolveResult> => solveChecked(source, { ...options, method }, onSystem);
  const first = explained(await run(choice.method), choice, choosing);
  // A series of steps has been shown to the caller by now, and cannot be taken back.
  if (first.accuracyReached !== false || !choice.reserve || options.onStep) return first;

  const second = await run(choice.reserve);
  if (second.estimatedError! >= first.estimatedError!) return explained(first, choice, second.seconds.total);
  const reason = `${first.method} did not reach the accuracy on a uniform grid`;
  return explained(second, { reason }, first.seconds.total);
}

/** The result with the reason for its method, and with the time of other work added to its set-up. */
function explained(result: SolveResult, choice: Choice, spent: number): SolveResult {
  if (!choice.reason) return result;
  const { total, setup, solve } = result.seconds;
  return { ...withChoice(result, choice), seconds: { total: total + spent, setup: setup + spent, solve } };
}
