import type { Monitor, Problem } from "@jumpgrid/core";
import { StoredRows, type Workspace } from "@jumpgrid/kernels";
import { cellShare, type Unknowns } from "@jumpgrid/space";
import type { DataTable } from "./data-table.js";
import { RowWriter } from "./row-writer.js";

/** The scheme's plain stencil, applied without a matrix. */
export const REGULAR = 0;
/** A stored row with no one-sided weights, which the preconditioner treats as a regular one. */
export const STORED = 1;
/** A stored row with fictitious values, which the preconditioner solves for on its own. */
export const IRREGULAR = 2;

/** The unknowns by the kind of their rows. */
export interface SortedRows {
  /** Runs of regular nodes along x, as (first, end) pairs. Their positions in vectors are their grid indices. */
  readonly regular: readonly number[];
  readonly stored: readonly number[];
}

/** A thin domain is numbered compactly and has no fixed offsets, so all its rows are stored. */
export function sortRows({ runs, compact }: Unknowns, kinds: Uint8Array): SortedRows {
  const regular: number[] = [];
  const stored: number[] = [];
  for (const { from, to, node: first } of runs) {
    for (let node = first, end = first + to - from; node < end; node++) {
      if (compact || kinds[node] !== REGULAR) stored.push(node);
      else if (node > first && regular[regular.length - 1] === node) regular[regular.length - 1]++;
      else regular.push(node, node + 1);
    }
  }
  return { regular, stored };
}

/** The stored rows, scaled like those of the finite-volume operator that preconditions them, and their right sides. */
export class SubstitutedRows {
  /** The rows of kind `STORED`, and those of kind `IRREGULAR`. */
  readonly ordinary: StoredRows;
  readonly band: StoredRows;
  readonly writer: RowWriter;
  /** The rows whose right side is not just the source. */
  readonly #positions: number[] = [];
  readonly #scales: number[] = [];
  readonly #ends: number[] = [];
  readonly #data: number[] = [];
  readonly #weights: number[] = [];

  constructor(
    readonly unknowns: Unknowns,
    readonly table: DataTable,
    workspace: Workspace,
  ) {
    this.ordinary = new StoredRows(workspace);
    this.band = new StoredRows(workspace);
    this.writer = new RowWriter(unknowns, table);
  }

  /** @param diagonal that of the finite-volume operator; without it there is no band */
  async assemble(
    nodes: readonly number[],
    { kinds, writeRow }: { kinds: Uint8Array; writeRow: (node: number, row: RowWriter) => void },
    diagonal: Float64Array | undefined,
    monitor?: Monitor,
  ): Promise<void> {
    const { writer, unknowns } = this;
    for (let done = 0; done < nodes.length; done++) {
      if (done % 512 === 0) await monitor?.("assembly", done / nodes.length);
      const node = nodes[done];
      writer.begin(node);
      writeRow(node, writer);
      const isIrregular = diagonal !== undefined && kinds[node] === IRREGULAR;
      const share = unknowns.faceConditions.has(node) ? cellShare(unknowns, node) : 1;
      const scale = isIrregular ? diagonal[writer.node] / writer.largest() : share;
      writer.scale(scale);
      (isIrregular ? this.band : this.ordinary).add(writer);
      if (scale === 1 && writer.data.size === 0) continue;
      writer.data.forEach((weight, index) => {
        this.#data.push(index - this.table.first);
        this.#weights.push(weight);
      });
      this.#positions.push(writer.node);
      this.#scales.push(scale);
      this.#ends.push(this.#data.length);
    }
  }

  /** Turns sources into right sides; with no problem, for source ≡ 1 and no other data. */
  completeRightSide(rightSide: Float64Array, problem?: Problem): void {
    const values = this.table.read(problem);
    let entry = 0;
    this.#positions.forEach((position, row) => {
      let sum = rightSide[position];
      for (; entry < this.#ends[row]; entry++) sum -= this.#weights[entry] * values[this.#data[entry]];
      rightSide[position] = this.#scales[row] * sum;
    });
  }
}
