import { SUPERSCRIPTS } from "./text.js";

export type Range = readonly [number, number];

export interface Axis {
  /** The quantity that the ticks give, such as `x`, `x / 10⁻⁹` or `(u − 300) / 10⁻⁶`. */
  readonly label: string;
  /** Each tick's place, from 0 at the low end to 1 at the high end, and its text. */
  readonly ticks: readonly { readonly fraction: number; readonly text: string }[];
}

/** Values that agree to this relative difference are one constant, blurred by rounding. */
const ROUNDING = 1e-13;
/** A range that lies this many of its own lengths from zero is labelled as differences from an offset. */
const FAR_FROM_ZERO = 1e4;
/** Rounding widens a step by 5/3 at most, so this leaves every axis two ticks. */
const FEWEST_INTERVALS = 3.4;

/** The least and greatest finite value; a constant is put in the middle of a range of its own size. */
export function rangeOf(values: ArrayLike<number>): Range {
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i])) continue;
    low = Math.min(low, values[i]);
    high = Math.max(high, values[i]);
  }
  const magnitude = Math.max(high, -low);
  if (!(magnitude > 0)) return [-1, 1];
  return high - low > ROUNDING * magnitude ? [low, high] : [low - magnitude / 2, high + magnitude / 2];
}

/** Ticks at multiples of 1, 2 or 5 times a power of ten, about `intervals` steps over the range. */
export function createAxis(name: string, [low, high]: Range, intervals: number): Axis {
  const span = high - low;
  const ideal = span / Math.max(intervals, FEWEST_INTERVALS);
  const decade = decadeOf(ideal);
  const multiple = [1, 2, 5].find((m) => 1.5 * m * 10 ** decade >= ideal);
  const [step, stepDecade] = multiple ? [multiple * 10 ** decade, decade] : [10 ** (decade + 1), decade + 1];

  const coarse = 10 ** (decadeOf(span) + 1);
  const offset = Math.abs(low) > FAR_FROM_ZERO * span ? Number((coarse * Math.round(low / coarse)).toPrecision(15)) : 0;
  const [from, to] = [low - offset, high - offset];
  const leading = decadeOf(Math.max(-from, to));
  const exponent = leading < -2 || leading > 3 ? leading : 0;

  const ticks = [];
  const slack = 1e-4; // of a step, so that rounding does not lose a tick at either end
  for (let n = Math.ceil(from / step - slack); n <= to / step + slack; n++) {
    const text = ((n * step) / 10 ** exponent).toFixed(Math.max(exponent - stepDecade, 0));
    ticks.push({ fraction: (n * step - from) / span, text: text.replace("-", "−") });
  }
  const shifted = offset === 0 ? name : `${name} ${offset > 0 ? "−" : "+"} ${Math.abs(offset)}`;
  if (exponent === 0) return { label: shifted, ticks };
  return { label: `${offset === 0 ? name : `(${shifted})`} / 10${superscript(exponent)}`, ticks };
}

function decadeOf(value: number): number {
  return Math.floor(Math.log10(value));
}

function superscript(integer: number): string {
  return String(integer).replace(/./g, (character) => SUPERSCRIPTS["0123456789-".indexOf(character)]);
}
