import { InputError } from "@jumpgrid/core";
import { PivotedQr } from "./pivoted-qr.js";

export interface RankOptions {
  /** Directions weaker than this fraction of the strongest count as null, so scale rows and columns first. Default 1e-12. */
  readonly tolerance?: number;
}

/** The pseudo-inverse A⁺ of a small dense matrix, in factored form. */
export interface DenseFactors {
  readonly rank: number;
  /** A⁺·b: the shortest x among those that minimise ‖A·x − b‖. */
  solve(rightSide: ArrayLike<number>): Float64Array;
  /** eᵀ·A⁺: the weights, one for each row, that give the functional e·x of that solution from b. */
  weights(functional: ArrayLike<number>): Float64Array;
}

const DEFAULT_TOLERANCE = 1e-12;

/** Factors a row-major matrix of any shape and rank by a complete orthogonal decomposition. */
export function factorDense(
  matrix: ArrayLike<number>,
  rows: number,
  columns: number,
  { tolerance = DEFAULT_TOLERANCE }: RankOptions = {},
): DenseFactors {
  // Factor whichever of A and Aᵀ is tall: at full rank it needs no second decomposition.
  const tall = rows >= columns;
  const { entries, scale } = normalized(matrix, rows, columns, tall);
  const qr = new PivotedQr(entries, Math.min(rows, columns), Math.max(rows, columns), tolerance);
  const { rank, count, length, order } = qr;
  const second = rank < count ? factorTrapezium(qr) : undefined;
  const work = new Float64Array(length);
  const spare = second ? new Float64Array(count) : work;

  const shorten = (vector: ArrayLike<number>): Float64Array => {
    for (let i = 0; i < length; i++) work[i] = scale * vector[i];
    qr.applyQTransposed(work);
    if (second) {
      for (let k = 0; k < count; k++) spare[k] = k < second.rank ? work[second.order[k]] : 0;
      second.solveRTransposed(spare);
      second.applyQ(spare);
    } else qr.solveR(work);
    const result = new Float64Array(count);
    for (let k = 0; k < count; k++) result[order[k]] = spare[k];
    return result;
  };
  const lengthen = (vector: ArrayLike<number>): Float64Array => {
    const result = new Float64Array(length);
    const pivoted = second ? spare : result;
    for (let k = 0; k < count; k++) pivoted[k] = scale * vector[order[k]];
    if (second) {
      second.applyQTransposed(spare);
      second.solveR(spare);
      for (let k = 0; k < second.rank; k++) result[second.order[k]] = spare[k];
    } else qr.solveRTransposed(result);
    qr.applyQ(result);
    return result;
  };
  return tall ? { rank, solve: shorten, weights: lengthen } : { rank, solve: lengthen, weights: shorten };
}

/** The Moore-Penrose inverse, row-major with `columns` rows. For a few of its rows, `factorDense` is quicker. */
export function pseudoInverse(
  matrix: ArrayLike<number>,
  rows: number,
  columns: number,
  options?: RankOptions,
): { inverse: Float64Array; rank: number } {
  const factors = factorDense(matrix, rows, columns, options);
  const inverse = new Float64Array(columns * rows);
  const unit = new Float64Array(columns);
  for (let j = 0; j < columns; j++) {
    unit.fill(0)[j] = 1;
    inverse.set(factors.weights(unit), j * rows);
  }
  return { inverse, rank: factors.rank };
}

/** An orthonormal basis of the vectors x with A·x = 0. */
export function nullSpace(
  matrix: ArrayLike<number>,
  rows: number,
  columns: number,
  { tolerance = DEFAULT_TOLERANCE }: RankOptions = {},
): Float64Array[] {
  const qr = new PivotedQr(normalized(matrix, rows, columns, false).entries, rows, columns, tolerance);
  return Array.from({ length: columns - qr.rank }, (_, k) => {
    const vector = new Float64Array(columns);
    vector[qr.rank + k] = 1;
    qr.applyQ(vector);
    return vector;
  });
}

/** The QR factors of the transpose of R's nonzero rows. */
function factorTrapezium(qr: PivotedQr): PivotedQr {
  const { rank, count } = qr;
  const entries = new Float64Array(rank * count);
  for (let i = 0; i < rank; i++) for (let j = i; j < count; j++) entries[i * count + j] = qr.upper(i, j);
  return new PivotedQr(entries, rank, count, 0);
}

/** A copy times `scale`, a power of two that keeps the squares of its entries in range. */
function normalized(
  matrix: ArrayLike<number>,
  rows: number,
  columns: number,
  transposed: boolean,
): { entries: Float64Array; scale: number } {
  if (matrix.length < rows * columns) {
    throw new InputError(`a ${rows} × ${columns} matrix needs ${rows * columns} entries, not ${matrix.length}`);
  }
  let largest = 0;
  for (let e = 0; e < rows * columns; e++) largest = Math.max(largest, Math.abs(matrix[e]));
  const scale = largest > 0 ? 2 ** -Math.round(Math.log2(largest)) : 1;
  const entries = new Float64Array(rows * columns);
  const rowStride = transposed ? 1 : columns;
  const columnStride = transposed ? rows : 1;
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) entries[i * rowStride + j * columnStride] = scale * matrix[i * columns + j];
  }
  return { entries, scale };
}
