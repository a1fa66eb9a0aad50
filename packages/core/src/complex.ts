import type { Field, SurfaceField } from "./problem.js";

export interface Complex {
  readonly re: number;
  readonly im: number;
}

export const complex = (re: number, im = 0): Complex => ({ re, im });
export const ZERO = complex(0);
export const ONE = complex(1);

export const isZero = (a: Complex): boolean => a.re === 0 && a.im === 0;
export const modulus = (a: Complex): number => (a.im === 0 ? Math.abs(a.re) : Math.hypot(a.re, a.im));
export const plus = (a: Complex, b: Complex): Complex => complex(a.re + b.re, a.im + b.im);
export const minus = (a: Complex, b: Complex): Complex => complex(a.re - b.re, a.im - b.im);
export const scaled = (a: Complex, factor: number): Complex => complex(a.re * factor, a.im * factor);
export const times = (a: Complex, b: Complex): Complex => complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);

/** a / b. The divisor is not squared, so it may be as large or as small as any number. */
export function over(a: Complex, b: Complex): Complex {
  if (b.im === 0) return complex(a.re / b.re, a.im / b.re);
  const size = modulus(b);
  const { re, im } = times(a, complex(b.re / size, -b.im / size));
  return complex(re / size, im / size);
}

/** The root whose real part is not negative. */
export function sqrt(a: Complex): Complex {
  const larger = Math.sqrt((modulus(a) + Math.abs(a.re)) / 2);
  const smaller = larger > 0 ? Math.abs(a.im) / (2 * larger) : 0;
  const sign = a.im < 0 ? -1 : 1;
  return a.re >= 0 ? complex(larger, sign * smaller) : complex(smaller, sign * larger);
}

export function exp({ re, im }: Complex): Complex {
  const size = Math.exp(re);
  return im === 0 ? complex(size) : complex(size * Math.cos(im), size * Math.sin(im));
}

export const log = (a: Complex): Complex => complex(Math.log(modulus(a)), Math.atan2(a.im, a.re));

/** Σ aᵢ·bᵢ, without conjugation. */
export const dot = (a: readonly Complex[], b: readonly Complex[]): Complex =>
  a.reduce((sum, entry, i) => plus(sum, times(entry, b[i])), ZERO);

/** Σ aᵢ·directionᵢ. */
export const along = (a: readonly Complex[], direction: readonly number[]): Complex =>
  a.reduce((sum, entry, i) => plus(sum, scaled(entry, direction[i])), ZERO);

export function valueAt(field: Field, [x, y, z]: readonly number[]): Complex {
  return complex(field.at(x, y, z), field.imaginary?.at(x, y, z));
}

/** A point of a surface, and the unit normal there. */
export type SurfacePoint = Readonly<Record<"x" | "y" | "z" | "nx" | "ny" | "nz", number>>;

export function valueOn(field: SurfaceField, { x, y, z, nx, ny, nz }: SurfacePoint): Complex {
  return complex(field(x, y, z, nx, ny, nz), field.imaginary?.(x, y, z, nx, ny, nz));
}
