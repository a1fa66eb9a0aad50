/** A matrix of any shape in compressed rows: row i holds entries starts[i] ≤ e < starts[i + 1]. */
export interface Rows {
  readonly starts: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;
}

/** Where each of `width` columns starts in the transpose. */
export function columnStarts(columns: Int32Array, width: number): Int32Array {
  const starts = new Int32Array(width + 1);
  for (let e = 0; e < columns.length; e++) starts[columns[e] + 1]++;
  for (let j = 0; j < width; j++) starts[j + 1] += starts[j];
  return starts;
}

export function transpose({ starts, columns, values }: Rows, width: number): Rows {
  const newStarts = columnStarts(columns, width);
  const next = newStarts.slice();
  const newColumns = new Int32Array(columns.length);
  const newValues = new Float64Array(columns.length);
  for (let i = 0; i < starts.length - 1; i++) {
    for (let e = starts[i], end = starts[i + 1]; e < end; e++) {
      const place = next[columns[e]]++;
      newColumns[place] = i;
      newValues[place] = values[e];
    }
  }
  return { starts: newStarts, columns: newColumns, values: newValues };
}

/** Sets y = rows·x. */
export function multiply({ starts, columns, values }: Rows, x: Float64Array, y: Float64Array): void {
  for (let i = 0, e = 0; i < y.length; i++) {
    let sum = 0;
    for (const end = starts[i + 1]; e < end; e++) sum += values[e] * x[columns[e]];
    y[i] = sum;
  }
}

/** Collects rows whose total length is not known in advance. */
export class GrowingRows {
  readonly starts: Int32Array;
  columns: Int32Array;
  values: Float64Array;

  constructor(size: number, expectedEntries: number) {
    this.starts = new Int32Array(size + 1);
    this.columns = new Int32Array(expectedEntries);
    this.values = new Float64Array(expectedEntries);
  }

  /** Makes room for this many entries in all; the arrays may be replaced. */
  reserve(entries: number): void {
    if (entries <= this.columns.length) return;
    const { columns, values } = this;
    (this.columns = new Int32Array(Math.ceil(1.5 * entries))).set(columns);
    (this.values = new Float64Array(this.columns.length)).set(values);
  }

  finish(): Rows {
    const { starts, columns, values } = this;
    const count = starts[starts.length - 1];
    return { starts, columns: columns.subarray(0, count), values: values.subarray(0, count) };
  }
}
