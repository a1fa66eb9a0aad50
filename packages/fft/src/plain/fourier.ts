import { InputError } from "@jumpgrid/core";
import FFT from "fft.js";
import { rootsOfUnity } from "../roots.js";

/** yₖ = Σ xⱼ exp(−2πi·jk/n), for any number of complex values given as (real, imaginary) pairs. */
export function fourierTransform(values: ArrayLike<number>): Float64Array {
  const n = values.length / 2;
  if (!Number.isInteger(n) || n < 1) {
    throw new InputError(`complex values come in (real, imaginary) pairs, but there are ${values.length} numbers`);
  }
  if (n === 1) return Float64Array.from(values);
  if ((n & (n - 1)) !== 0) return bluestein(values, n);
  const result = new Float64Array(2 * n);
  new FFT(n).transform(result, values);
  return result;
}

/** Since 2jk = j² + k² − (k − j)², the transform is a convolution with a chirp, which may be padded to a power of two. */
function bluestein(values: ArrayLike<number>, n: number): Float64Array {
  const padded = 2 ** Math.ceil(Math.log2(2 * n - 1));
  const roots = rootsOfUnity(2 * n);
  const chirp = new Float64Array(2 * n);
  const [signal, kernel, first, second] = Array.from({ length: 4 }, () => new Float64Array(2 * padded));
  for (let j = 0, square = 0; j < n; square = (square + 2 * j + 1) % (2 * n), j++) {
    const mirror = (padded - j) % padded;
    chirp[2 * j] = kernel[2 * j] = kernel[2 * mirror] = roots[2 * square];
    chirp[2 * j + 1] = roots[2 * square + 1];
    kernel[2 * j + 1] = kernel[2 * mirror + 1] = -roots[2 * square + 1];
  }
  signal.set(product(chirp, values));
  const fft = new FFT(padded);
  fft.transform(first, signal);
  fft.transform(second, kernel);
  fft.inverseTransform(signal, product(first, second));
  return product(chirp, signal);
}

/** Entry by entry, over the length of `a`. */
function product(a: Float64Array, b: ArrayLike<number>): Float64Array {
  const result = new Float64Array(a.length);
  for (let j = 0; j < a.length; j += 2) {
    result[j] = a[j] * b[j] - a[j + 1] * b[j + 1];
    result[j + 1] = a[j] * b[j + 1] + a[j + 1] * b[j];
  }
  return result;
}
