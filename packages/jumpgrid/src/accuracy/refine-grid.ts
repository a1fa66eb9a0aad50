import { ConvergenceError, InputError, type Scheme } from "@jumpgrid/core";
import type { SolveResult } from "../api.js";
import { fitsMemory } from "../memory.js";
import type { Plan } from "../plan.js";
import { measureGap } from "./gap.js";
import { type Climb, climb } from "./ladder.js";
import type { Trials } from "./trials.js";

/** Rounding, which grows as the square of the count, rules out more cells than this along an axis. */
const MOST_CELLS = 2 ** 18;
/** In 3D a check at a higher order than this would cost several times the whole search. */
const HIGHEST_CHECK_IN_3D = 6;

/** The nearest counts that the ladder can scale by 1.5, and that keep nodes on the middle planes of the box. */
export function firstRung(cells: readonly number[]): number[] {
  return cells.map((count) => 4 * Math.max(Math.round(count / 4), 1));
}

/** Refines the plan's grid. If only the size of the grid stands in the way, it tries again with the `higher` scheme. */
export async function refineGrid(trials: Trials, plan: Plan, target: number, higher?: Scheme): Promise<Climb> {
  const { problem } = trials.source;
  const fits = (scheme: Scheme, cells: readonly number[]): boolean =>
    Math.max(...cells) <= MOST_CELLS && fitsMemory(scheme, problem, cells, trials.options.memoryLimit);
  const scaled = (scale: number): number[] => plan.cells.map((count) => count * scale);
  if (!fits(plan.scheme, scaled(2))) {
    const reason = `an estimate takes three grids, and the third, of ${scaled(2).join("x")} cells, is beyond the memory limit`;
    throw new InputError(reason, { key: "accuracy" });
  }

  const compareOrders = async (result: SolveResult): Promise<number> => {
    const { cells } = result;
    if (!higher || !fits(higher, cells) || (cells.length === 3 && higher.order > HIGHEST_CHECK_IN_3D)) return 0;
    const check = await unlessDivergent(trials.run({ ...plan, scheme: higher, cells }));
    return check ? 2 * measureGap(result, check).size : 0;
  };
  const first = await climb({
    order: plan.scheme.order,
    target,
    solveAt: (scale) => trials.run({ ...plan, cells: scaled(scale) }),
    fits: (scale) => fits(plan.scheme, scaled(scale)),
    secondOpinion: compareOrders,
  });

  const kind = first.obstacle?.kind;
  if (!higher || (kind !== "limit" && kind !== "solver") || !fits(higher, scaled(2))) return first;
  const second = await unlessDivergent(refineGrid(trials, { ...plan, scheme: higher }, target));
  return second && second.estimate < first.estimate ? second : first;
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
