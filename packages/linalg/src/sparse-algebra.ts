import { InputError } from "@jumpgrid/core";
import type { RectangularMatrix } from "./sparse-builder.js";

/** Sets y = A·x. */
export function multiplySparse(matrix: RectangularMatrix, x: Float64Array, y: Float64Array): void {
  const { size, rowStarts, columns, values } = matrix;
  for (let row = 0, e = 0; row < size; row++) {
    let sum = 0;
    for (const end = rowStarts[row + 1]; e < end; e++) sum += values[e] * x[columns[e]];
    y[row] = sum;
  }
}

/** Adds factor·A·x to y. */
export function addSparseProduct(matrix: RectangularMatrix, x: Float64Array, y: Float64Array, factor = 1): void {
  const { size, rowStarts, columns, values } = matrix;
  for (let row = 0, e = 0; row < size; row++) {
    let sum = 0;
    for (const end = rowStarts[row + 1]; e < end; e++) sum += values[e] * x[columns[e]];
    y[row] += factor * sum;
  }
}

export function transposeSparse(matrix: RectangularMatrix): Required<RectangularMatrix> {
  const { size, columnCount = size } = matrix;
  const count = matrix.rowStarts[size];
  const rowStarts = new Int32Array(columnCount + 1);
  for (let e = 0; e < count; e++) rowStarts[matrix.columns[e] + 1]++;
  for (let row = 0; row < columnCount; row++) rowStarts[row + 1] += rowStarts[row];
  const next = rowStarts.slice();
  const columns = new Int32Array(count);
  const values = new Float64Array(count);
  for (let row = 0; row < size; row++) {
    for (let e = matrix.rowStarts[row]; e < matrix.rowStarts[row + 1]; e++) {
      const place = next[matrix.columns[e]]++;
      columns[place] = row;
      values[place] = matrix.values[e];
    }
  }
  return { size: columnCount, columnCount: size, rowStarts, columns, values };
}

/** The product left·right, by Gustavson's algorithm. */
export function sparseProduct(left: RectangularMatrix, right: RectangularMatrix): Required<RectangularMatrix> {
  const { size, columnCount: inner = size } = left;
  if (inner !== right.size) throw new InputError(`cannot multiply ${inner} columns by ${right.size} rows`);
  const { columnCount = inner, rowStarts: rightStarts, columns: rightColumns, values: rightValues } = right;
  const rowStarts = productRowStarts(left, right, columnCount);
  const columns = new Int32Array(rowStarts[size]);
  const values = new Float64Array(rowStarts[size]);
  const latestEntry = new Int32Array(columnCount).fill(-1);
  for (let row = 0, count = 0; row < size; row++) {
    const start = count;
    for (let e = left.rowStarts[row]; e < left.rowStarts[row + 1]; e++) {
      const factor = left.values[e];
      const middle = left.columns[e];
      for (let f = rightStarts[middle], end = rightStarts[middle + 1]; f < end; f++) {
        const column = rightColumns[f];
        if (latestEntry[column] < start) {
          latestEntry[column] = count;
          columns[count++] = column;
        }
        values[latestEntry[column]] += factor * rightValues[f];
      }
    }
  }
  return { size, columnCount, rowStarts, columns, values };
}

function productRowStarts(left: RectangularMatrix, right: RectangularMatrix, columnCount: number): Int32Array {
  const rowStarts = new Int32Array(left.size + 1);
  const latestRow = new Int32Array(columnCount).fill(-1);
  for (let row = 0, count = 0; row < left.size; row++) {
    for (let e = left.rowStarts[row]; e < left.rowStarts[row + 1]; e++) {
      const middle = left.columns[e];
      for (let f = right.rowStarts[middle], end = right.rowStarts[middle + 1]; f < end; f++) {
        if (latestRow[right.columns[f]] !== row) count++;
        latestRow[right.columns[f]] = row;
      }
    }
    rowStarts[row + 1] = count;
  }
  return rowStarts;
}
