import { InputError } from "@jumpgrid/core";

/** A pivot is lost once it is under this fraction of the terms that were summed to make it. */
const CANCELLATION = 1e-14;

/**
 * Solves A·X = B by elimination with scaled partial pivoting. All are row-major: A is `size` × `size`, and B and X have
 * `size` rows and any number of columns. Returns undefined if A is singular to rounding, whatever its scaling.
 */
export function solveDense(
  matrix: ArrayLike<number>,
  rightSides: ArrayLike<number>,
  size: number = Math.sqrt(matrix.length),
): Float64Array | undefined {
  if (size === 0) return new Float64Array(0);
  const count = rightSides.length / size;
  if (!Number.isInteger(size) || !Number.isInteger(count) || matrix.length !== size * size) {
    throw new InputError("solveDense needs a square matrix, and right sides with as many rows");
  }
  const a = new Float64Array(matrix);
  const x = new Float64Array(rightSides);
  for (let i = 0; i < size; i++) {
    let largest = 0;
    for (let j = 0; j < size; j++) largest = Math.max(largest, Math.abs(a[i * size + j]));
    const scale = 2 ** -Math.round(Math.log2(largest));
    for (let j = 0; j < size; j++) a[i * size + j] *= scale;
    for (let j = 0; j < count; j++) x[i * count + j] *= scale;
  }
  for (let k = 0; k < size; k++) {
    let best = k;
    for (let i = k + 1; i < size; i++) if (Math.abs(a[i * size + k]) > Math.abs(a[best * size + k])) best = i;
    swapRows(a, size, k, best);
    swapRows(x, count, k, best);
    const pivot = a[k * size + k];
    let terms = 0;
    for (let j = 0; j < k; j++) terms += Math.abs(a[k * size + j] * a[j * size + k]);
    if (!(Math.abs(pivot) > CANCELLATION * terms)) return undefined;
    for (let i = k + 1; i < size; i++) {
      a[i * size + k] /= pivot;
      const factor = a[i * size + k];
      if (factor === 0) continue;
      for (let j = k + 1; j < size; j++) a[i * size + j] -= factor * a[k * size + j];
      for (let j = 0; j < count; j++) x[i * count + j] -= factor * x[k * count + j];
    }
  }
  for (let k = size - 1; k >= 0; k--) {
    for (let j = 0; j < count; j++) {
      let sum = x[k * count + j];
      for (let i = k + 1; i < size; i++) sum -= a[k * size + i] * x[i * count + j];
      x[k * count + j] = sum / a[k * size + k];
    }
  }
  return x;
}

function swapRows(entries: Float64Array, width: number, first: number, second: number): void {
  for (let j = 0; j < width; j++) {
    const kept = entries[first * width + j];
    entries[first * width + j] = entries[second * width + j];
    entries[second * width + j] = kept;
  }
}
