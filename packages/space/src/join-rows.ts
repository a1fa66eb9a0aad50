import type { LinearOperator, SparseMatrix } from "@jumpgrid/core";
import type { DifferenceRow, StoredRows } from "@jumpgrid/kernels";
import { assembleSparse } from "@jumpgrid/linalg";
import type { Unknowns } from "./unknowns.js";

/** The rows that a stencil applies without a matrix. */
export interface StencilRows {
  /** Their positions in a real vector, as (first, end) pairs. A complex vector has them in both halves. */
  readonly runs: readonly number[];
  /** Sets y = A·x at those rows, and leaves the rest of y alone. */
  apply(x: Float64Array, y: Float64Array): void;
  /** The row of one entry of a vector, for the matrix. It need hold only until the next call. */
  rowAt(entry: number): DifferenceRow;
}

/**
 * Stencils and stored rows as one operator, which leaves y alone where it has no row. Its matrix has identity rows
 * there, and leaves those columns out of the other rows.
 */
export function joinRows(
  { problem, size }: Unknowns,
  stencil: StencilRows,
  storedRows: readonly StoredRows[],
): { operator: LinearOperator; matrix: () => SparseMatrix } {
  const entries = problem.complex ? 2 * size : size;
  const apply = (x: Float64Array, y: Float64Array): void => {
    stencil.apply(x, y);
    for (const rows of storedRows) rows.apply(x, y);
  };
  const matrix = (): SparseMatrix => {
    const { runs } = stencil;
    const stored = new Map(storedRows.flatMap((rows) => [...rows]).map((row) => [row.node, row]));
    const hasRow = new Uint8Array(entries);
    for (const entry of stored.keys()) hasRow[entry] = 1;
    for (let start = 0; start < entries; start += size) {
      for (let run = 0; run < runs.length; run += 2) hasRow.fill(1, start + runs[run], start + runs[run + 1]);
    }
    return assembleSparse(entries, (entry, add) => {
      if (!hasRow[entry]) return add(entry, 1);
      forEachEntry(stored.get(entry) ?? stencil.rowAt(entry), (column, value) => {
        if (hasRow[column]) add(column, value);
      });
    });
  };
  return { operator: { size: entries, apply }, matrix };
}

/** Calls `add` with each matrix entry of a row, the diagonal last. */
export function forEachEntry(
  { node, count, columns, weights, rowSum }: DifferenceRow,
  add: (column: number, value: number) => void,
): void {
  let diagonal = rowSum;
  for (let k = 0; k < count; k++) {
    if (weights[k] === 0) continue;
    diagonal -= weights[k];
    add(columns[k], weights[k]);
  }
  add(node, diagonal);
}
