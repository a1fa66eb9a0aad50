import { InputError, type LinearOperator, type SparseMatrix } from "@jumpgrid/core";
import { checkSparse } from "./sparse-matrix.js";
import { WorkRow } from "./work-row.js";

export interface IncompleteLuOptions {
  /** Entries under this share of the largest in their row of the matrix are dropped. Default 1e-3. */
  readonly dropTolerance?: number;
  /** A row of L, and one of U, keeps at most this many entries more than the row of the matrix has. Default 10. */
  readonly fill?: number;
}

/** The diagonal gives way as pivot once it is under this share of the largest entry to its right. */
const PIVOT_SHARE = 0.05;
/** A smaller pivot is raised to this share of the row, which bounds the growth that dropping can cause. */
const SMALLEST_PIVOT = 1e-6;

/**
 * An approximate inverse by threshold incomplete LU with column pivoting (Saad's ILUTP), for matrices that are neither
 * symmetric nor diagonally dominant. Rows may have any scale.
 */
export function incompleteLu(matrix: SparseMatrix, options: IncompleteLuOptions = {}): LinearOperator {
  const { dropTolerance = 1e-3, fill = 10 } = options;
  if (!(dropTolerance >= 0 && fill >= 0)) throw new InputError("dropTolerance and fill must not be negative");
  checkSparse(matrix);
  const { size, rowStarts } = matrix;
  // Row i of L holds entries starts[2i] up to starts[2i + 1], and row i of U those from there up to starts[2i + 2].
  const starts = new Int32Array(2 * size + 1);
  let columns = new Int32Array(2 * rowStarts[size] + size);
  let values = new Float64Array(columns.length);
  const scales = new Float64Array(size);
  const inversePivots = new Float64Array(size);
  const work = new WorkRow(size);
  const { entries, columnAt, placeOf } = work;

  for (let row = 0, count = 0; row < size; row++) {
    let largest = 0;
    for (let e = rowStarts[row]; e < rowStarts[row + 1]; e++) largest = Math.max(largest, Math.abs(matrix.values[e]));
    scales[row] = largest > 0 ? 1 / largest : 0;
    work.open(row);
    for (let e = rowStarts[row]; e < rowStarts[row + 1]; e++)
      work.add(matrix.columns[e], scales[row] * matrix.values[e]);

    const lower: number[] = [];
    for (let k = work.nextLower(); k >= 0; k = work.nextLower()) {
      if (Math.abs(entries[columnAt[k]]) <= dropTolerance) continue;
      lower.push(columnAt[k]);
      const factor = entries[columnAt[k]] * inversePivots[k];
      for (let e = starts[2 * k + 1]; e < starts[2 * k + 2]; e++) work.add(columns[e], -factor * values[e]);
    }
    const pivot = work.choosePivot(PIVOT_SHARE);
    inversePivots[row] = (pivot < 0 ? -1 : 1) / Math.max(Math.abs(pivot), SMALLEST_PIVOT);
    const upper = work.upper.filter((column) => placeOf[column] > row && Math.abs(entries[column]) > dropTolerance);

    const needed = count + lower.length + upper.length;
    if (needed > columns.length) {
      const [oldColumns, oldValues] = [columns, values];
      (columns = new Int32Array(Math.ceil(1.5 * needed))).set(oldColumns);
      (values = new Float64Array(columns.length)).set(oldValues);
    }
    const limit = rowStarts[row + 1] - rowStarts[row] + fill;
    for (const column of work.largest(lower, limit)) {
      columns[count] = placeOf[column];
      values[count++] = entries[column] * inversePivots[placeOf[column]];
    }
    starts[2 * row + 1] = count;
    for (const column of work.largest(upper, limit)) {
      columns[count] = column;
      values[count++] = entries[column];
    }
    starts[2 * row + 2] = count;
  }
  return substitution({ starts, columns, values, scales, inversePivots, columnAt });
}

function substitution(factors: {
  starts: Int32Array;
  columns: Int32Array;
  values: Float64Array;
  scales: Float64Array;
  inversePivots: Float64Array;
  columnAt: Int32Array;
}): LinearOperator {
  const { starts, columns, values, scales, inversePivots, columnAt } = factors;
  const size = scales.length;
  const y = new Float64Array(size);
  return {
    size,
    apply(b, x) {
      for (let row = 0; row < size; row++) {
        let sum = scales[row] * b[row];
        for (let e = starts[2 * row], end = starts[2 * row + 1]; e < end; e++) sum -= values[e] * y[columns[e]];
        y[row] = sum;
      }
      for (let row = size - 1; row >= 0; row--) {
        let sum = y[row];
        for (let e = starts[2 * row + 1], end = starts[2 * row + 2]; e < end; e++) sum -= values[e] * x[columns[e]];
        x[columnAt[row]] = sum * inversePivots[row];
      }
    },
  };
}
