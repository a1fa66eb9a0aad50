import type { Field, SurfaceField, Triple } from "@jumpgrid/core";

export type Complex = readonly [real: number, imaginary: number];

export const ZERO: Complex = [0, 0];

export function modulus(z: Complex): number {
  return z[1] === 0 ? Math.abs(z[0]) : Math.hypot(z[0], z[1]);
}

export function sum(...terms: Complex[]): Complex {
  return terms.reduce((a, b) => [a[0] + b[0], a[1] + b[1]]);
}

export function minus(a: Complex, b: Complex): Complex {
  return [a[0] - b[0], a[1] - b[1]];
}

export function times(a: Complex, b: Complex): Complex {
  return [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];
}

export function over(z: Complex, divisor: number): Complex {
  return [z[0] / divisor, z[1] / divisor];
}

export function fieldValue(field: Field, point: Triple): Complex {
  return [field.at(...point), field.imaginary?.at(...point) ?? 0];
}

/** An absent field is 0. */
export function surfaceValue(field: SurfaceField | undefined, point: Triple, normal: Triple): Complex {
  return field ? [field(...point, ...normal), field.imaginary?.(...point, ...normal) ?? 0] : ZERO;
}
