import { f64x2, get, set, type Code } from "./wasm.js";

/*
 * eˣ = 2ᵏ eʳ, with k the integer nearest x/log 2 and |r| ≤ (log 2)/2, to within one unit in the last place.
 * It is written twice, for one number and for a SIMD pair, with the same operations in the same order.
 * 2ᵏ is applied in two halves, so that overflow and gradual underflow come out right.
 */

const [LOWEST, HIGHEST] = [-746, 710];
/** log 2 in two parts; the first is short enough for its product with k to be exact. */
const LOG2_HEAD = 0.6931471803691238;
const LOG2_TAIL = 1.9082149292705877e-10;
/** Adding this rounds to an integer, which then stands in the lowest bits. */
const ROUNDER = 1.5 * 2 ** 52;
const EXPONENT_BIAS = 1023;

/** (eʳ − 1 − r)/r² = 1/2! + r/3! + … + r¹¹/13!. */
const TAYLOR = new Float64Array(12).fill(2);
for (let n = 1; n < TAYLOR.length; n++) TAYLOR[n] = TAYLOR[n - 1] * (n + 2);
for (let n = 0; n < TAYLOR.length; n++) TAYLOR[n] = 1 / TAYLOR[n];

const HALF_RANGE = 540;
const POWERS_OF_TWO = new Float64Array(2 * HALF_RANGE + 1).fill(1);
for (let k = 1; k <= HALF_RANGE; k++) {
  POWERS_OF_TWO[HALF_RANGE + k] = 2 * POWERS_OF_TWO[HALF_RANGE + k - 1];
  POWERS_OF_TWO[HALF_RANGE - k] = 1 / POWERS_OF_TWO[HALF_RANGE + k];
}

export function exp(argument: number): number {
  const x = Math.min(Math.max(argument, LOWEST), HIGHEST);
  const k = x * Math.LOG2E + ROUNDER - ROUNDER;
  const r = x - k * LOG2_HEAD - k * LOG2_TAIL;
  const square = r * r;
  // Two terms at a time, which halves the chain of operations that wait for one another.
  let sum = TAYLOR[10] + TAYLOR[11] * r;
  for (let n = 8; n >= 0; n -= 2) sum = TAYLOR[n] + TAYLOR[n + 1] * r + square * sum;
  // What 1 + r loses to rounding joins the small terms.
  const reduced = 1 + r + (r - (1 + r - 1) + square * sum);
  const half = k * 0.5 + ROUNDER - ROUNDER;
  return reduced * POWERS_OF_TWO[HALF_RANGE + (half | 0)] * POWERS_OF_TWO[HALF_RANGE + ((k - half) | 0)];
}

/** `exp` of a pair, using five vector locals from `firstLocal` on. */
export function expOfPair(argument: Code, firstLocal: number): Code {
  const { add, subtract, multiply, constant, min, max, shiftLeft } = f64x2;
  const [X, K, R, SQUARE, HALF] = [0, 1, 2, 3, 4].map((n) => firstLocal + n);
  const times = (a: Code, factor: number): Code => multiply(a, constant(factor));
  const round = (a: Code): Code => subtract(add(a, constant(ROUNDER)), constant(ROUNDER));
  const twoToThe = (k: Code): Code => shiftLeft(add(k, constant(ROUNDER + EXPONENT_BIAS)), 52);
  const twoTerms = (n: number): Code => add(constant(TAYLOR[n]), times(get(R), TAYLOR[n + 1]));
  let sum = twoTerms(10);
  for (let n = 8; n >= 0; n -= 2) sum = add(twoTerms(n), multiply(get(SQUARE), sum));
  const linear = add(constant(1), get(R));
  const lost = subtract(get(R), subtract(linear, constant(1)));
  const reduced = add(linear, add(lost, multiply(get(SQUARE), sum)));
  return [
    ...set(X, min(max(argument, constant(LOWEST)), constant(HIGHEST))),
    ...set(K, round(times(get(X), Math.LOG2E))),
    ...set(R, subtract(subtract(get(X), times(get(K), LOG2_HEAD)), times(get(K), LOG2_TAIL))),
    ...set(SQUARE, multiply(get(R), get(R))),
    ...set(HALF, round(times(get(K), 0.5))),
    ...multiply(multiply(reduced, twoToThe(get(HALF))), twoToThe(subtract(get(K), get(HALF)))),
  ];
}
