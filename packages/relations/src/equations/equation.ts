import type { Field, Problem, SurfaceField } from "@jumpgrid/core";

/** Real and imaginary part. */
export type Complex = readonly [number, number];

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

export function fieldAt(field: Field, x: number, y: number, z: number): Complex {
  return [field.at(x, y, z), field.imaginary?.at(x, y, z) ?? 0];
}

export function surfaceFieldAt(field: SurfaceField, place: Parameters<SurfaceField>): Complex {
  return [field(...place), field.imaginary?.(...place) ?? 0];
}

export function times([a, b]: Complex, [c, d]: Complex): Complex {
  return [a * c - b * d, a * d + b * c];
}

/** The combination value·u + Σ slopes[axis]·∂u/∂axis. */
export function firstOrder(value: Complex, slopes: readonly Complex[]): Combination {
  const real = [value[0]];
  let [size, isReal] = [Math.hypot(value[0], value[1]), value[1] === 0];
  for (const slope of slopes) {
    real.push(slope[0]);
    size = Math.hypot(size, slope[0], slope[1]);
    isReal &&= slope[1] === 0;
  }
  return { real, imaginary: isReal ? undefined : [value, ...slopes].map((term) => term[1]), size };
}
