import { InputError } from "@jumpgrid/core";
import { PADDING, schurUpdate } from "./schur-update.js";

/** Pivots taken between updates of the rest of the front. */
const PANEL = 48;
/** A pivot must be at least this share of the largest entry in its column, which bounds L by its reciprocal. */
const THRESHOLD = 0.1;

/**
 * A dense, column-major frontal matrix. Its first `complete` rows and columns have received all their terms,
 * so pivots may be taken anywhere among them. Those that offer no stable pivot are left for the parent front.
 */
export class Front {
  readonly size: number;
  readonly stride: number;
  readonly entries: Float64Array;
  /** Pivots taken so far. */
  pivots = 0;
  /** Columns from this one on are incomplete, or have been tried and refused. */
  #candidates: number;
  readonly #scratch: Float64Array;

  /** Numbers of storage that a front needs. */
  static room(size: number): number {
    return (size + PADDING) * (size + PADDING + PANEL);
  }

  /** `rows` and `columns` name the equations and the variables, and follow every exchange. */
  constructor(
    readonly rows: Int32Array,
    readonly columns: Int32Array,
    readonly complete: number,
    storage: Float64Array,
  ) {
    this.size = rows.length;
    this.stride = this.size + PADDING;
    this.entries = storage.subarray(0, this.stride ** 2).fill(0);
    this.#scratch = storage.subarray(this.stride ** 2);
    this.#candidates = complete;
  }

  get finished(): boolean {
    return this.pivots === this.#candidates;
  }

  /** Takes up to a panel of pivots, and updates the rest of the front. */
  eliminatePanel(): void {
    const { entries, stride, size } = this;
    const from = this.pivots;
    while (!this.finished && this.pivots < from + PANEL) {
      if (this.#tryPivot(from)) this.pivots++;
      else this.#swapColumns(this.pivots, --this.#candidates);
    }
    const to = this.pivots;
    for (let column = to; column < size; column++) this.#applyPanel(entries, column * stride, from, to);
    schurUpdate(entries, stride, size, from, to, this.#scratch);
  }

  /** A packed copy of the rows top ≤ i < bottom in the columns left ≤ j < right. */
  copy(top: number, bottom: number, left: number, right: number): Float64Array {
    const { entries, stride } = this;
    const block = new Float64Array((bottom - top) * (right - left));
    for (let column = left, at = 0; column < right; column++) {
      for (let row = top; row < bottom; row++) block[at++] = entries[column * stride + row];
    }
    return block;
  }

  /** Brings a copy of the next column up to date, so that a refusal changes nothing, and looks for a pivot in it. */
  #tryPivot(panelStart: number): boolean {
    const { entries, stride, size, complete, pivots: k } = this;
    const column = this.#scratch;
    for (let row = panelStart; row < size; row++) column[row] = entries[k * stride + row];
    this.#applyPanel(column, 0, panelStart, size);

    let best = k;
    let largest = 0;
    for (let row = k; row < size; row++) {
      const magnitude = Math.abs(column[row]);
      if (magnitude <= largest) continue;
      largest = magnitude;
      if (row < complete) best = row;
    }
    if (largest === 0) throw new InputError(`the matrix is singular: column ${this.columns[k]} depends on the others`);
    if (Math.abs(column[best]) < THRESHOLD * largest) return false;

    for (let row = panelStart; row < size; row++) entries[k * stride + row] = column[row];
    if (best !== k) this.#swapRows(k, best);
    for (let row = k + 1; row < size; row++) entries[k * stride + row] /= column[best];
    return true;
  }

  /** Applies the panel's elimination steps to the rows before `bottom` of the column at target[offset]. */
  #applyPanel(target: Float64Array, offset: number, panelStart: number, bottom: number): void {
    const { entries, stride, pivots } = this;
    for (let k = panelStart; k < pivots; k++) {
      const factor = target[offset + k];
      if (factor === 0) continue;
      const source = k * stride;
      for (let row = k + 1; row < bottom; row++) target[(offset + row) | 0] -= factor * entries[(source + row) | 0];
    }
  }

  #swapRows(first: number, second: number): void {
    for (let column = 0; column < this.size; column++) {
      swap(this.entries, column * this.stride + first, column * this.stride + second);
    }
    swap(this.rows, first, second);
  }

  #swapColumns(first: number, second: number): void {
    for (let row = 0; row < this.size; row++) swap(this.entries, first * this.stride + row, second * this.stride + row);
    swap(this.columns, first, second);
  }
}

function swap(array: Float64Array | Int32Array, i: number, j: number): void {
  const held = array[i];
  array[i] = array[j];
  array[j] = held;
}
