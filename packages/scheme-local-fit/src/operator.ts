import type { Grid, LinearOperator, SparseMatrix } from "@jumpgrid/core";
import {
  createStencil,
  type DifferenceRow,
  type StencilTerm,
  type StoredRows,
  type Workspace,
} from "@jumpgrid/kernels";
import { assembleSparse } from "@jumpgrid/linalg";

/** A row divided by its diagonal. */
export function normalised(row: DifferenceRow): { row: DifferenceRow; diagonal: number } {
  let diagonal = row.rowSum;
  for (let k = 0; k < row.count; k++) diagonal -= row.weights[k];
  const weights = new Array<number>(row.count);
  for (let k = 0; k < row.count; k++) weights[k] = row.weights[k] / diagonal;
  return { row: { ...row, weights, rowSum: row.rowSum / diagonal }, diagonal };
}

/** Stencils on the central runs, and stored rows elsewhere. Entries of y at nodes with no row are left alone. */
export function createOperator(
  workspace: Workspace,
  grid: Grid,
  central: readonly number[],
  terms: readonly StencilTerm[],
  reaction: Float64Array | undefined,
  rows: StoredRows,
): { operator: LinearOperator; matrix(): SparseMatrix } {
  const stencil = createStencil(workspace, central, terms, reaction);
  const apply = (x: Float64Array, y: Float64Array): void => {
    stencil(x, y);
    rows.apply(x, y);
  };

  const centralRow = (node: number): DifferenceRow => {
    const columns = terms.flatMap(({ offsets }) => offsets.map((offset) => node + offset));
    const weights = terms.flatMap((term) => term.weights.map((weight) => weight * (term.coefficient?.[node] ?? 1)));
    return { node, count: columns.length, columns, weights, rowSum: reaction?.[node] ?? 0 };
  };
  const matrix = (): SparseMatrix => {
    const stored = new Map([...rows].map((row) => [row.node, row]));
    const hasRow = new Uint8Array(grid.size);
    for (const node of stored.keys()) hasRow[node] = 1;
    for (let run = 0; run < central.length; run += 2) hasRow.fill(1, central[run], central[run + 1]);
    return assembleSparse(grid.size, (node, add) => {
      if (!hasRow[node]) return add(node, 1);
      const { count, columns, weights, rowSum } = stored.get(node) ?? centralRow(node);
      let diagonal = rowSum;
      for (let k = 0; k < count; k++) {
        diagonal -= weights[k];
        if (hasRow[columns[k]]) add(columns[k], weights[k]);
      }
      add(node, diagonal);
    });
  };
  return { operator: { size: grid.size, apply }, matrix };
}
