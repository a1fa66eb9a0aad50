import { copyTo, rowAddresses, type TransformBlock } from "./fft.js";
import lineBytes from "./generated/fft-lines.js";
import type { Workspace } from "./workspace.js";

type Kernels = Record<"gather" | "scatter" | "divide" | "eliminate", (...values: number[]) => void>;

/** Entry j of a line belongs in row rows[j] of a block, and is multiplied by factors[j] on its way in or out. */
export interface RowMap {
  readonly rows: ArrayLike<number>;
  readonly factors: ArrayLike<number>;
}

/** Entry j of line l is array[start + j·along + l·across]. */
export type LineMove = (array: Float64Array, start: number, along: number, across: number, lines: number) => void;

/** Line l has the eigenvalue eigenvalues[first + l] + shift. One entry beyond the last line's is read, and must be finite. */
type LineEigenvalues = [eigenvalues: Float64Array, first: number, shift: number, lines: number];

/** The ends of a line of second differences: reflected evenly about the end entry if free, and else 0 beyond it. */
export interface TridiagonalLines {
  readonly length: number;
  readonly along: number;
  readonly spacing: number;
  readonly freeEnds: readonly [boolean, boolean];
  /** Multiplies the right side. */
  readonly factor: number;
  readonly mostLines: number;
}

/** Makers of the steps around a transform. All arrays must come from the workspace; for speed, none is checked. */
export interface TransformLineKernels {
  /** Copies lines to the block, and pads them with zeros to a multiple of four. */
  gather(block: TransformBlock, map: RowMap): LineMove;
  scatter(block: TransformBlock, map: RowMap): LineMove;
  /** Multiplies each entry by its factor over the sum of its row's and its line's eigenvalues, or by 0 if that is 0. */
  divide(block: TransformBlock, map: RowMap, ofRows: ArrayLike<number>): (...lines: LineEigenvalues) => void;
  /** Solves (eigenvalue − δ²)·u = factor·f in place on adjacent lines, whose eigenvalues must not be negative. */
  eliminate(shape: TridiagonalLines): (array: Float64Array, start: number, ...lines: LineEigenvalues) => void;
}

export function transformLineKernels(workspace: Workspace): TransformLineKernels {
  const kernels = workspace.link<Kernels>(lineBytes);
  const store = (block: TransformBlock, { rows, factors }: RowMap): number[] => [
    rowAddresses(workspace, block, rows),
    copyTo(workspace, factors).byteOffset,
    rows.length,
  ];
  const move = (kernel: Kernels["gather"], block: TransformBlock, map: RowMap): LineMove => {
    const [rows, factors, length] = store(block, map);
    return (array, start, along, across, lines) =>
      kernel(rows, factors, length, array.byteOffset + 8 * start, 8 * along, 8 * across, lines);
  };
  return {
    gather: (block, map) => move(kernels.gather, block, map),
    scatter: (block, map) => move(kernels.scatter, block, map),
    divide(block, map, ofRows) {
      const [rows, factors, length] = store(block, map);
      const own = copyTo(workspace, ofRows).byteOffset;
      return (eigenvalues, first, shift, lines) =>
        kernels.divide(rows, factors, length, own, eigenvalues.byteOffset + 8 * first, shift, lines);
    },
    eliminate({ length, along, spacing, freeEnds, factor, mostLines }) {
      const scratch = workspace.vector((length + 2) * (mostLines + 1)).byteOffset;
      const [freeStart, freeEnd] = freeEnds.map(Number);
      return (array, start, eigenvalues, first, shift, lines) =>
        kernels.eliminate(
          array.byteOffset + 8 * start,
          8 * along,
          length,
          lines,
          eigenvalues.byteOffset + 8 * first,
          shift,
          spacing * spacing,
          factor,
          freeStart,
          freeEnd,
          scratch,
        );
    },
  };
}
