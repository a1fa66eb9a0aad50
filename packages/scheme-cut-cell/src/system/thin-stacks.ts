import type { BlockMatrix } from "@jumpgrid/kernels";
import type { Element } from "../mesh/api.js";
import type { Space } from "../mesh/space.js";
import { plainBlocks } from "./plain-matrix.js";

/** An element is thin behind a face if it reaches back less than this share of its width. */
const THIN = 1 / 8;

/**
 * The elements that lie flat against another thin one, as the layers of a film do. Such a pair is bound so tightly that
 * neither can move while the other stands still, so Gauss-Seidel must be helped by a solve on all of them at once.
 */
export function stackedElements({ faces, ends }: Space): number[] {
  const stacked = new Set<number>();
  faces.forEach(({ inside, outside, contact: { area } }, face) => {
    const isThin = ({ volume, width }: Element): boolean => volume < THIN * width * area;
    if (outside && isThin(inside) && isThin(outside)) stacked.add(ends[2 * face]).add(ends[2 * face + 1]);
  });
  return [...stacked].sort((a, b) => a - b);
}

/** The rows and columns of a matrix that some block rows have, as an ordinary matrix and not in difference form. */
export function submatrix(matrix: BlockMatrix, rows: readonly number[]): BlockMatrix {
  const numbers = new Map(rows.map((row, number) => [row, number]));
  const blockAt = plainBlocks(matrix);
  const rowStarts = new Int32Array(rows.length + 1);
  const columns: number[] = [];
  const blocks: Float64Array[] = [];
  rows.forEach((row, number) => {
    for (let entry = matrix.rowStarts[row]; entry < matrix.rowStarts[row + 1]; entry++) {
      const column = numbers.get(matrix.columns[entry]);
      if (column === undefined) continue;
      columns.push(column);
      blocks.push(column === number ? blockAt(entry).slice() : blockAt(entry));
    }
    rowStarts[number + 1] = columns.length;
  });
  const blockOf = Int32Array.from(blocks.keys());
  return { ...matrix, size: rows.length, constants: 0, rowStarts, columns: Int32Array.from(columns), blockOf, blocks };
}
