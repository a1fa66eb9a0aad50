import { taylorExponents } from "@jumpgrid/core";
import { type Product, scaled, type Tape, type Term, ZERO } from "./tape.js";

/** Taylor coefficients ∂ₓᵐ∂ᵧⁿf/(m!·n!) by rising degree: 1, x, y, x², xy, y², … Those beyond the end are 0. */
export type Series = readonly Term[];

/** The powers of x and of y in a monomial, or the coordinates of a point. */
export type Pair = readonly [number, number];

export const termCount = (degree: number): number => ((degree + 1) * (degree + 2)) / 2;

/** The place of xᵐyⁿ in a series. */
export const indexOf = (m: number, n: number): number => termCount(m + n - 1) + n;

export const coefficient = (series: Series, m: number, n: number): Term => series[indexOf(m, n)] ?? ZERO;

/** The monomials up to a degree, in the order of a series. */
export const monomials = (degree: number): readonly Pair[] => taylorExponents(2, degree) as readonly Pair[];

/** The monomials that divide xᵐyⁿ. */
export function divisors(m: number, n: number): Pair[] {
  return monomials(m + n).filter(([i, j]) => i <= m && j <= n);
}

export function derivative(series: Series, axis: number, degree: number): Series {
  return monomials(degree).map(([m, n]) =>
    axis === 0 ? scaled(m + 1, coefficient(series, m + 1, n)) : scaled(n + 1, coefficient(series, m, n + 1)),
  );
}

/** Long division up to a degree. */
export function quotient(tape: Tape, above: Series, below: Series, degree: number): Series {
  const inverse = tape.reciprocal(below[0]);
  const result: Term[] = [];
  for (const [m, n] of monomials(degree)) {
    const known = divisors(m, n)
      .slice(1)
      .map(([i, j]): Product => [-1, coefficient(below, i, j), coefficient(result, m - i, n - j)]);
    result.push(tape.sum([[1, inverse, tape.sum([[1, coefficient(above, m, n)], ...known])]]));
  }
  return result;
}
