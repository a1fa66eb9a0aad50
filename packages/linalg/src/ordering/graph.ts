import type { SparseMatrix } from "@jumpgrid/core";

/** Where a sparse matrix has entries. */
export type SparsePattern = Pick<SparseMatrix, "size" | "rowStarts" | "columns">;

/** An undirected graph, as a symmetric pattern with no diagonal: the columns of row v are the neighbours of v. */
export type Graph = SparsePattern;

/** The pattern of A + Aᵀ off the diagonal. */
export function symmetricGraph({ size, rowStarts, columns }: SparsePattern): Graph {
  const ends = new Int32Array(size + 1);
  for (let row = 0; row < size; row++) {
    ends[row + 1] += rowStarts[row + 1] - rowStarts[row];
    for (let e = rowStarts[row]; e < rowStarts[row + 1]; e++) ends[columns[e] + 1]++;
  }
  for (let v = 0; v < size; v++) ends[v + 1] += ends[v];
  const neighbours = new Int32Array(ends[size]);
  for (let row = 0; row < size; row++) {
    for (let e = rowStarts[row]; e < rowStarts[row + 1]; e++) {
      neighbours[ends[row]++] = columns[e];
      neighbours[ends[columns[e]]++] = row;
    }
  }

  const starts = new Int32Array(size + 1);
  const lastSeenBy = new Int32Array(size).fill(-1);
  for (let v = 0, e = 0, kept = 0; v < size; v++) {
    lastSeenBy[v] = v;
    for (; e < ends[v]; e++) {
      const other = neighbours[e];
      if (lastSeenBy[other] !== v) neighbours[kept++] = other;
      lastSeenBy[other] = v;
    }
    starts[v + 1] = kept;
  }
  return { size, rowStarts: starts, columns: neighbours };
}
