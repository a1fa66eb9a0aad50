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

function forward({ rows, pivots, left }: FactorBlock, y: Float64Array, local: Float64Array): void {
  const size = rows.length;
  for (let i = 0; i < size; i++) local[i] = y[rows[i]];
  for (let k = 0; k < pivots; k++) {
    const value = local[k];
    for (let i = k + 1; i < size; i++) local[i] -= value * left[k * size + i];
  }
  for (let i = 0; i < size; i++) y[rows[i]] = local[i];
}

function backward(block: FactorBlock, y: Float64Array, x: Float64Array, local: Float64Array): void {
  const { rows, columns, pivots, left, right } = block;
  const size = rows.length;
  for (let i = 0; i < pivots; i++) local[i] = y[rows[i]];
  for (let j = pivots, at = 0; j < size; j++) {
    const value = x[columns[j]];
    for (let i = 0; i < pivots; i++) local[i] -= value * right[at++];
  }
  for (let k = pivots - 1; k >= 0; k--) {
    const value = (x[columns[k]] = local[k] / left[k * size + k]);
    for (let i = 0; i < k; i++) local[i] -= value * left[k * size + i];
  }
}
