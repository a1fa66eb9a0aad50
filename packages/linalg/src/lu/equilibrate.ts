import { InputError, type SparseMatrix } from "@jumpgrid/core";

/** The diagonals of R and C, which bring the absolute row sums of R·A, and the column maxima of R·A·C, near 1. */
export interface Scaling {
  readonly rows: Float64Array;
  readonly columns: Float64Array;
}

/** Scales by powers of two, which round nothing. Sums keep a full row from outgrowing every pivot before it. */
export function equilibrate({ size, rowStarts, columns, values }: SparseMatrix): Scaling {
  const rows = new Float64Array(size);
  const columnSizes = new Float64Array(size);
  for (let row = 0; row < size; row++) {
    let sum = 0;
    for (let e = rowStarts[row]; e < rowStarts[row + 1]; e++) sum += Math.abs(values[e]);
    rows[row] = reciprocal(sum, "row", row);
    for (let e = rowStarts[row]; e < rowStarts[row + 1]; e++) {
      columnSizes[columns[e]] = Math.max(columnSizes[columns[e]], rows[row] * Math.abs(values[e]));
    }
  }
  return { rows, columns: columnSizes.map((largest, column) => reciprocal(largest, "column", column)) };
}

function reciprocal(magnitude: number, kind: string, index: number): number {
  if (magnitude === 0) throw new InputError(`the matrix is singular: ${kind} ${index} is zero`);
  return 2 ** Math.min(-Math.round(Math.log2(magnitude)), 1023);
}
