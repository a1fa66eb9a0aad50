import type { TransformKind } from "../api.js";
import { checkTransform, termWeight } from "../kinds.js";
import { fourierTransform } from "./fourier.js";

/** The angle of term j in output k is 2π·(j + input)(k + output)/period. */
const ANGLES: Record<TransformKind, (n: number) => [period: number, input: number, output: number]> = {
  dst1: (n) => [2 * n + 2, 1, 1],
  dst2: (n) => [2 * n, 0.5, 1],
  dst3: (n) => [2 * n, 1, 0.5],
  dct1: (n) => [2 * n - 2, 0, 0],
  dct2: (n) => [2 * n, 0.5, 0],
  dct3: (n) => [2 * n, 0, 0.5],
  hartley: (n) => [n, 0, 0],
};

/** The transform of one line, in plain JavaScript. For many lines or many calls, `createTransform` is far faster. */
export function transformLine(kind: TransformKind, values: ArrayLike<number>): Float64Array {
  const n = values.length;
  checkTransform(kind, n);
  const [period, input, output] = ANGLES[kind](n);
  // Doubling an index that is offset by a half, and the period with it, leaves an ordinary Fourier sum.
  const [inputStep, outputStep] = [input, output].map((offset) => (offset === 0.5 ? 2 : 1));
  const padded = new Float64Array(2 * period * inputStep * outputStep);
  for (let j = 0; j < n; j++) padded[2 * inputStep * (j + input)] = termWeight(kind, j, n) * values[j];
  const spectrum = fourierTransform(padded);
  const [ofCosines, ofSines] = [kind.startsWith("dst") ? 0 : 1, kind.startsWith("dct") ? 0 : 1];
  return Float64Array.from({ length: n }, (_, k) => {
    const at = 2 * outputStep * (k + output);
    return ofCosines * spectrum[at] - ofSines * spectrum[at + 1];
  });
}
