import rowBytes from "./generated/block-rows.js";
import { type Range, splitRange } from "./threads/ranges.js";
import type { Workspace } from "./workspace.js";

type RowExports = Record<"apply" | "residual" | "relax" | "invert", (...values: number[]) => void>;

/**
 * A sparse matrix of square blocks, in difference form. The first `constants` entries of a vector's block are its level.
 * Blocks off the diagonal multiply the difference of two levels, so the first columns of a diagonal block hold what the
 * whole row makes of a uniform level. A stiff body then loses nothing to rounding, however high its level is.
 */
export interface BlockMatrix {
  /** The number of block rows. */
  readonly size: number;
  readonly blockSize: number;
  readonly constants: number;
  /** Row i holds the entries rowStarts[i] ≤ e < rowStarts[i + 1], the diagonal first. The pattern is symmetric. */
  readonly rowStarts: Int32Array;
  readonly columns: Int32Array;
  /** For each entry, an index into `blocks`. Rows that share a diagonal block have alike blocks beside it. */
  readonly blockOf: Int32Array;
  /** Entry (i, j) of a block is at i + stride·j. Whatever lies beyond `blockSize` is ignored. */
  readonly blocks: readonly Float64Array[];
  readonly stride: number;
}

/** Writes a row's diagonal block as an ordinary matrix has it, with its columns `stride` apart. */
export function plainDiagonal(matrix: BlockMatrix, row: number, out: Float64Array, stride: number): void {
  const { blockSize, constants, rowStarts, blockOf, blocks } = matrix;
  copyBlock(matrix, blocks[blockOf[rowStarts[row]]], out, 0, stride);
  for (let entry = rowStarts[row] + 1; entry < rowStarts[row + 1]; entry++) {
    const block = blocks[blockOf[entry]];
    for (let j = 0; j < constants; j++) {
      for (let i = 0; i < blockSize; i++) out[i + stride * j] -= block[i + matrix.stride * j];
    }
  }
}

function copyBlock(matrix: BlockMatrix, block: Float64Array, out: Float64Array, start: number, stride: number): void {
  const { blockSize } = matrix;
  if (stride === matrix.stride && block.length === stride * blockSize) return out.set(block, start);
  for (let j = 0; j < blockSize; j++) {
    for (let i = 0; i < blockSize; i++) out[start + i + stride * j] = block[i + matrix.stride * j];
  }
}

/** Consecutive rows, and the address of room for one row's work. */
type Part = readonly [from: number, to: number, scratch: number];

/** A `BlockMatrix` in a workspace, with its product and its smoother. No result depends on the number of threads. */
export class BlockRows {
  readonly #workspace: Workspace;
  readonly #kernels: RowExports;
  readonly #header: number;
  readonly #blockSize: number;
  readonly #parts: readonly Part[];
  /** A forward sweep takes these in turn. The parts of one phase have no entries in each other's columns. */
  readonly #phases: readonly (readonly Part[])[];

  /** The room that a matrix needs in a workspace. */
  static bytes(matrix: BlockMatrix): number {
    const { size, blockSize, columns, blocks } = matrix;
    const stride = evenStride(blockSize);
    const scratch = rangesOf(matrix).length * (8 * scratchSize(matrix) + 64);
    return (
      8 * stride * blockSize * (blocks.length + diagonalsOf(matrix).size) +
      8 * (size + columns.length) +
      scratch +
      2 ** 14
    );
  }

