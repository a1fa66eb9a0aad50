import type { SparseMatrix } from "@jumpgrid/core";
import { assembleSparse, sparseOperator } from "../src/index.js";

export function fromDense(rows: number[][]): SparseMatrix {
  return assembleSparse(rows.length, (row, add) => rows[row].forEach((value, j) => value !== 0 && add(j, value)));
}

export function times(matrix: SparseMatrix, x: Float64Array): Float64Array {
  const y = new Float64Array(matrix.size);
  sparseOperator(matrix).apply(x, y);
  return y;
}

export const wave = (size: number): Float64Array => Float64Array.from({ length: size }, (_, i) => Math.sin(1 + i * i));

export const distance = (x: Float64Array, y: ArrayLike<number>): number =>
  x.reduce((most, value, i) => Math.max(most, Math.abs(value - y[i])), 0);

/** Adds a row of the Laplacian on a cube of `side` nodes each way; `wall` is the conductance through its faces. */
export function laplacianRow(side: number, dimension: number, wall = 1): Parameters<typeof assembleSparse>[1] {
  return (row, add) => {
    for (let stride = 1; stride < side ** dimension; stride *= side) {
      for (const step of [-1, 1]) {
        const index = (Math.floor(row / stride) % side) + step;
        const inside = index >= 0 && index < side;
        add(row, inside ? 1 : wall);
        if (inside) add(row + step * stride, -1);
      }
    }
  };
}

export const laplacian = (side: number, dimension: number, wall = 1): SparseMatrix =>
  assembleSparse(side ** dimension, laplacianRow(side, dimension, wall));
