import type { SparseMatrix } from "@jumpgrid/core";
import type { Unknowns } from "@jumpgrid/space";
import type { Window } from "./window.js";

/** Consecutive rows of the whole grid's matrix, one for each node, with their columns ascending. */
export interface RowBlock extends SparseMatrix {
  /** The node of the first row. */
  readonly first: number;
}

/**
 * Collects rows. A row without entries becomes one of the identity, as for a node that is no unknown. Unlike
 * `SparseBuilder` it sorts them, and keeps nothing for each column: no rank has room for the whole grid.
 */
export class RowWriter {
  readonly #rows: RowBlock;
  #row = 0;
  #end = 0;

  constructor(first: number, size: number, mostEntries: number) {
    const room = mostEntries + size;
    this.#rows = {
      first,
      size,
      rowStarts: new Int32Array(size + 1),
      columns: new Int32Array(room),
      values: new Float64Array(room),
    };
  }

  add(column: number, value: number): void {
    const { rowStarts, columns, values } = this.#rows;
    const start = rowStarts[this.#row];
    let at = this.#end;
    while (at > start && columns[at - 1] > column) at--;
    if (at > start && columns[at - 1] === column) {
      values[at - 1] += value;
      return;
    }
    for (let later = this.#end; later > at; later--) {
      columns[later] = columns[later - 1];
      values[later] = values[later - 1];
    }
    columns[at] = column;
    values[at] = value;
    this.#end++;
  }

  endRow(): void {
    const { first, rowStarts } = this.#rows;
    if (this.#end === rowStarts[this.#row]) this.add(first + this.#row, 1);
    this.#row++;
    rowStarts[this.#row] = this.#end;
  }

  finish(): RowBlock {
    const { columns, values } = this.#rows;
    return { ...this.#rows, columns: columns.subarray(0, this.#end), values: values.subarray(0, this.#end) };
  }
}

const EMPTY: SparseMatrix = {
  size: 0,
  rowStarts: new Int32Array(1),
  columns: new Int32Array(),
  values: new Float64Array(),
};

/** How a scheme's vectors on a window stand to the nodes of the whole grid. */
export class Numbering {
  /** Unknowns among the inner nodes. */
  readonly count: number;
  /** For each stretch of inner nodes: the first in the whole grid, and their positions, or −1 for what is no unknown. */
  readonly #stretches: readonly { first: number; positions: Int32Array }[];
  /** For each position, the node of the whole grid. */
  readonly #nodes: Int32Array;

  /** @param unknowns absent if the window misses the domain */
  constructor(window: Window, unknowns?: Unknowns) {
    const all = new Int32Array(window.grid.size).fill(-1);
    this.#nodes = new Int32Array(unknowns?.size ?? 0);
    for (const { from, to, node, position } of unknowns?.runs ?? []) {
      for (let i = 0; i < to - from; i++) this.#nodes[(all[node + i] = position + i)] = window.wholeNode(node + i);
    }
    this.#stretches = window
      .innerStretches()
      .map(([first, end]) => ({ first: window.wholeNode(first), positions: all.subarray(first, end) }));
    this.count = this.#stretches.reduce((sum, { positions }) => sum + positions.filter((row) => row >= 0).length, 0);
  }

  /** Copies a vector's inner entries to `out`, which starts at the node `start` of the whole grid. */
  copyInner(vector: Float64Array, out: Float64Array, start: number): void {
    for (const { first, positions } of this.#stretches) {
      for (let i = 0; i < positions.length; i++) if (positions[i] >= 0) out[first - start + i] = vector[positions[i]];
    }
  }

  *innerRows({ rowStarts, columns, values }: SparseMatrix = EMPTY): Generator<RowBlock> {
    for (const { first, positions } of this.#stretches) {
      const entries = positions.reduce((sum, row) => (row < 0 ? sum : sum + rowStarts[row + 1] - rowStarts[row]), 0);
      const writer = new RowWriter(first, positions.length, entries);
      for (const row of positions) {
        if (row >= 0)
          for (let e = rowStarts[row]; e < rowStarts[row + 1]; e++) writer.add(this.#nodes[columns[e]], values[e]);
        writer.endRow();
      }
      yield writer.finish();
    }
  }
}
