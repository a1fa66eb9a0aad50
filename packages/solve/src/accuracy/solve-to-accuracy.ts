import { type CompiledProblem, warned } from "@jumpgrid/core";
import type { SolveOptions, SolveResult } from "../api.js";
import { schemesForAccuracy } from "../plan/choose-scheme.js";
import { planSolve } from "../plan/plan.js";
import { firstSteps } from "./first-steps.js";
import { checkRoom, firstRung, refine } from "./refine.js";
import { shortfall } from "./shortfall.js";
import { Trials } from "./trials.js";

/** Refines until the estimated relative maximum error is at most `accuracy`. It never looks at `exact`. */
export async function solveToAccuracy(
  source: CompiledProblem,
  accuracy: number,
  options: SolveOptions,
): Promise<SolveResult> {
  const started = performance.now();
  const [scheme, higher] = schemesForAccuracy(source, options);
  const planned = planSolve(source, { ...options, method: scheme });
  const plan = { ...planned, cells: firstRung(planned.cells) };
  const trials = new Trials(source, accuracy, options);
  checkRoom(trials, plan);

  // A higher order in space is of little use to time steps of order 4 at most.
  const found = source.evolution
    ? await refine(trials, { ...plan, steps: plan.steps ?? (await firstSteps(trials, plan)) })
    : await refine(trials, plan, higher);
  const total = (performance.now() - started) / 1000;
  const seconds = { total, setup: trials.setupSeconds, solve: total - trials.setupSeconds };
  const diagnostics = { ...found.result.diagnostics, trialSolves: trials.count };

  const { result, estimate, obstacle } = found;
  if (options.onStep) await trials.run({ ...plan, cells: result.cells, steps: result.steps }, options.onStep);
  return {
    ...result,
    estimatedError: Math.max(estimate, trials.algebraicError),
    accuracyReached: !obstacle,
    seconds,
    diagnostics,
    ...(obstacle && warned([...result.notices, shortfall(accuracy, found, obstacle)])),
  };
}
