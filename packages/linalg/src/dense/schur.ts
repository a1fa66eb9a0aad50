import { ConvergenceError, InputError } from "@jumpgrid/core";

/** The entries of a complex vector, or those of a matrix row by row. */
export interface ComplexArray {
  readonly real: Float64Array;
  readonly imaginary: Float64Array;
}

/** A = Uᴴ·T·U, with U unitary and T upper triangular. The diagonal of T holds the eigenvalues. */
export interface SchurForm {
  readonly size: number;
  readonly triangular: ComplexArray;
  readonly unitary: ComplexArray;
}

const MOST_SWEEPS = 100;
/** Every so many sweeps without a deflation, an arbitrary shift breaks any cycle. */
const SWEEPS_BEFORE_KICK = 10;

/** The complex Schur form of a square row-major matrix, by the shifted QR algorithm. */
export function schur(real: ArrayLike<number>, imaginary?: ArrayLike<number>): SchurForm {
  const triangular = copyOf(real, imaginary);
  const size = Math.sqrt(real.length);
  const unitary = { real: new Float64Array(size * size), imaginary: new Float64Array(size * size) };
  for (let i = 0; i < size; i++) unitary.real[i * (size + 1)] = 1;
  triangularise(triangular, size, unitary);
  return { size, triangular, unitary };
}

/** The eigenvalues of any square row-major matrix, in no particular order. */
export function denseEigenvalues(real: ArrayLike<number>, imaginary?: ArrayLike<number>): ComplexArray {
  const matrix = copyOf(real, imaginary);
  const size = Math.sqrt(real.length);
  triangularise(matrix, size);
  const diagonal = (part: Float64Array): Float64Array => part.filter((_, entry) => entry % (size + 1) === 0);
  return { real: diagonal(matrix.real), imaginary: diagonal(matrix.imaginary) };
}

function copyOf(real: ArrayLike<number>, imaginary: ArrayLike<number> = new Float64Array(real.length)): ComplexArray {
  const copy = { real: Float64Array.from(real), imaginary: Float64Array.from(imaginary) };
  const isSquare = Number.isInteger(Math.sqrt(real.length)) && imaginary.length === real.length;
  if (!isSquare || !copy.real.every(Number.isFinite) || !copy.imaginary.every(Number.isFinite)) {
    throw new InputError("eigenvalues need a square matrix of finite entries");
  }
  return copy;
}

/** Without `unitary`, only the diagonal comes out right. */
function triangularise(matrix: ComplexArray, n: number, unitary?: ComplexArray): void {
  const { real, imaginary } = matrix;
  const modulus = (entry: number): number => Math.abs(real[entry]) + Math.abs(imaginary[entry]);
  const rotation = new Rotation();
  let [low, high] = [0, n - 1];
  /** The similarity by `rotation` on rows and columns k and k + 1, whose entries lie within these limits. */
  const rotate = (k: number, firstColumn: number, lastRow: number): void => {
    const [top, right] = unitary ? [0, n - 1] : [low, high];
    rotation.apply(matrix, k * n + firstColumn, n, 1, right - firstColumn + 1, 1);
    rotation.apply(matrix, top * n + k, 1, n, lastRow - top + 1, -1);
    if (unitary) rotation.apply(unitary, k * n, n, 1, n, 1);
  };
  const annihilate = (row: number, column: number, lastRow: number): void => {
    const entry = row * n + column;
    if (modulus(entry) === 0) return;
    rotation.aim(real[entry - n], imaginary[entry - n], real[entry], imaginary[entry]);
    rotate(row - 1, column, lastRow);
    real[entry] = imaginary[entry] = 0;
  };

  for (let column = 0; column < n - 2; column++) {
    for (let row = n - 1; row > column + 1; row--) annihilate(row, column, n - 1);
  }
  let meanEntry = 0;
  for (let entry = 0; entry < n * n; entry++) meanEntry += modulus(entry) / (n * n);
  for (let sweeps = 0; high > 0;) {
    for (low = high; low > 0; low--) {
      const below = low * (n + 1) - 1;
      if (modulus(below) > Number.EPSILON * Math.max(modulus(below - n) + modulus(below + 1), meanEntry)) continue;
      real[below] = imaginary[below] = 0;
      break;
    }
    if (low === high) {
      high--;
      sweeps = 0;
      continue;
    }
    if (++sweeps > MOST_SWEEPS) throw new ConvergenceError("the QR algorithm did not converge", sweeps, NaN);
    const [first, last] = [low * (n + 1), high * (n + 1)];
    const [p, q] =
      sweeps % SWEEPS_BEFORE_KICK === 0
        ? [real[last] + 0.75 * modulus(last - 1), imaginary[last] + 0.4 * modulus(last - 1)]
        : wilkinsonShift(matrix, last, n);
    rotation.aim(real[first] - p, imaginary[first] - q, real[first + n], imaginary[first + n]);
    rotate(low, low, Math.min(low + 2, high));
    for (let row = low + 2; row <= high; row++) annihilate(row, row - 2, Math.min(row + 1, high));
  }
}

