import type { LinearOperator, SparseMatrix } from "@jumpgrid/core";
import { SparseBuilder } from "@jumpgrid/linalg";

/**
 * An operator with one row for each node, in difference form: (A·u)ᵢ = Σ aᵢⱼ (uⱼ − uᵢ) + rowSumsᵢ·uᵢ. The diagonal is
 * not stored, since at high contrast the row sum is lost in its rounding. Nodes on the box have columns but empty rows.
 */
export interface Rows extends SparseMatrix {
  readonly rowSums: Float64Array;
}

/** a·first + second, where `second` may be just a diagonal. */
export function addRows(a: number, first: Rows, second: Rows | Float64Array): Rows {
  const diagonal = second instanceof Float64Array ? second : second.rowSums;
  const rowSums = first.rowSums.map((sum, node) => a * sum + diagonal[node]);
  if (second instanceof Float64Array) return { ...first, values: first.values.map((value) => a * value), rowSums };
  const sum = new SparseBuilder(first.size, first.values.length);
  const add = (factor: number, { rowStarts, columns, values }: Rows, node: number): void => {
    for (let e = rowStarts[node]; e < rowStarts[node + 1]; e++) sum.add(columns[e], factor * values[e]);
  };
  for (let node = 0; node < first.size; node++) {
    add(a, first, node);
    add(1, second, node);
    sum.endRow();
  }
  return { ...sum.build(), rowSums };
}

/** The square system for the nodes off the box, with its diagonal stored. A node on the box keeps the row u = 0. */
export function withoutBox(rows: Rows): SparseMatrix & Pick<Rows, "rowSums"> {
  const { size, rowStarts, columns, values } = rows;
  const rowSums = rows.rowSums.slice();
  const matrix = new SparseBuilder(size, values.length + size);
  const isOnBox = (node: number): boolean => rowStarts[node] === rowStarts[node + 1];
  for (let node = 0; node < size; node++) {
    if (isOnBox(node)) rowSums[node] = 1;
    matrix.add(node, rowSums[node]);
    for (let e = rowStarts[node]; e < rowStarts[node + 1]; e++) {
      matrix.add(node, -values[e]);
      if (isOnBox(columns[e])) rowSums[node] -= values[e];
      else matrix.add(columns[e], values[e]);
    }
    matrix.endRow();
  }
  return { ...matrix.build(), rowSums };
}

/** Multiplication in difference form, so that constants cancel exactly. */
export function rowsOperator({ size, rowStarts, columns, values, rowSums }: Rows): LinearOperator {
  return {
    size,
    apply(x, y) {
      for (let node = 0, e = 0; node < size; node++) {
        const own = x[node];
        let sum = rowSums[node] * own;
        for (const end = rowStarts[node + 1]; e < end; e++) sum += values[e] * (x[columns[e]] - own);
        y[node] = sum;
      }
    },
  };
}
