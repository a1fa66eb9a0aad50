import { complex, type Complex } from "@jumpgrid/core/complex";

/**
 * A complex function's value, gradient and second derivatives (xx, yy, zz, xy, xz, yz) at a point: ten real parts,
 * and from `IMAGINARY` on ten imaginary ones.
 */
export type Jet = Float64Array;

export const IMAGINARY = 10;
export const GRADIENT = 1;
export const HESSIAN = 4;
/** The axes of each second derivative. */
const FIRST = [0, 1, 2, 0, 0, 1];
const SECOND = [0, 1, 2, 1, 2, 2];

export const createJet = (): Jet => new Float64Array(2 * IMAGINARY);
export const secondDerivative = (i: number, j: number): number => HESSIAN + (i === j ? i : 2 + i + j);
export const entryOf = (jet: Jet, index: number): Complex => complex(jet[index], jet[IMAGINARY + index]);

export function setEntry(jet: Jet, index: number, { re, im }: Complex): void {
  jet[index] = re;
  jet[IMAGINARY + index] = im;
}

/** out += a·b, by Leibniz's rule. */
export function addProduct(out: Jet, a: Jet, b: Jet): void {
  const hasA = hasImaginary(a);
  const hasB = hasImaginary(b);
  addRealProduct(out, 0, a, 0, b, 0, 1);
  if (hasA) addRealProduct(out, IMAGINARY, a, IMAGINARY, b, 0, 1);
  if (hasB) addRealProduct(out, IMAGINARY, a, 0, b, IMAGINARY, 1);
  if (hasA && hasB) addRealProduct(out, 0, a, IMAGINARY, b, IMAGINARY, -1);
}

function hasImaginary(jet: Jet): boolean {
  for (let index = IMAGINARY; index < jet.length; index++) if (jet[index] !== 0) return true;
  return false;
}

function addRealProduct(out: Jet, o: number, a: Jet, p: number, b: Jet, q: number, sign: number): void {
  out[o] += sign * a[p] * b[q];
  for (let k = GRADIENT; k < IMAGINARY; k++) out[o + k] += sign * (a[p] * b[q + k] + a[p + k] * b[q]);
  for (let k = 0; k < FIRST.length; k++) {
    const i = GRADIENT + FIRST[k];
    const j = GRADIENT + SECOND[k];
    out[o + HESSIAN + k] += sign * (a[p + i] * b[q + j] + a[p + j] * b[q + i]);
  }
}

/** out = f(inner), by the chain rule, from f and its first two derivatives. */
export function compose(out: Jet, inner: Jet, f: Complex, slope: Complex, bend: Complex): void {
  setEntry(out, 0, f);
  for (let k = GRADIENT; k < IMAGINARY; k++) {
    out[k] = slope.re * inner[k] - slope.im * inner[IMAGINARY + k];
    out[IMAGINARY + k] = slope.re * inner[IMAGINARY + k] + slope.im * inner[k];
  }
  for (let k = 0; k < FIRST.length; k++) {
    const i = GRADIENT + FIRST[k];
    const j = GRADIENT + SECOND[k];
    const re = inner[i] * inner[j] - inner[IMAGINARY + i] * inner[IMAGINARY + j];
    const im = inner[i] * inner[IMAGINARY + j] + inner[IMAGINARY + i] * inner[j];
    out[HESSIAN + k] += bend.re * re - bend.im * im;
    out[IMAGINARY + HESSIAN + k] += bend.re * im + bend.im * re;
  }
}

/** The same for a real f and a real inner function. It leaves the imaginary parts of `out` alone. */
export function composeReal(out: Jet, inner: Jet, f: number, slope: number, bend: number): void {
  out[0] = f;
  for (let k = GRADIENT; k < IMAGINARY; k++) out[k] = slope * inner[k];
  for (let k = 0; k < FIRST.length; k++)
    out[HESSIAN + k] += bend * inner[GRADIENT + FIRST[k]] * inner[GRADIENT + SECOND[k]];
}

/** The jet of tᵀ·matrix·t for a symmetric matrix. */
export function quadraticForm(matrix: readonly (readonly Complex[])[]): Kernel {
  const jet = createJet();
  matrix.forEach((row, i) =>
    row.forEach(({ re, im }, j) => setEntry(jet, secondDerivative(i, j), complex(2 * re, 2 * im))),
  );
  return (t) => {
    const x = t[0];
    const y = t[1];
    const z = t[2];
    for (let part = 0; part <= IMAGINARY; part += IMAGINARY) {
      const h = part + HESSIAN;
      const g = part + GRADIENT;
      jet[g] = jet[h] * x + jet[h + 3] * y + jet[h + 4] * z;
      jet[g + 1] = jet[h + 3] * x + jet[h + 1] * y + jet[h + 5] * z;
      jet[g + 2] = jet[h + 4] * x + jet[h + 5] * y + jet[h + 2] * z;
      jet[part] = 0.5 * (jet[g] * x + jet[g + 1] * y + jet[g + 2] * z);
    }
    return jet;
  };
}

/** The jet of a function at t, written to the same array by every call. */
export type Kernel = (t: readonly number[]) => Jet;
