import type { Plan } from "../plan/plan.js";
import { measureGap } from "./gap.js";
import type { Trials } from "./trials.js";

/** With fewer, the start-up makes up most of a run, and the order does not show. */
const FEWEST_STEPS = 8;
const MOST_STEPS = 2 ** 12;
/** Below this level, a gap that more steps do not shrink is the grid's doing. */
const RESOLVED_LEVEL = 1e-3;

/**
 * The time steps whose error about matches that of the plan's grid, or is within the accuracy already.
 * A poor choice costs time but not safety, since the search refines steps and cells together.
 */
export async function firstSteps(trials: Trials, plan: Plan): Promise<number> {
  let steps = FEWEST_STEPS;
  let result = await trials.run({ ...plan, steps });
  const finer = await trials.run({ ...plan, steps, cells: plan.cells.map((count) => 1.5 * count) });
  const enough = Math.max(measureGap(result, finer).size, trials.accuracy);
  for (let earlier = Infinity; steps < MOST_STEPS; steps *= 2) {
    const doubled = await trials.run({ ...plan, steps: 2 * steps });
    const gap = measureGap(result, doubled).size;
    if (gap <= enough || (gap < RESOLVED_LEVEL && gap > earlier / 1.5)) break;
    [result, earlier] = [doubled, gap];
  }
  return steps;
}
