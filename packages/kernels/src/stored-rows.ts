import rowBytes from "./generated/stored-rows.js";
import { MOST_PARTS, type Range, splitRange } from "./threads/ranges.js";
import type { Workspace } from "./workspace.js";

type RowExports = Record<"apply" | "relax", (...values: number[]) => void>;

/** The row (A·x)[node] = Σ weights[k]·(x[columns[k]] − x[node]) + rowSum·x[node], over k < count. */
export interface DifferenceRow {
  readonly node: number;
  readonly count: number;
  readonly columns: ArrayLike<number>;
  readonly weights: ArrayLike<number>;
  readonly rowSum: number;
}

/** Consecutive groups, as the address of their list, their number, and room for one group's values. */
type Part = readonly [groups: number, count: number, scratch: number];

interface Schedule {
  readonly groups: number;
  readonly parts: readonly Part[];
  /** A forward sweep takes these in turn. The parts of one phase read none of each other's nodes. */
  readonly phases: readonly (readonly Part[])[];
}

const CHUNK_WORDS = 1 << 18;

// assembly/stored-rows.ts gives the layout in memory.
/** Some rows of an operator, each with weights of its own: typically those beside an interface. */
export class StoredRows {
  readonly #workspace: Workspace;
  readonly #kernels: RowExports;
  /** For each group: its address, then the least and greatest of its nodes, and of its columns. */
  readonly #groups: number[][] = [[], [], [], [], []];
  /** Views of the whole memory. */
  readonly #words: Int32Array;
  readonly #doubles: Float64Array;
  #schedule?: Schedule;
  #next = 0;
  #end = 0;
  #count = 0;
  #weights = 0;
  #longest = 0;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    this.#kernels = workspace.link<RowExports>(rowBytes);
    const { buffer } = workspace.integers(0);
    this.#words = new Int32Array(buffer);
    this.#doubles = new Float64Array(buffer);
  }

  get count(): number {
    return this.#count;
  }

  /** Rows added in one call have the same columns, which they share. They relax at once, so none should use another. */
  add(...rows: readonly DifferenceRow[]): void {
    const { count, columns } = rows[0];
    const padded = 4 * Math.ceil(count / 4);
    const start = this.#reserve(2 + padded + rows.length * (6 + 2 * padded));
    const words = this.#words;
    const doubles = this.#doubles;
    words[start] = padded;
    words[start + 1] = rows.length;
    let [firstColumn, lastColumn, firstNode, lastNode] = [rows[0].node, rows[0].node, rows[0].node, rows[0].node];
    for (let k = 0; k < padded; k++) {
      const column = k < count ? columns[k] : rows[0].node;
      words[start + 2 + k] = column << 3;
      if (column < firstColumn) firstColumn = column;
      if (column > lastColumn) lastColumn = column;
    }
    let at = (start + 2 + padded) >>> 1;
    for (const { node, weights, rowSum } of rows) {
      let diagonal = rowSum;
      for (let k = 0; k < count; k++) {
        const weight = weights[k];
        doubles[at + 3 + k] = weight;
        if (columns[k] !== node) diagonal -= weight;
      }
      words[2 * at] = node;
      doubles[at + 1] = rowSum;
      doubles[at + 2] = 1 / diagonal;
      at += 3 + padded;
      firstNode = Math.min(firstNode, node);
      lastNode = Math.max(lastNode, node);
    }
    [4 * start, firstNode, lastNode, firstColumn, lastColumn].forEach((value, list) => this.#groups[list].push(value));
    this.#count += rows.length;
    this.#weights += rows.length * padded;
    this.#longest = Math.max(this.#longest, padded);
  }

  /** The rows in the order they were added, some with zero weights. */
  *[Symbol.iterator](): Iterator<DifferenceRow> {
    for (const address of this.#groups[0]) {
      const start = address / 4;
      const count = this.#words[start];
      const columns = this.#words.slice(start + 2, start + 2 + count).map((bytes) => bytes >>> 3);
      for (let row = 0, at = (start + 2 + count) / 2; row < this.#words[start + 1]; row++, at += 3 + count) {
        const weights = this.#doubles.subarray(at + 3, at + 3 + count);
        yield { node: this.#words[2 * at], count, columns, weights, rowSum: this.#doubles[at + 1] };
      }
    }
  }

  /** Sets y = A·x at the rows' nodes. */
  apply(x: Float64Array, y: Float64Array): void {
    const [from, to] = [this.#workspace.address(x), this.#workspace.address(y)];
    this.#workspace.inParallel(this.#currentSchedule().parts, (part) => this.#kernels.apply(...part, from, to));
  }

  /** Gauss-Seidel sweeps on A·x = b, forwards and backwards in turn. */
  relax(b: Float64Array, x: Float64Array, sweeps: number): void {
    const [from, to] = [this.#workspace.address(b), this.#workspace.address(x)];
    const { phases } = this.#currentSchedule();
    for (let sweep = 0; sweep < sweeps; sweep++) {
      for (const parts of sweep % 2 === 0 ? phases : phases.toReversed()) {
        this.#workspace.inParallel(parts, (part) => this.#kernels.relax(...part, from, to, sweep % 2));
      }
    }
  }

  #reserve(words: number): number {
    if (this.#next + words > this.#end) {
      const chunk = this.#workspace.integers(Math.max(words, Math.min(CHUNK_WORDS, 4096 + 2 * this.#weights)));
      this.#next = chunk.byteOffset / 4;
      this.#end = this.#next + chunk.length;
    }
    const start = this.#next;
    this.#next += words;
    return start;
  }

  #currentSchedule(): Schedule {
    const [addresses] = this.#groups;
    if (this.#schedule?.groups === addresses.length) return this.#schedule;
    const table = this.#workspace.table(addresses);
    const partOf = ([from, to]: Range): Part => [
      table + 4 * from,
      to - from,
      this.#workspace.vector(this.#longest).byteOffset,
    ];
    this.#schedule = {
      groups: addresses.length,
      parts: splitRange(addresses.length, this.#weights).map(partOf),
      phases: this.#independentRanges().map((ranges) => ranges.map(partOf)),
    };
    return this.#schedule;
  }

  /** The even and the odd ones among as many parts as can be swept so. Rows added in the order of their nodes allow most. */
  #independentRanges(): Range[][] {
    const [addresses, ...bounds] = this.#groups;
    for (let most = MOST_PARTS; most >= 4; most /= 2) {
      const ranges = splitRange(addresses.length, this.#weights, most);
      if (ranges.length < 4) break;
      const extents = ranges.map((range) =>
        bounds.map((list, bound) =>
          list.slice(...range).reduce((a, b) => (bound % 2 ? Math.max(a, b) : Math.min(a, b))),
        ),
      );
      const clash = extents.some(([firstNode, lastNode], writer) =>
        extents.some(
          ([, , firstColumn, lastColumn], reader) =>
            reader !== writer && (reader - writer) % 2 === 0 && firstNode <= lastColumn && firstColumn <= lastNode,
        ),
      );
      if (!clash) return [0, 1].map((parity) => ranges.filter((_, part) => part % 2 === parity));
    }
    return [[[0, addresses.length]]];
  }
}
