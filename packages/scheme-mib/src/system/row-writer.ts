import type { DifferenceRow } from "@jumpgrid/kernels";
import type { LinearForm } from "@jumpgrid/linalg";
import type { Unknowns } from "@jumpgrid/space";
import type { DataTable } from "./data-table.js";

/**
 * Gathers one equation in differences from its own node, so that constants cancel exactly at any contrast.
 * It is given nodes, and as a `DifferenceRow` it holds their positions in vectors.
 */
export class RowWriter implements DifferenceRow {
  node = 0;
  count = 0;
  rowSum = 0;
  readonly columns: number[] = [];
  readonly weights: number[] = [];
  /** The weight of each datum on the left side, by its index in the table. */
  readonly data = new Map<number, number>();
  readonly #unknowns: Unknowns;
  readonly #table: DataTable;
  /** Where each position was last seen in `columns`. */
  readonly #slots: Int32Array;

  constructor(unknowns: Unknowns, table: DataTable) {
    this.#unknowns = unknowns;
    this.#table = table;
    this.#slots = new Int32Array(unknowns.size);
  }

  begin(node: number): void {
    this.node = this.#unknowns.positionOf(node);
    this.count = this.rowSum = 0;
    if (this.data.size > 0) this.data.clear();
  }

  /** Adds weight·(u[node] − u[own]). */
  addNode(node: number, weight: number): void {
    const column = this.#unknowns.positionOf(node);
    if (column === this.node) return;
    const slot = this.#slots[column];
    if (slot < this.count && this.columns[slot] === column) {
      this.weights[slot] += weight;
      return;
    }
    this.#slots[column] = this.count;
    this.columns[this.count] = column;
    this.weights[this.count++] = weight;
  }

  /** Adds weight·(value − u[own]), for a fictitious value that is exact for constants. */
  addValue(value: LinearForm, weight: number): void {
    const table = this.#table;
    value.weights.forEach((own, index) => {
      if (index < table.first) return this.addNode(index, weight * own);
      this.data.set(index, (this.data.get(index) ?? 0) + weight * own);
      this.rowSum -= weight * own * table.ofOne(index);
    });
  }

  /** Adds weight·u[own]. */
  addOwn(weight: number): void {
    this.rowSum += weight;
  }

  /** The largest magnitude among the row's matrix entries. */
  largest(): number {
    let [largest, diagonal] = [0, this.rowSum];
    for (let k = 0; k < this.count; k++) {
      largest = Math.max(largest, Math.abs(this.weights[k]));
      diagonal -= this.weights[k];
    }
    return Math.max(largest, Math.abs(diagonal));
  }

  /** Scales the weights on nodes, and not those on data. */
  scale(factor: number): void {
    for (let k = 0; k < this.count; k++) this.weights[k] *= factor;
    this.rowSum *= factor;
  }
}
