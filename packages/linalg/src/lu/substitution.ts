import type { LinearOperator } from "@jumpgrid/core";
import type { Scaling } from "./equilibrate.js";
import type { FactorBlock } from "./multifrontal.js";

/** The inverse that the factors stand for: C·U⁻¹·L⁻¹·R. */
export function substitution(blocks: readonly FactorBlock[], scaling: Scaling): LinearOperator {
  const size = scaling.rows.length;
  const byEquation = new Float64Array(size);
  const local = new Float64Array(blocks.reduce((most, { rows }) => Math.max(most, rows.length), 0));
  return {
    size,
    apply(b, x) {
      for (let i = 0; i < size; i++) byEquation[i] = scaling.rows[i] * b[i];
      for (const block of blocks) forward(block, byEquation, local);
      for (let index = blocks.length - 1; index >= 0; index--) backward(blocks[index], byEquation, x, local);
      for (let i = 0; i < size; i++) x[i] *= scaling.columns[i];
    },
  };
}

/** Pivots are taken in groups, so that each pass over the vector serves several columns. */
const GROUP = 4;

function forward({ rows, pivots, left }: FactorBlock, y: Float64Array, local: Float64Array): void {
  const size = rows.length;
  for (let i = 0; i < size; i++) local[i] = y[rows[i]];
  for (let first = 0; first < pivots; first += GROUP) {
    const end = Math.min(first + GROUP, pivots);
    for (let k = first; k < end; k++) for (let i = k + 1; i < end; i++) local[i] -= local[k] * left[k * size + i];
    subtractColumns(local, end, size, left, first * size, size, first, end);
  }
  for (let i = 0; i < size; i++) y[rows[i]] = local[i];
}

function backward(block: FactorBlock, y: Float64Array, x: Float64Array, local: Float64Array): void {
  const { rows, columns, pivots, left, right } = block;
  const size = rows.length;
  for (let i = 0; i < pivots; i++) local[i] = y[rows[i]];
  for (let j = pivots; j < size; j++) local[j] = x[columns[j]];
  subtractColumns(local, 0, pivots, right, 0, pivots, pivots, size);
  for (let end = pivots; end > 0; end -= GROUP) {
    const first = Math.max(end - GROUP, 0);
    for (let k = end - 1; k >= first; k--) {
      x[columns[k]] = local[k] /= left[k * size + k];
      for (let i = first; i < k; i++) local[i] -= local[k] * left[k * size + i];
    }
    subtractColumns(local, 0, first, left, first * size, size, first, end);
  }
}

/** v[i] −= Σₖ v[k]·a[at + (k − first)·stride + i] for top ≤ i < bottom, over first ≤ k < end. */
// prettier-ignore
function subtractColumns(
  v: Float64Array, top: number, bottom: number, a: Float64Array, at: number, stride: number, first: number, end: number,
): void {
  let k = first;
  for (; k + GROUP <= end; k += GROUP, at += GROUP * stride) {
    const v0 = v[k], v1 = v[k + 1], v2 = v[k + 2], v3 = v[k + 3];
    const second = at + stride, third = second + stride, fourth = third + stride;
    for (let i = top; i < bottom; i++) {
      v[i] -= v0 * a[(at + i) | 0] + v1 * a[(second + i) | 0] + v2 * a[(third + i) | 0] + v3 * a[(fourth + i) | 0];
    }
  }
  for (; k < end; k++, at += stride) {
    const value = v[k];
    for (let i = top; i < bottom; i++) v[i] -= value * a[(at + i) | 0];
  }
}