  constructor(workspace: Workspace, matrix: BlockMatrix) {
    const { blockSize, constants, rowStarts, columns, blockOf, blocks } = matrix;
    this.#workspace = workspace;
    this.#blockSize = blockSize;
    this.#kernels = workspace.link<RowExports>(rowBytes);
    const room = scratchSize(matrix);
    this.#parts = rangesOf(matrix).map(([from, to]) => [from, to, workspace.vector(room).byteOffset]);
    this.#phases = independentParts(matrix, this.#parts);

    const stride = evenStride(blockSize);
    const length = stride * blockSize;
    const values = workspace.vector(length * blocks.length);
    blocks.forEach((block, index) => copyBlock(matrix, block, values, length * index, stride));
    this.#header = workspace.table([
      workspace.table(rowStarts),
      workspace.table(columns.map((column) => 8 * blockSize * column)),
      workspace.table(blockOf.map((index) => values.byteOffset + 8 * length * index)),
      workspace.table(this.#invertDiagonals(matrix)),
      8 * blockSize,
      8 * stride,
      8 * constants,
    ]);
  }

  /** Sets y = A·x. */
  apply(x: Float64Array, y: Float64Array): void {
    const [source, target] = [x, y].map((vector) => this.#workspace.address(vector));
    this.#workspace.inParallel(this.#parts, (part) => this.#kernels.apply(this.#header, ...part, source, target));
  }

  /** Sets r to the first `rows` entries of each block of b − A·x. */
  residual(b: Float64Array, x: Float64Array, r: Float64Array, rows: number): void {
    const vectors = [b, x, r].map((vector) => this.#workspace.address(vector));
    this.#workspace.inParallel(this.#parts, (part) =>
      this.#kernels.residual(this.#header, ...part, ...vectors, 8 * rows),
    );
  }

  /** Sets r = b − A·x on some block rows. */
  residualAt(rows: readonly number[], b: Float64Array, x: Float64Array, r: Float64Array): void {
    const [given, known, left] = [b, x, r].map((vector) => this.#workspace.address(vector));
    const scratch = this.#parts[0][2];
    for (const row of rows)
      this.#kernels.residual(this.#header, row, row + 1, scratch, given, known, left, 8 * this.#blockSize);
  }

  /** One sweep of block Gauss-Seidel on A·x = b. A backward sweep is the adjoint of a forward one. */
  relax(b: Float64Array, x: Float64Array, backwards: boolean): void {
    const vectors = [b, x].map((vector) => this.#workspace.address(vector));
    for (const parts of backwards ? this.#phases.toReversed() : this.#phases) {
      this.#workspace.inParallel(parts, (part) =>
        this.#kernels.relax(this.#header, ...part, ...vectors, Number(backwards)),
      );
    }
  }

  /** For each row, the address of the inverse of its diagonal block. */
  #invertDiagonals(matrix: BlockMatrix): Int32Array {
    const { size, blockSize, rowStarts, blockOf } = matrix;
    const stride = evenStride(blockSize);
    const length = stride * blockSize;
    const diagonals = diagonalsOf(matrix);
    const inverses = this.#workspace.vector(length * diagonals.size);
    const addresses = new Int32Array(matrix.blocks.length);
    let start = 0;
    for (const [block, row] of diagonals) {
      const inverse = inverses.subarray(start, start + length);
      plainDiagonal(matrix, row, inverse, stride);
      this.#kernels.invert(inverse.byteOffset, blockSize, 8 * stride, this.#parts[0][2]);
      addresses[block] = inverse.byteOffset;
      start += length;
    }
    return Int32Array.from({ length: size }, (_, row) => addresses[blockOf[rowStarts[row]]]);
  }
}

const evenStride = (blockSize: number): number => blockSize + (blockSize & 1);

/** For each distinct diagonal block, a row that has it. */
function diagonalsOf({ size, rowStarts, blockOf }: BlockMatrix): Map<number, number> {
  const rows = new Map<number, number>();
  for (let row = 0; row < size; row++) rows.set(blockOf[rowStarts[row]], row);
  return rows;
}

function rangesOf({ size, blockSize, columns }: BlockMatrix): Range[] {
  // A part should outweigh the cost of handing it over, in each of the several phases of a sweep.
  return splitRange(size, (columns.length * blockSize ** 2) / 4);
}

function scratchSize({ size, blockSize, rowStarts }: BlockMatrix): number {
  let longest = 0;
  for (let row = 0; row < size; row++) longest = Math.max(longest, rowStarts[row + 1] - rowStarts[row]);
  return (longest + 3) * evenStride(blockSize);
}

/** Colours the parts greedily, so that no two of one colour touch. */
function independentParts({ size, rowStarts, columns }: BlockMatrix, parts: readonly Part[]): Part[][] {
  const colours = new Int8Array(size).fill(-1);
  const phases: Part[][] = [];
  for (const part of parts) {
    const [from, to] = part;
    const taken: boolean[] = [];
    for (let entry = rowStarts[from]; entry < rowStarts[to]; entry++) {
      if (colours[columns[entry]] >= 0) taken[colours[columns[entry]]] = true;
    }
    let colour = 0;
    while (taken[colour]) colour++;
    colours.fill(colour, from, to);
    (phases[colour] ??= []).push(part);
  }
  return phases;
}
