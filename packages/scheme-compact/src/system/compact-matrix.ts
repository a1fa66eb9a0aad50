import type { LinearOperator, SparseMatrix } from "@jumpgrid/core";
import { type AddEntry, multiply, type NinePoint, sparseRows } from "./nine-point.js";
import type { NodeSet } from "./node-set.js";

/** Σ weights[k]·(u at columns[k] − u at the node) + sum·(u at the node), for a node beside a curve. */
export interface SpecialRow {
  readonly columns: readonly number[];
  readonly weights: readonly number[];
  readonly sum: number;
}

/**
 * Nine-point rows, each divided by its diagonal, and special rows that take the place of some. There the nine-point
 * matrix holds a plain low-order row, so that multigrid can work on it as a whole.
 */
export class CompactMatrix implements LinearOperator, NinePoint {
  readonly size: number;
  readonly weights: Float64Array;
  /** The sum of each nine-point row, free of cancellation. */
  readonly sums: Float64Array;
  /** By position. */
  readonly special = new Map<number, SpecialRow>();

  constructor(readonly nodes: NodeSet) {
    this.size = nodes.size;
    this.weights = new Float64Array(9 * nodes.size);
    this.sums = new Float64Array(nodes.size);
  }

  apply(x: Float64Array, y: Float64Array): void {
    multiply(this, this.sums, x, y);
    this.special.forEach(({ columns, weights, sum }, position) => {
      let total = sum * x[position];
      for (let k = 0; k < columns.length; k++) total += weights[k] * (x[columns[k]] - x[position]);
      y[position] = total;
    });
  }

  /** Gives `add` the entries of one row. `offsets` are those of the node's block. */
  row(position: number, offsets: Int32Array, add: AddEntry): void {
    const special = this.special.get(position);
    if (special) {
      add(
        position,
        special.weights.reduce((diagonal, weight) => diagonal - weight, special.sum),
      );
      special.columns.forEach((column, k) => add(column, special.weights[k]));
      return;
    }
    const first = 9 * position;
    for (let k = 0; k < 9; k++) {
      if (this.weights[first + k] !== 0) add(position + offsets[k], this.weights[first + k] / this.weights[first + 4]);
    }
  }

  entries(): SparseMatrix {
    return sparseRows(this.nodes, (position, offsets, add) => this.row(position, offsets, add));
  }
}
