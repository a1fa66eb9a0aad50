import type { Problem } from "@jumpgrid/core";
import type { Complex } from "@jumpgrid/core/complex";

/** Σ coefficient[d]·(derivative d of u), with derivatives numbered as in `DERIVATIVES` and lengths in `fitUnits`. */
export interface Combination {
  readonly real: readonly number[];
  readonly imaginary?: readonly number[];
  /** The size of the coefficients, by which a fit balances the equation against others. */
  readonly size: number;
}

/** A linear relation at one point: the sum of a combination for each side equals the datum. */
export interface Equation {
  /** One side, or at an interface the sides before and after the crossing. */
  readonly sides: readonly Combination[];
  readonly datum: Complex;
  /** Whether this is the differential equation, whose datum is the source. */
  readonly differential: boolean;
  /** The datum in a problem with the same operator. */
  datumIn(problem: Problem): Complex;
}

export function equationOf(
  problem: Problem,
  sides: readonly Combination[],
  datumIn: Equation["datumIn"],
  differential = false,
): Equation {
  return { sides, datum: datumIn(problem), differential, datumIn };
}

/** The combination value·u + Σ slopes[axis]·∂u/∂axis. */
export function firstOrder(value: Complex, slopes: readonly Complex[]): Combination {
  const real = [value.re];
  let size = Math.hypot(value.re, value.im);
  let isReal = value.im === 0;
  for (const slope of slopes) {
    real.push(slope.re);
    size = Math.hypot(size, slope.re, slope.im);
    isReal &&= slope.im === 0;
  }
  return { real, imaginary: isReal ? undefined : [value, ...slopes].map(({ im }) => im), size };
}
