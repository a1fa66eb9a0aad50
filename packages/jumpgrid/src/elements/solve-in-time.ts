import type { Evolution, Grid, Scheme } from "@jumpgrid/core";
import type { EvolveResult } from "@jumpgrid/evolve";
import { initialSolution, ORDERS, planLinearSteps, timeAt } from "@jumpgrid/evolve/internal";
import { subtractPointSources } from "@jumpgrid/point-sources";
import type { Space } from "@jumpgrid/scheme-cut-cell";
import {
  carryOver,
  difference,
  Envelope,
  nodeRegions,
  relativeGap,
  Search,
  type SearchOptions,
  type SearchReport,
  type Trial,
} from "@jumpgrid/scheme-cut-cell/internal";
import type { SolveOptions } from "../api.js";
import { type Step, TimeMarch } from "./time-march.js";

export interface TimeOptions extends SearchOptions, Pick<SolveOptions, "steps" | "stepper" | "onStep"> {
  readonly scheme: Scheme;
  readonly sampling: Grid;
}

type TimeResult = SearchReport &
  Pick<EvolveResult, "solution" | "steps" | "stepper" | "time"> & { solveSeconds: number };

const [FIRST_STEPS, MOST_STEPS] = [8, 2 ** 14];
/** The share of the accuracy that is left to the time steps. */
const TIME_SHARE = 0.3;
/** The data are searched for narrow features at this many times. */
const INSPECTED_TIMES = 5;

/**
 * Equal time steps with `cut-cell`. One mesh serves the whole run: with a goal, it is refined for the largest error
 * that any step shows, and the run is repeated.
 */
export async function solveInTime(evolution: Evolution, options: TimeOptions): Promise<TimeResult> {
  const { goal, sampling, isStrict, onStep } = options;
  const search = await beginSearch(evolution, options);
  const planned = await planLinearSteps(evolution, sampling, {
    ...options,
    steps: options.steps ?? (goal && 2 * FIRST_STEPS),
  });
  const marcher = new TimeMarch(evolution, search, planned.stepper);
  const lastOf = async (
    space: Space,
    count: number,
    visit?: (step: Step, number: number) => unknown,
  ): Promise<Step> => {
    let [last, number]: [Step?, number?] = [];
    for await (last of marcher.steps(space, count)) await visit?.(last, (number = (number ?? 0) + 1));
    return last!;
  };
  const watched = async (space: Space, steps: number): Promise<Step> => {
    const { problem } = evolution.at(evolution.start);
    const first = (): ReturnType<typeof initialSolution> =>
      initialSolution(problem, nodeRegions(space, sampling), evolution.initial);
    await onStep?.({ step: 0, steps, time: evolution.start, solution: first() });
    return lastOf(space, steps, (state, step) =>
      onStep?.({ step, steps, time: timeAt(evolution, step, steps), solution: state.solution(sampling) }),
    );
  };

  const choosesSteps = goal && (isStrict || options.steps === undefined);
  const { steps, ratio } = choosesSteps
    ? await findSteps(
        await search.mesh.space(),
        lastOf,
        options.steps ?? FIRST_STEPS,
        TIME_SHARE * goal.accuracy,
        ORDERS[planned.stepper],
      )
    : { steps: planned.steps, ratio: 2 };

  const refined = await search.run<Trial & { last: Step }>(
    async (space, earlier) => {
      if (!goal) return { last: await watched(space, steps), measures: [] };
      const envelope = new Envelope(space, evolution);
      const last = await lastOf(space, steps, (step, number) => envelope.observe(step, number, steps));
      const change = earlier && difference(last.solved.x, carryOver(earlier, earlier.trial.last.solved.x, space));
      return { last, ...envelope.trial(change, search.normOn(space)) };
    },
    goal && (1 - TIME_SHARE) * goal.accuracy,
  );
  const { space, trial } = refined;
  const report = search.report(refined);
  const warnings = [...planned.warnings, ...trial.last.warnings, ...report.warnings];
  const outcome = {
    ...report,
    solution: trial.last.solution(sampling),
    steps,
    stepper: planned.stepper,
    time: evolution.end,
  };
  if (!goal) return { ...outcome, warnings, solveSeconds: search.solveSeconds };

  const other = await lastOf(space, steps === 1 ? 2 : Math.ceil(steps / 2));
  const timeError = errorOfFiner(relativeGap(space, trial.last.solved.x, other.solved.x), ratio);
  const estimatedError = refined.estimate + timeError;
  const accuracyReached = report.accuracyReached && estimatedError <= goal.accuracy;
  if (report.accuracyReached && !accuracyReached) {
    warnings.push(
      `the accuracy ${goal.accuracy.toExponential()} was not reached: ${steps} time steps leave an estimated error of ${timeError.toExponential(1)}`,
    );
  }
  const { solveSeconds } = search;
  if (onStep) await watched(space, steps);
  return { ...outcome, warnings, estimatedError, accuracyReached, solveSeconds };
}

async function beginSearch(evolution: Evolution, options: TimeOptions): Promise<Search> {
  const { start, end, initial } = evolution;
  const smoothAt = (time: number): ReturnType<Evolution["at"]>["problem"] =>
    subtractPointSources(evolution.at(time).problem, options.order).problem;
  const { capacity } = evolution.at(start);
  const search = await Search.begin(smoothAt(start), options, initial, ...(capacity ? [capacity] : []));
  for (let moment = 1; options.goal && moment < INSPECTED_TIMES; moment++) {
    await search.seed(smoothAt(start + ((end - start) * moment) / (INSPECTED_TIMES - 1)));
  }
  return search;
}

/**
 * Doubles the steps on the first mesh until their error, which hardly depends on the mesh, is small enough.
 * Also gives the ratio by which a doubling lowers that error.
 */
async function findSteps(
  space: Space,
  lastOf: (space: Space, count: number) => Promise<Step>,
  first: number,
  accuracy: number,
  order: number,
): Promise<{ steps: number; ratio: number }> {
  let previous = await lastOf(space, Math.ceil(first / 2));
  let earlierGap = NaN;
  for (let steps = first; ; steps *= 2) {
    const next = await lastOf(space, steps);
    const gap = relativeGap(space, next.solved.x, previous.solved.x);
    const ratio = Math.min(Math.max(earlierGap / gap || 2, 2), 2 ** order);
    // The margin allows for the modes that a finer mesh will add.
    const isEnough = steps > first && 2 * errorOfFiner(Math.max(gap, earlierGap / 2 ** order), ratio) <= accuracy;
    if (isEnough || 2 * steps > MOST_STEPS) return { steps, ratio };
    [previous, earlierGap] = [next, gap];
  }
}

/** Richardson's estimate from the gap to a run with half the steps, doubled for safety unless it is the gap itself. */
function errorOfFiner(gap: number, ratio: number): number {
  return gap * Math.min(2 / (ratio - 1), 1);
}
