import { ConvergenceError, InputError, type Scheme } from "@jumpgrid/core";
import { type ImplicitStepper, STEPPER_ORDERS } from "@jumpgrid/evolve";
import type { SolveResult } from "../api.js";
import { fitsMemory } from "../plan/memory.js";
import type { Plan } from "../plan/plan.js";
import { measureGap } from "./gap.js";
import { type Climb, climb } from "./ladder.js";
import type { Trials } from "./trials.js";

/** Rounding, which grows as the square of the count, rules out more cells than this along an axis. */
const MOST_CELLS = 2 ** 18;
const MOST_STEPS = 2 ** 16;
/** In 3D a check at a higher order than this would cost several times the whole search. */
const HIGHEST_CHECK_IN_3D = 6;

/** The nearest counts that the ladder can scale by 1.5, and that keep nodes on the middle planes of the box. */
export function firstRung(cells: readonly number[]): number[] {
  return cells.map((count) => 4 * Math.max(Math.round(count / 4), 1));
}

export function checkRoom(trials: Trials, plan: Plan): void {
  const third = scaled(trials, plan, 2);
  if (fitsMemory(plan.scheme, trials.source.problem, third.cells, trials.options.memoryLimit)) return;
  throw new InputError(
    `an estimate takes three grids, and the third, of ${third.cells.join("x")} cells, is beyond the memory limit`,
    { key: "accuracy" },
  );
}

/** Refines a plan. If only the size of the grid stands in the way, it tries again with the `higher` scheme. */
export async function refine(trials: Trials, plan: Plan, higher?: Scheme): Promise<Climb> {
  const compareOrders = async (result: SolveResult): Promise<number> => {
    const { cells } = result;
    if (!higher || (cells.length === 3 && higher.order > HIGHEST_CHECK_IN_3D)) return 0;
    const raised = { ...plan, scheme: higher, cells };
    const check = fits(trials, raised) && (await unlessDivergent(trials.run(raised)));
    return check ? 2 * measureGap(result, check).size : 0;
  };
  const first = await climb({
    order: plan.scheme.order,
    target: trials.accuracy,
    solveAt: (scale) => trials.run(scaled(trials, plan, scale)),
    fits: (scale) => fits(trials, scaled(trials, plan, scale)),
    secondOpinion: compareOrders,
  });

  const kind = first.obstacle?.kind;
  const raised = higher && (kind === "limit" || kind === "solver") && { ...plan, scheme: higher };
  if (!raised || !fits(trials, scaled(trials, raised, 2))) return first;
  const second = await unlessDivergent(refine(trials, raised));
  return second && second.estimate < first.estimate ? second : first;
}

/** The steps grow so that their error falls at the scheme's order too, and one estimate serves for both. */
function scaled({ stepper }: Trials, plan: Plan, scale: number): Plan {
  const timeOrder = STEPPER_ORDERS[stepper as ImplicitStepper] ?? plan.scheme.stepper?.order;
  const steps = plan.steps && Math.round(plan.steps * scale ** (plan.scheme.order / timeOrder));
  return { ...plan, cells: plan.cells.map((count) => count * scale), steps };
}

function fits({ source, options }: Trials, { scheme, cells, steps = 0 }: Plan): boolean {
  return (
    Math.max(...cells) <= MOST_CELLS &&
    steps <= MOST_STEPS &&
    fitsMemory(scheme, source.problem, cells, options.memoryLimit)
  );
}

/** The higher order is an aid: where its solves fail, the evidence of the lower order stands. */
async function unlessDivergent<T>(work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof ConvergenceError) return undefined;
    throw error;
  }
}
