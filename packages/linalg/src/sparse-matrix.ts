import { InputError, type LinearOperator, type SparseMatrix } from "@jumpgrid/core";
import { multiplySparse } from "./sparse-algebra.js";
import { checkColumn, SparseBuilder } from "./sparse-builder.js";

/** Builds a matrix row by row. Entries added to one place are summed, and columns keep the order of first mention. */
export function assembleSparse(
  size: number,
  fillRow: (row: number, add: (column: number, value: number) => void) => void,
): SparseMatrix {
  const builder = new SparseBuilder(size, 4 * size);
  const add = builder.add.bind(builder);
  for (let row = 0; row < size; row++) {
    fillRow(row, add);
    builder.endRow();
  }
  const { rowStarts, columns, values } = builder.build();
  return { size, rowStarts, columns, values };
}

/** Multiplication by a sparse matrix. */
export function sparseOperator(matrix: SparseMatrix): LinearOperator {
  return { size: matrix.size, apply: (x, y) => multiplySparse(matrix, x, y) };
}

/** Throws unless the arrays describe a square matrix of finite entries. */
export function checkSparse({ size, rowStarts, columns, values }: SparseMatrix): void {
  const rising = rowStarts.every((start, row) => (row === 0 ? start === 0 : start >= rowStarts[row - 1]));
  if (rowStarts.length !== size + 1 || !rising || rowStarts[size] > Math.min(columns.length, values.length)) {
    throw new InputError(`rowStarts must be ${size + 1} offsets that rise from 0 to the number of entries`);
  }
  for (let row = 0; row < size; row++) {
    for (let e = rowStarts[row]; e < rowStarts[row + 1]; e++) {
      checkColumn(size, row, columns[e]);
      if (!Number.isFinite(values[e])) throw new InputError(`matrix entry (${row}, ${columns[e]}) is ${values[e]}`);
    }
  }
}
