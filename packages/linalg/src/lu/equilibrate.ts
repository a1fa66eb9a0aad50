import { InputError, type SparseMatrix } from "@jumpgrid/core";

/** The diagonals of R and C, such that each row and column of R·A·C has its largest entry near 1. */
export interface Scaling {
  readonly rows: Float64Array;
  readonly columns: Float64Array;
}

/** Scales rows, then columns, by powers of two, which round nothing. */
export function equilibrate({ size, rowStarts, columns, values }: SparseMatrix): Scaling {
  const rows = new Float64Array(size);
  const columnSizes = new Float64Array(size);
  for (let row = 0; row < size; row++) {
    let largest = 0;
    for (let e = rowStarts[row]; e < rowStarts[row + 1]; e++) largest = Math.max(largest, Math.abs(values[e]));
    rows[row] = reciprocal(largest, "row", row);
    for (let e = rowStarts[row]; e < rowStarts[row + 1]; e++) {
      columnSizes[columns[e]] = Math.max(columnSizes[columns[e]], rows[row] * Math.abs(values[e]));
    }
  }
  return { rows, columns: columnSizes.map((largest, column) => reciprocal(largest, "column", column)) };
}

function reciprocal(largest: number, kind: string, index: number): number {
  if (largest === 0) throw new InputError(`the matrix is singular: ${kind} ${index} is zero`);
  return 2 ** Math.min(-Math.round(Math.log2(largest)), 1023);
}
