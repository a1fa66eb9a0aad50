import stencilBytes from "./generated/stencil.js";
import type { Workspace } from "./workspace.js";

interface RowExports {
  applyRows(rows: number, count: number, x: number, y: number): void;
  relaxRows(rows: number, count: number, b: number, x: number, backwards: boolean): void;
}

/** The row (A·x)[node] = Σ weights[k]·(x[columns[k]] − x[node]) + rowSum·x[node], over k < count. */
export interface DifferenceRow {
  readonly node: number;
  readonly count: number;
  readonly columns: ArrayLike<number>;
  readonly weights: ArrayLike<number>;
  readonly rowSum: number;
}

const CHUNK_WORDS = 1 << 16;

/** Some rows of an operator, each with weights of its own. */
export class StoredRows {
  readonly #workspace: Workspace;
  readonly #kernels: RowExports;
  readonly #addresses: number[] = [];
  #table: Int32Array;
  /** Views of the whole memory. */
  readonly #words: Int32Array;
  readonly #doubles: Float64Array;
  #next = 0;
  #end = 0;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    this.#kernels = workspace.link<RowExports>(stencilBytes);
    this.#table = workspace.integers(0);
    this.#words = new Int32Array(this.#table.buffer);
    this.#doubles = new Float64Array(this.#table.buffer);
  }

  get count(): number {
    return this.#addresses.length;
  }

  add({ node, count, columns, weights, rowSum }: DifferenceRow): void {
    const padded = 4 * Math.ceil(count / 4);
    const words = 6 + 3 * padded;
    if (this.#next + words > this.#end) {
      const chunk = this.#workspace.integers(Math.max(words, CHUNK_WORDS));
      this.#next = chunk.byteOffset / 4;
      this.#end = this.#next + chunk.length;
    }
    const start = this.#next;
    this.#next += words;
    this.#addresses.push(4 * start);
    this.#words[start] = node;
    this.#words[start + 1] = padded;
    this.#doubles[start / 2 + 1] = rowSum;
    let diagonal = rowSum;
    for (let k = 0; k < count; k++) if (columns[k] !== node) diagonal -= weights[k];
    this.#doubles[start / 2 + 2] = 1 / diagonal;
    for (let k = 0; k < padded; k++) {
      this.#doubles[start / 2 + 3 + k] = k < count ? weights[k] : 0;
      this.#words[start + 6 + 2 * padded + k] = 8 * (k < count ? columns[k] : node);
    }
  }

  /** The rows in the order they were added, some with zero weights on their own node. */
  *[Symbol.iterator](): Iterator<DifferenceRow> {
    for (const address of this.#addresses) {
      const start = address / 4;
      const count = this.#words[start + 1];
      yield {
        node: this.#words[start],
        count,
        columns: this.#words.slice(start + 6 + 2 * count, start + 6 + 3 * count).map((bytes) => bytes >>> 3),
        weights: this.#doubles.subarray(start / 2 + 3, start / 2 + 3 + count),
        rowSum: this.#doubles[start / 2 + 1],
      };
    }
  }

  /** Sets y = A·x at the rows' nodes. */
  apply(x: Float64Array, y: Float64Array): void {
    this.#kernels.applyRows(this.#tableAddress(), this.count, this.#workspace.address(x), this.#workspace.address(y));
  }

  /** Gauss-Seidel sweeps on A·x = b, forwards and backwards in turn. */
  relax(b: Float64Array, x: Float64Array, sweeps: number): void {
    const [from, to] = [this.#workspace.address(b), this.#workspace.address(x)];
    for (let sweep = 0; sweep < sweeps; sweep++) {
      this.#kernels.relaxRows(this.#tableAddress(), this.count, from, to, sweep % 2 === 1);
    }
  }

  #tableAddress(): number {
    if (this.#table.length !== this.count) {
      this.#table = this.#workspace.integers(this.count);
      this.#table.set(this.#addresses);
    }
    return this.#table.byteOffset;
  }
}
