import type { SparseMatrix } from "@jumpgrid/core";
import { assembleSparse } from "@jumpgrid/linalg";
import { blockOffsets, type NodeSet } from "./node-set.js";

/** A matrix whose rows keep to their 3×3 blocks. */
export interface NinePoint {
  readonly nodes: NodeSet;
  /** Nine for each position, in the order of the grid's nodes. Those that point to the rim are 0. */
  readonly weights: Float64Array;
}

/** One Gauss-Seidel sweep, forwards (1) or backwards (−1). */
export function relax({ nodes, weights: w }: NinePoint, b: Float64Array, x: Float64Array, direction: 1 | -1): void {
  const { runs } = nodes;
  for (let n = 0; n < runs.length; n++) {
    const { from, to, position, down, up } = runs[direction > 0 ? n : runs.length - 1 - n];
    let p = direction > 0 ? position : position + to - from - 1;
    let latest = x[p - direction];
    for (let i = from; i < to; i++, p += direction) {
      const e = 9 * p;
      const below = w[e] * x[p + down - 1] + w[e + 1] * x[p + down] + w[e + 2] * x[p + down + 1];
      const above = w[e + 6] * x[p + up - 1] + w[e + 7] * x[p + up] + w[e + 8] * x[p + up + 1];
      const inverse = 1 / w[e + 4];
      // The value just made comes last, so that the rest need not wait for it.
      const rest = (b[p] - below - above - w[e + 4 + direction] * x[p + direction]) * inverse;
      x[p] = latest = rest - w[e + 4 - direction] * inverse * latest;
    }
  }
}

/** Sets r = b − A·x. */
export function residual({ nodes, weights: w }: NinePoint, b: Float64Array, x: Float64Array, r: Float64Array): void {
  for (const { from, to, position, down, up } of nodes.runs) {
    for (let p = position, end = position + to - from; p < end; p++) {
      const e = 9 * p;
      const below = w[e] * x[p + down - 1] + w[e + 1] * x[p + down] + w[e + 2] * x[p + down + 1];
      const beside = w[e + 3] * x[p - 1] + w[e + 4] * x[p] + w[e + 5] * x[p + 1];
      const above = w[e + 6] * x[p + up - 1] + w[e + 7] * x[p + up] + w[e + 8] * x[p + up + 1];
      r[p] = b[p] - below - beside - above;
    }
  }
}

/** Sets y = D⁻¹·A·x, with D the diagonal. Rows are applied to differences, so that constants meet only `sums`. */
export function multiply({ nodes, weights: w }: NinePoint, sums: Float64Array, x: Float64Array, y: Float64Array): void {
  y.fill(0);
  for (const { from, to, position, down, up } of nodes.runs) {
    for (let p = position, end = position + to - from; p < end; p++) {
      const e = 9 * p;
      const u = x[p];
      const below = w[e] * (x[p + down - 1] - u) + w[e + 1] * (x[p + down] - u) + w[e + 2] * (x[p + down + 1] - u);
      const beside = w[e + 3] * (x[p - 1] - u) + w[e + 5] * (x[p + 1] - u);
      const above = w[e + 6] * (x[p + up - 1] - u) + w[e + 7] * (x[p + up] - u) + w[e + 8] * (x[p + up + 1] - u);
      y[p] = (below + beside + above + sums[p] * u) / w[e + 4];
    }
  }
}

/** Takes one entry of a row. */
export type AddEntry = (column: number, value: number) => void;

/**
 * The matrix with unit rows on the rim. `fillRow` is given each node's position, and the offsets of its block.
 */
export function sparseRows(
  { runs, size, members }: NodeSet,
  fillRow: (position: number, offsets: Int32Array, add: AddEntry) => void,
): SparseMatrix {
  const offsets = new Int32Array(9);
  let next = 0;
  return assembleSparse(size, (position, add) => {
    if (!members[position]) return add(position, 1);
    if (runs[next]?.position === position) blockOffsets(runs[next++], offsets);
    fillRow(position, offsets, add);
  });
}
