// Small upper triangular matrices, stored by rows that are `width` apart.

/**
 * The R with Rᵀ·R = G. A column whose pivot is below `floor` times its diagonal entry depends on the earlier ones, and
 * its row of R is 0.
 */
export function choleskyFactor(gram: Float64Array, size: number, width: number, floor: number): Float64Array {
  const factor = new Float64Array(size * width);
  for (let i = 0; i < size; i++) {
    const row = width * i;
    for (let j = i; j < size; j++) factor[row + j] = gram[row + j];
    for (let k = 0; k < i; k++) {
      const entry = factor[width * k + i];
      for (let j = i; j < size; j++) factor[row + j] -= entry * factor[width * k + j];
    }
    const pivot = factor[row + i];
    const scale = pivot > floor * gram[row + i] ? 1 / Math.sqrt(pivot) : 0;
    for (let j = i; j < size; j++) factor[row + j] *= scale;
  }
  return factor;
}

/** The inverse of such a factor, with rows and columns of zeros for the dependent columns. */
export function triangularInverse(factor: Float64Array, size: number, width: number): Float64Array {
  const inverse = new Float64Array(size * width);
  for (let i = size - 1; i >= 0; i--) {
    const row = width * i;
    if (factor[row + i] === 0) continue;
    inverse[row + i] = 1;
    for (let k = i + 1; k < size; k++) {
      const entry = factor[row + k];
      for (let j = k; j < size; j++) inverse[row + j] -= entry * inverse[width * k + j];
    }
    for (let j = i; j < size; j++) inverse[row + j] /= factor[row + i];
  }
  return inverse;
}

/** Overwrites x, which begins at `start`, by U·x. */
export function multiplyUpper(upper: Float64Array, size: number, x: Float64Array, start = 0): void {
  const width = upper.length / size;
  for (let i = 0; i < size; i++) {
    let sum = 0;
    for (let j = i; j < size; j++) sum += upper[width * i + j] * x[start + j];
    x[start + i] = sum;
  }
}

/** Overwrites x, which begins at `start`, by Uᵀ·x. */
export function multiplyTransposed(upper: Float64Array, size: number, x: Float64Array, start = 0): void {
  const width = upper.length / size;
  for (let j = size - 1; j >= 0; j--) {
    let sum = 0;
    for (let i = 0; i <= j; i++) sum += upper[width * i + j] * x[start + i];
    x[start + j] = sum;
  }
}
