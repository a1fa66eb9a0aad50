import type { LinearOperator } from "@jumpgrid/core";
import type { SupernodalCholesky } from "@jumpgrid/kernels/internal";
import type { SparsePattern } from "../ordering/graph.js";
import type { FrontPlan } from "../ordering/symbolic.js";

/** The block at an entry of the pattern. It is read before the next is asked for. */
export type BlockSource = (entry: number) => Float64Array;

/** Carries a block matrix and its vectors to and from the slots of a supernodal factor, one supernode for each front. */
export class BlockFactor implements LinearOperator {
  readonly size: number;
  /** The first slot of each block row. */
  readonly #slots: Int32Array;

  constructor(
    private readonly cholesky: SupernodalCholesky,
    private readonly fronts: readonly FrontPlan[],
    private readonly pattern: SparsePattern,
    private readonly blockSize: number,
  ) {
    const slots = new Int32Array(pattern.size);
    fronts.forEach(({ own }, front) => {
      for (let k = 0; k < own.length; k++) slots[own[k]] = cholesky.firstSlots[front] + k * blockSize;
    });
    let at = 0;
    for (const { border } of fronts) {
      for (let k = 0; k < border.length; k++) {
        for (let i = 0; i < blockSize; i++) cholesky.borders[at++] = slots[border[k]] + i;
      }
    }
    this.size = pattern.size * blockSize;
    this.#slots = slots;
  }

  /** Writes the upper triangle of the reordered matrix into the panels. */
  assemble(block: BlockSource, stride: number): void {
    const { cholesky, blockSize } = this;
    const { size, rowStarts, columns } = this.pattern;
    const slots = this.#slots;
    const panelColumn = new Int32Array(size);
    this.fronts.forEach(({ own, border }, front) => {
      const firstBorderColumn = cholesky.firstBorderColumn(front);
      for (let k = 0; k < own.length; k++) panelColumn[own[k]] = k * blockSize;
      for (let k = 0; k < border.length; k++) panelColumn[border[k]] = firstBorderColumn + k * blockSize;
      for (let k = 0; k < own.length; k++) {
        const row = own[k];
        for (let e = rowStarts[row]; e < rowStarts[row + 1]; e++) {
          if (slots[columns[e]] < slots[row]) continue;
          this.#addBlock(front, panelColumn[row], panelColumn[columns[e]], block(e), stride);
        }
      }
    });
  }

  apply(b: Float64Array, x: Float64Array): void {
    const { blockSize } = this;
    const { vector } = this.cholesky;
    const slots = this.#slots;
    // The padding must not keep what an earlier right side that was not finite left in it.
    vector.fill(0);
    for (let row = 0, at = 0; row < slots.length; row++) {
      for (let slot = slots[row], end = slot + blockSize; slot < end; slot++) vector[slot] = b[at++];
    }
    this.cholesky.substitute();
    for (let row = 0, at = 0; row < slots.length; row++) {
      for (let slot = slots[row], end = slot + blockSize; slot < end; slot++) x[at++] = vector[slot];
    }
  }

  #addBlock(front: number, top: number, left: number, values: Float64Array, stride: number): void {
    const { cholesky, blockSize } = this;
    const { entries } = cholesky;
    for (let j = 0; j < blockSize; j++) {
      const start = cholesky.columnStart(front, left + j) + 4 * top;
      const height = top === left ? j + 1 : blockSize;
      for (let i = 0; i < height; i++) entries[start + 4 * i] += values[i + stride * j];
    }
  }
}
