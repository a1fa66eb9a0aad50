import type { Field, SurfaceField } from "@jumpgrid/core";

export interface Complex {
  readonly re: number;
  readonly im: number;
}

export const complex = (re: number, im = 0): Complex => ({ re, im });
export const ONE = complex(1);
export const ZERO = complex(0);

export const plus = (a: Complex, b: Complex): Complex => complex(a.re + b.re, a.im + b.im);
export const scaled = (a: Complex, factor: number): Complex => complex(a.re * factor, a.im * factor);
export const times = (a: Complex, b: Complex): Complex => complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
export const modulus = (a: Complex): number => (a.im === 0 ? Math.abs(a.re) : Math.hypot(a.re, a.im));

export function over(a: Complex, b: Complex): Complex {
  const size = modulus(b);
  return scaled(times(a, complex(b.re / size, -b.im / size)), 1 / size);
}

export function valueAt(field: Field, [x, y, z]: readonly number[]): Complex {
  return complex(field.at(x, y, z), field.imaginary?.at(x, y, z));
}

/** A point of a surface, and the unit normal there. */
export type SurfacePoint = Readonly<Record<"x" | "y" | "z" | "nx" | "ny" | "nz", number>>;

export function valueOn(field: SurfaceField, { x, y, z, nx, ny, nz }: SurfacePoint): Complex {
  return complex(field(x, y, z, nx, ny, nz), field.imaginary?.(x, y, z, nx, ny, nz));
}
