import type { SparseMatrix } from "@jumpgrid/core";
import type { Unknowns } from "@jumpgrid/relations";
import type { Window } from "./window.js";

/** Consecutive rows of the whole grid's matrix, one for each node, with their columns ascending. */
export interface Rows {
  readonly lengths: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;
}

/** Collects rows. A row without entries becomes one of the identity, as for a node that is no unknown. */
export class RowWriter {
  readonly #rows: Rows;
  #row = 0;
  #start = 0;
  #end = 0;

  /** @param first the first row's number in the whole matrix */
  constructor(
    private readonly first: number,
    count: number,
    mostEntries: number,
  ) {
    const room = mostEntries + count;
    this.#rows = { lengths: new Int32Array(count), columns: new Int32Array(room), values: new Float64Array(room) };
  }

  add(column: number, value: number): void {
    const { columns, values } = this.#rows;
    let at = this.#end;
    while (at > this.#start && columns[at - 1] > column) at--;
    if (at > this.#start && columns[at - 1] === column) return void (values[at - 1] += value);
    for (let later = this.#end++; later > at; later--) {
      columns[later] = columns[later - 1];
      values[later] = values[later - 1];
    }
    columns[at] = column;
    values[at] = value;
  }

  endRow(): void {
    if (this.#end === this.#start) this.add(this.first + this.#row, 1);
    this.#rows.lengths[this.#row++] = this.#end - this.#start;
    this.#start = this.#end;
  }

  /** Rows that were not written are those of the identity. */
  finish(): Rows {
    const { lengths, columns, values } = this.#rows;
    while (this.#row < lengths.length) this.endRow();
    return { lengths, columns: columns.subarray(0, this.#end), values: values.subarray(0, this.#end) };
  }
}

/** How a scheme's vectors on a window stand to the nodes of the whole grid. */
export class Numbering {
  /** For each inner node, its position in the scheme's vectors, or −1 if it is no unknown. */
  readonly positions: Int32Array;
  /** For each position, the node of the whole grid. */
  readonly #nodes: Int32Array;

  /** @param unknowns absent if the window misses the domain */
  constructor(
    private readonly window: Window,
    unknowns?: Unknowns,
  ) {
    const { first, end } = window;
    this.positions = new Int32Array(end - first).fill(-1);
    this.#nodes = new Int32Array(unknowns?.size ?? 0);
    for (const { from, to, node, position } of unknowns?.runs ?? []) {
      for (let i = 0; i < to - from; i++) {
        this.#nodes[position + i] = window.wholeNode(node + i);
        if (node + i >= first && node + i < end) this.positions[node + i - first] = position + i;
      }
    }
  }

  innerValues(vector: Float64Array): Float64Array {
    return new Float64Array(this.positions.length).map((_, i) => vector[this.positions[i]] ?? 0);
  }

  innerRows(matrix?: SparseMatrix): Rows {
    const { window, positions } = this;
    const writer = new RowWriter(window.wholeNode(window.first), positions.length, matrix?.rowStarts[matrix.size] ?? 0);
    if (!matrix) return writer.finish();
    const { rowStarts, columns, values } = matrix;
    for (const row of positions) {
      if (row >= 0)
        for (let e = rowStarts[row]; e < rowStarts[row + 1]; e++) writer.add(this.#nodes[columns[e]], values[e]);
      writer.endRow();
    }
    return writer.finish();
  }
}
