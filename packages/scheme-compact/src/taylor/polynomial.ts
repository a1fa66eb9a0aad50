import { indexOf, type Pair } from "./series.js";

/** Coefficients in the order of a `Series`. */
export type Polynomial = readonly number[];

/** start + Σ factors[k]·parts[k] */
export function mix(parts: readonly Polynomial[], factors: ArrayLike<number>, start?: Polynomial): Polynomial {
  const sum = start?.slice() ?? parts[0].map(() => 0);
  for (let k = 0; k < parts.length; k++) for (let n = 0; n < sum.length; n++) sum[n] += factors[k] * parts[k][n];
  return sum;
}

export function valueAt(polynomial: ArrayLike<number>, [x, y]: Pair): number {
  // Each degree is summed by Horner's rule in x, with the powers of y built up on the way.
  let sum = 0;
  for (let total = 0, k = 0; k < polynomial.length; total++) {
    let part = 0;
    for (let n = 0, power = 1; n <= total; n++, power *= y) part = part * x + polynomial[k++] * power;
    sum += part;
  }
  return sum;
}

export function slopeOf(polynomial: Polynomial, axis: number): Polynomial {
  const slope = polynomial.map(() => 0);
  for (let total = 0; indexOf(total + 1, 0) < polynomial.length; total++) {
    for (let m = total, n = 0; m >= 0; m--, n++) {
      slope[indexOf(m, n)] = axis ? (n + 1) * polynomial[indexOf(m, n + 1)] : (m + 1) * polynomial[indexOf(m + 1, n)];
    }
  }
  return slope;
}

/** The gradient of a polynomial in units of h, in the problem's own units. */
export function gradientAt(polynomial: Polynomial, offset: Pair, h: number): Pair {
  return [valueAt(slopeOf(polynomial, 0), offset) / h, valueAt(slopeOf(polynomial, 1), offset) / h];
}

/** The product of two series in one variable, as long as the first. */
export function product(a: readonly number[], b: readonly number[]): number[] {
  const result = a.slice();
  for (let k = 0; k < a.length; k++) {
    let sum = 0;
    for (let n = 0; n <= k && n < b.length; n++) sum += a[k - n] * b[n];
    result[k] = sum;
  }
  return result;
}