/** The eigenvalue of the block [a b; c d] that is nearer to d, which is entry `last`. */
function wilkinsonShift({ real, imaginary }: ComplexArray, last: number, n: number): [number, number] {
  const entries = [last - n - 1, last - n, last - 1, last].flatMap((entry) => [real[entry], imaginary[entry]]);
  const scale = Math.hypot(...entries);
  const [ar, ai, br, bi, cr, ci, dr, di] = entries.map((value) => value / scale);
  // It is d + t ∓ √(t² + bc), with t = (a − d)/2.
  const [tr, ti] = [(ar - dr) / 2, (ai - di) / 2];
  const [xr, xi] = [tr * tr - ti * ti + br * cr - bi * ci, 2 * tr * ti + br * ci + bi * cr];
  const larger = Math.sqrt((Math.hypot(xr, xi) + Math.abs(xr)) / 2);
  const smaller = larger > 0 ? xi / (2 * larger) : 0;
  const [rr, ri] = xr >= 0 ? [larger, smaller] : [smaller, larger];
  const sign = tr * rr + ti * ri >= 0 ? -1 : 1;
  return [scale * (dr + tr + sign * rr), scale * (di + ti + sign * ri)];
}

/** The plane rotation [c s; −s̄ c], with c real. */
class Rotation {
  #cos = 1;
  #sinReal = 0;
  #sinImaginary = 0;

  /** Makes it map (x, y), where y ≠ 0, to a multiple of (1, 0). */
  aim(xr: number, xi: number, yr: number, yi: number): void {
    const first = Math.hypot(xr, xi);
    const length = Math.hypot(first, yr, yi);
    const [pr, pi] = first > 0 ? [xr / first, xi / first] : [1, 0];
    this.#cos = first / length;
    this.#sinReal = (pr * yr + pi * yi) / length;
    this.#sinImaginary = (pi * yr - pr * yi) / length;
  }

  /** Rotates `count` pairs of entries that lie `gap` apart; by the conjugate if `sign` is −1. */
  apply(
    { real, imaginary }: ComplexArray,
    start: number,
    gap: number,
    step: number,
    count: number,
    sign: number,
  ): void {
    const c = this.#cos;
    const sr = this.#sinReal;
    const si = sign * this.#sinImaginary;
    for (let x = start, end = start + count * step; x < end; x += step) {
      const xr = real[x];
      const xi = imaginary[x];
      const yr = real[x + gap];
      const yi = imaginary[x + gap];
      real[x] = c * xr + sr * yr - si * yi;
      imaginary[x] = c * xi + sr * yi + si * yr;
      real[x + gap] = c * yr - sr * xr - si * xi;
      imaginary[x + gap] = c * yi - sr * xi + si * xr;
    }
  }
}
