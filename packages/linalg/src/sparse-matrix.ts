import { InputError, type LinearOperator, type SparseMatrix } from "@jumpgrid/core";

/** Builds a matrix row by row. Entries added to one place are summed, and columns keep the order of first mention. */
export function assembleSparse(
  size: number,
  fillRow: (row: number, add: (column: number, value: number) => void) => void,
): SparseMatrix {
  if (!Number.isSafeInteger(size) || size < 0) throw new InputError(`size must be a whole number, not ${size}`);
  const rowStarts = new Int32Array(size + 1);
  const latestEntry = new Int32Array(size).fill(-1);
  let columns = new Int32Array(4 * size);
  let values = new Float64Array(4 * size);
  let count = 0;
  let row = 0;

  const add = (column: number, value: number): void => {
    checkColumn(size, row, column);
    if (latestEntry[column] >= rowStarts[row]) {
      values[latestEntry[column]] += value;
      return;
    }
    if (count === columns.length) {
      const [oldColumns, oldValues] = [columns, values];
      (columns = new Int32Array(2 * count)).set(oldColumns);
      (values = new Float64Array(2 * count)).set(oldValues);
    }
    latestEntry[column] = count;
    columns[count] = column;
    values[count++] = value;
  };

  for (; row < size; row++) {
    fillRow(row, add);
    rowStarts[row + 1] = count;
  }
  return { size, rowStarts, columns: columns.slice(0, count), values: values.slice(0, count) };
}

/** Multiplication by a sparse matrix. */
export function sparseOperator({ size, rowStarts, columns, values }: SparseMatrix): LinearOperator {
  return {
    size,
    apply(x, y) {
      for (let row = 0; row < size; row++) {
        let sum = 0;
        for (let e = rowStarts[row]; e < rowStarts[row + 1]; e++) sum += values[e] * x[columns[e]];
        y[row] = sum;
      }
    },
  };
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

function checkColumn(size: number, row: number, column: number): void {
  if (Number.isInteger(column) && column >= 0 && column < size) return;
  throw new InputError(`row ${row} names column ${column}, but the columns run from 0 to ${size - 1}`);
}
