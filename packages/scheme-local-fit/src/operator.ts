import type { LinearOperator, SparseMatrix } from "@jumpgrid/core";
import { createStencil, type DifferenceRow, type StoredRows, type Workspace } from "@jumpgrid/kernels";
import { assembleSparse } from "@jumpgrid/linalg";
import type { CentralStencil } from "./central-stencils.js";

export interface OperatorParts {
  /** Positions in one part of a vector. */
  readonly size: number;
  readonly central: readonly number[];
  /** One for each part. */
  readonly stencils: readonly CentralStencil[];
  readonly storedRows: readonly StoredRows[];
}

/** Stencils on the central runs, and stored rows elsewhere. Entries of y that have no row are left alone. */
export function createOperator(
  workspace: Workspace,
  { size, central, stencils, storedRows }: OperatorParts,
): LinearOperator {
  const kernels = stencils.map(({ terms, rowSums }) => createStencil(workspace, central, terms, rowSums));
  return {
    size: stencils.length * size,
    apply(x, y) {
      kernels.forEach((kernel, part) => kernel(x.subarray(part * size), y.subarray(part * size)));
      for (const rows of storedRows) rows.apply(x, y);
    },
  };
}

/** The operator's entries, with identity rows where it has none. */
export function assembleMatrix({ size, central, stencils, storedRows }: OperatorParts): SparseMatrix {
  const centralRow = (node: number): DifferenceRow => {
    const { terms, rowSums } = stencils[Math.floor(node / size)];
    const columns = terms.flatMap(({ offsets }) => offsets.map((offset) => node + offset));
    const weights = terms.flatMap((term) => term.weights.map((weight) => weight * term.coefficient[node % size]));
    return { node, count: columns.length, columns, weights, rowSum: rowSums?.[node % size] ?? 0 };
  };
  const stored = new Map(storedRows.flatMap((rows) => [...rows]).map((row) => [row.node, row]));
  const hasRow = new Uint8Array(stencils.length * size);
  for (const node of stored.keys()) hasRow[node] = 1;
  for (let start = 0; start < hasRow.length; start += size) {
    for (let run = 0; run < central.length; run += 2) hasRow.fill(1, start + central[run], start + central[run + 1]);
  }
  return assembleSparse(hasRow.length, (node, add) => {
    if (!hasRow[node]) return add(node, 1);
    const { count, columns, weights, rowSum } = stored.get(node) ?? centralRow(node);
    let diagonal = rowSum;
    for (let k = 0; k < count; k++) {
      diagonal -= weights[k];
      if (hasRow[columns[k]] && weights[k] !== 0) add(columns[k], weights[k]);
    }
    add(node, diagonal);
  });
}
