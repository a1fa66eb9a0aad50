import { InputError } from "@jumpgrid/core";
import type { DenseLu } from "@jumpgrid/kernels/internal";

/** A pivot must be at least this share of the largest entry in its column, which bounds L by its reciprocal. */
const THRESHOLD = 0.1;
/** Up to this length a loop copies faster than a call. */
const SHORT_COLUMN = 48;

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

  /** `rows` and `columns` name the equations and the variables, and follow every exchange. */
  constructor(
    readonly rows: Int32Array,
    readonly columns: Int32Array,
    readonly complete: number,
    private readonly dense: DenseLu,
  ) {
    this.size = rows.length;
    this.stride = dense.start(this.size);
    this.entries = dense.entries;
    this.#candidates = complete;
  }

  get finished(): boolean {
    return this.pivots === this.#candidates;
  }

  /** Takes up to a panel of pivots, and updates the rest of the front. */
  eliminatePanel(): void {
    const from = this.pivots;
    while (!this.finished && this.pivots < from + this.dense.panel) {
      if (this.#tryPivot(from)) this.pivots++;
      else this.#swapColumns(this.pivots, --this.#candidates);
    }
    this.dense.updateRest(from, this.pivots);
  }

  /** Packs the rows top ≤ i < bottom of the columns left ≤ j < right into `block`, and returns it. */
  copy(top: number, bottom: number, left: number, right: number, block: Float64Array): Float64Array {
    const { entries, stride } = this;
    const height = bottom - top;
    for (let column = left, at = 0; column < right; column++, at += height) {
      const from = column * stride + top;
      if (height > SHORT_COLUMN) block.set(entries.subarray(from, from + height), at);
      else for (let i = 0; i < height; i++) block[at + i] = entries[from + i];
    }
    return block;
  }

  /** Brings a copy of the next column up to date, so that a refusal changes nothing, and looks for a pivot in it. */
  #tryPivot(panelStart: number): boolean {
    const { dense, complete, pivots: k } = this;
    const { column } = dense;
    const largest = dense.updateColumn(panelStart, k);
    if (largest === 0) throw new InputError(`the matrix is singular: column ${this.columns[k]} depends on the others`);
    let best = k;
    if (Math.abs(column[k]) < largest) {
      for (let row = k + 1; row < complete; row++) if (Math.abs(column[row]) > Math.abs(column[best])) best = row;
    }
    if (Math.abs(column[best]) < THRESHOLD * largest) return false;
    if (best !== k) {
      this.#swapRows(k, best);
      swap(column, k, best);
    }
    dense.storeColumn(panelStart, k);
    return true;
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
