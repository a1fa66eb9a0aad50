import { ConvergenceError } from "@jumpgrid/core";
import type { SolveResult } from "../api.js";
import { estimateError, type History, likelyError, observedRates } from "./estimate.js";
import { measureGap } from "./gap.js";

/** A sequence of ever finer solves. */
export interface Ladder {
  readonly order: number;
  readonly target: number;
  /** Solves at `scale` times the first resolution. */
  solveAt(scale: number): Promise<SolveResult>;
  fits(scale: number): boolean;
  /** An independent estimate for a result that seems good enough. */
  secondOpinion(result: SolveResult): Promise<number>;
}

export type Obstacle =
  | { readonly kind: "slow"; readonly rate: number; readonly point: readonly number[] }
  | { readonly kind: "rounding"; readonly level: number }
  | { readonly kind: "limit"; readonly growth?: number }
  | { readonly kind: "solver"; readonly message: string };

export interface Climb {
  readonly result: SolveResult;
  readonly estimate: number;
  /** Why the estimate is above the target, if it is. */
  readonly obstacle?: Obstacle;
}

/** 1, 1.5, 2, 3, 4, 6, …: each rung shares at least every third node with the next, and every node with the one after. */
const scaleOf = (rung: number): number => (rung % 2 === 0 ? 1 : 1.5) * 2 ** Math.floor(rung / 2);

/** Gaps that stop falling below this level are put down to rounding. */
const ROUNDING_LEVEL = 1e-8;
/** Below this level, so are gaps that only fall slowly. */
const DEEP_ROUNDING_LEVEL = 1e-11;
/** While gaps are above this level the solution may be merely unresolved, and their rate predicts nothing. */
const RESOLVED_LEVEL = 0.03;
/** The scale from which a rate is believed whatever the gaps. */
const PATIENCE = 16;

/** Refines until the estimated error meets the target, or until it is plain that it will not. It takes at least three solves. */
export async function climb(ladder: Ladder): Promise<Climb> {
  const { order, target } = ladder;
  let top = 2;
  while (ladder.fits(scaleOf(top + 1))) top++;
  const history = { scales: [1], gaps: [] as number[] };
  let result = await ladder.solveAt(1);
  let [latest, best]: (Climb | undefined)[] = [];

  for (let rung = 1; ; rung++) {
    const previous = result;
    try {
      result = await ladder.solveAt(scaleOf(rung));
    } catch (error) {
      if (!(latest && error instanceof ConvergenceError)) throw error;
      return { ...latest, obstacle: { kind: "solver", message: error.message } };
    }
    const { size, point } = measureGap(previous, result);
    history.scales.push(scaleOf(rung));
    history.gaps.push(size);
    if (rung < 2) continue;

    let estimate = estimateError(history, order);
    if (estimate <= target) estimate = Math.max(estimate, await ladder.secondOpinion(result));
    latest = { result, estimate };
    if (estimate <= target) return latest;
    if (!best || estimate < best.estimate) best = latest;

    const obstacle = findObstacle(history, ladder, estimate, scaleOf(top), point);
    if (obstacle) return { ...(obstacle.kind === "rounding" ? best : latest), obstacle };
    // To pass, a solution needs a predecessor that is good enough too. The next rung is skipped if it cannot be that.
    if (rung + 2 <= top && likelyError(history, order, scaleOf(rung + 1)) > target) rung++;
  }
}

function findObstacle(
  history: History,
  { order, target }: Ladder,
  estimate: number,
  topScale: number,
  point: readonly number[],
): Obstacle | undefined {
  const [scale, gap] = [history.scales.at(-1), history.gaps.at(-1)] as number[];
  const rates = observedRates(history).slice(-2);
  const hopeful = Math.min(Math.max(...rates), order);
  const mean = (rates[0] + rates[rates.length - 1]) / 2;
  if (rates.length === 2 && gap < ROUNDING_LEVEL && (hopeful < 1 || mean < 0)) return { kind: "rounding", level: gap };

  // A low rate is believed only once it has shown twice and has stopped rising.
  const slow = mean < 0.7 * order;
  const settled = rates.length === 2 && gap < RESOLVED_LEVEL && (!slow || (scale >= 6 && rates[1] < rates[0] + 0.5));
  const growth = hopeful > 0 ? (estimate / target) ** (1 / (slow ? hopeful : order)) : Infinity;
  // The estimate falls faster than its rate as the rate firms up, hence the benefit of the doubt.
  const outOfReach = (settled || scale >= PATIENCE) && scale * growth > 1.5 * topScale;
  if (!outOfReach && scale < topScale) return undefined;
  if (slow && gap < DEEP_ROUNDING_LEVEL) return { kind: "rounding", level: gap };
  if (slow && rates.length === 2) return { kind: "slow", rate: mean, point };
  return { kind: "limit", growth: slow ? undefined : growth };
}
