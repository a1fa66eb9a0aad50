import { orderFromDifferences } from "../observed-order.js";

/** Solutions at rising resolutions: `gaps[i]` is the relative difference between those at `scales[i]` and the next. */
export interface History {
  readonly scales: readonly number[];
  readonly gaps: readonly number[];
}

const SAFETY = 3;
const SLOWEST_RATE = 0.5;
const ROUNDING = 8 * Number.EPSILON;

/** The observed order of each three solutions in a row. A gap within rounding counts as rounding. */
export function observedRates({ scales, gaps }: History): number[] {
  const sizes = gaps.map((gap) => Math.max(gap, ROUNDING));
  return sizes.slice(1).map((_, i) => orderFromDifferences(scales.slice(i), sizes.slice(i)) as number);
}

/**
 * The error of the last of three or more solutions. If errors fall as scale⁻ʳ, it is gap/(ratioʳ − 1). But they fall
 * unevenly, and two solutions may agree by luck. So this trusts only the lower of the last two rates, and no gap smaller
 * than that rate predicts; it takes a safety factor; and it never claims less than the gap itself, which is about the
 * error of the solution before.
 */
export function estimateError(history: History, order: number): number {
  const [first, second, third] = history.scales.slice(-3);
  const [earlier, latest] = history.gaps.slice(-2);
  const rate = Math.max(Math.min(...observedRates(history).slice(-2), order), SLOWEST_RATE);
  const expected = (earlier * (second ** -rate - third ** -rate)) / (first ** -rate - second ** -rate);
  return Math.max(latest, expected, ROUNDING) * Math.max(SAFETY / ((third / second) ** rate - 1), 1);
}

/** The error to expect at a finer scale, with no margin, if the observed rate holds. */
export function likelyError(history: History, order: number, scale: number): number {
  const [coarse, fine] = history.scales.slice(-2);
  const rate = Math.max(Math.min(observedRates(history).at(-1) as number, order), SLOWEST_RATE);
  return ((history.gaps.at(-1) as number) * scale ** -rate) / (coarse ** -rate - fine ** -rate);
}
