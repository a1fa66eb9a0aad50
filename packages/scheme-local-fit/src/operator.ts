import type { Grid, LinearOperator, SparseMatrix } from "@jumpgrid/core";
import {
  createStencil,
  type DifferenceRow,
  type StencilTerm,
  type StoredRows,
  type Workspace,
} from "@jumpgrid/kernels";
import { assembleSparse } from "@jumpgrid/linalg";

/** Stencils on the central runs, and stored rows elsewhere. Entries of y at nodes with no row are left alone. */
export function createOperator(
  workspace: Workspace,
  grid: Grid,
  central: readonly number[],
  terms: readonly StencilTerm[],
  reaction: Float64Array | undefined,
  storedRows: readonly StoredRows[],
): { operator: LinearOperator; matrix(): SparseMatrix } {
  const stencil = createStencil(workspace, central, terms, reaction);
  const apply = (x: Float64Array, y: Float64Array): void => {
    stencil(x, y);
    for (const rows of storedRows) rows.apply(x, y);
  };

  const centralRow = (node: number): DifferenceRow => {
    const columns = terms.flatMap(({ offsets }) => offsets.map((offset) => node + offset));
    const weights = terms.flatMap((term) => term.weights.map((weight) => weight * term.coefficient[node]));
    return { node, count: columns.length, columns, weights, rowSum: reaction?.[node] ?? 0 };
  };
  const matrix = (): SparseMatrix => {
    const stored = new Map(storedRows.flatMap((rows) => [...rows]).map((row) => [row.node, row]));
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
