import { InputError, type SparseMatrix } from "@jumpgrid/core";
import type { LinearForm } from "./linear-form.js";

/** Compressed rows of any shape: `size` rows by `columnCount` columns. Without that count the matrix is square. */
export interface RectangularMatrix extends SparseMatrix {
  readonly columnCount?: number;
}

/** Builds a matrix row by row. Entries added to one place are summed, and columns keep the order of first mention. */
export class SparseBuilder {
  private rows = 0;
  private count = 0;
  private rowStarts: Int32Array = new Int32Array(64);
  private columns: Int32Array;
  private values: Float64Array;
  private readonly latestEntry: Int32Array;

  /** `capacity` is a guess at the number of entries. */
  constructor(
    readonly columnCount: number,
    capacity = 1024,
  ) {
    if (!Number.isSafeInteger(columnCount) || columnCount < 0) {
      throw new InputError(`size must be a whole number, not ${columnCount}`);
    }
    this.latestEntry = new Int32Array(columnCount).fill(-1);
    this.columns = new Int32Array(Math.max(16, Math.ceil(capacity)));
    this.values = new Float64Array(this.columns.length);
  }

  /** Adds to an entry of the open row. */
  add(column: number, value: number): void {
    const latest = this.latestEntry[column];
    if (latest >= this.rowStarts[this.rows]) {
      this.values[latest] += value;
      return;
    }
    checkColumn(this.columnCount, this.rows, column);
    if (this.count === this.columns.length) {
      this.columns = copied(this.columns, new Int32Array(2 * this.count));
      this.values = copied(this.values, new Float64Array(2 * this.count));
    }
    this.latestEntry[column] = this.count;
    this.columns[this.count] = column;
    this.values[this.count++] = value;
  }

  /** Adds the weights of factor·form to the open row, and returns its constant, which belongs on the other side. */
  addForm(form: LinearForm, factor = 1): number {
    form.weights.forEach((weight, column) => this.add(column, factor * weight));
    return factor * form.constant;
  }

  /** Closes the open row and opens the next. */
  endRow(): void {
    if (++this.rows === this.rowStarts.length) this.rowStarts = copied(this.rowStarts, new Int32Array(2 * this.rows));
    this.rowStarts[this.rows] = this.count;
  }

  /** The rows closed so far. */
  build(): Required<RectangularMatrix> {
    const count = this.rowStarts[this.rows];
    return {
      size: this.rows,
      columnCount: this.columnCount,
      rowStarts: this.rowStarts.slice(0, this.rows + 1),
      columns: this.columns.slice(0, count),
      values: this.values.slice(0, count),
    };
  }
}

export function checkColumn(columnCount: number, row: number, column: number): void {
  if (Number.isInteger(column) && column >= 0 && column < columnCount) return;
  throw new InputError(`row ${row} names column ${column}, but the columns run from 0 to ${columnCount - 1}`);
}

function copied<T extends Int32Array | Float64Array>(from: T, to: T): T {
  to.set(from);
  return to;
}
