import type { AdaptiveEvolution, Evolution, Grid, Scheme, StepOptions } from "@jumpgrid/core";
import { initialSolution, planLinearSteps, STEPPER_ORDERS, timeAt } from "@jumpgrid/evolve";
import { subtractPointSources } from "@jumpgrid/point-sources";
import { Envelope } from "../adapt/envelope.js";
import { relativeGap } from "../adapt/measures.js";
import { Search, type SearchOptions } from "../adapt/search.js";
import { carryOver, difference } from "../adapt/transfer.js";
import type { Trial } from "../adapt/trial.js";
import type { Space } from "../mesh/space.js";
import { nodeRegions } from "../solution/locate.js";
import { type Step, TimeMarch } from "./time-march.js";

interface TimeOptions extends SearchOptions, StepOptions {
  readonly scheme: Scheme;
  readonly sampling: Grid;
}

const [FIRST_STEPS, MOST_STEPS] = [8, 2 ** 14];
/** The share of the accuracy that is left to the time steps. */
const TIME_SHARE = 0.3;
/** The data are searched for narrow features at this many times. */
const INSPECTED_TIMES = 5;

/**
 * Equal time steps. One mesh serves the whole run: with a goal, it is refined for the largest error
 * that any step shows, and the run is repeated.
 */
export async function solveInTime(evolution: Evolution, options: TimeOptions): Promise<AdaptiveEvolution> {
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
    let last: Step | undefined;
    let number = 0;
    for await (last of marcher.steps(space, count)) {
      number++;
      await visit?.(last, number);
    }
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
        STEPPER_ORDERS[planned.stepper],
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
  const notices = [...planned.notices, ...trial.last.notices, ...report.notices];
  const outcome = {
    ...report,
    solution: trial.last.solution(sampling),
    steps,
    stepper: planned.stepper,
    time: evolution.end,
  };
  if (!goal) return { ...outcome, notices, solveSeconds: search.solveSeconds };

  const other = await lastOf(space, steps === 1 ? 2 : Math.ceil(steps / 2));
  const timeError = errorOfFiner(relativeGap(space, trial.last.solved.x, other.solved.x), ratio);
  const estimatedError = refined.estimate + timeError;
  const accuracyReached = report.accuracyReached && estimatedError <= goal.accuracy;
  if (report.accuracyReached && !accuracyReached) {
    notices.push({
      code: "accuracy-not-reached",
      wording:
        "the accuracy {accuracy:exact} was not reached: {steps} time steps leave an estimated error of {estimate:e}",
      figures: { accuracy: goal.accuracy, estimate: timeError, steps, cause: "time-steps" },
    });
  }
  const { solveSeconds } = search;
  if (onStep) await watched(space, steps);
  return { ...outcome, notices, estimatedError, accuracyReached, solveSeconds };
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
