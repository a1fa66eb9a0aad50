import type { SparseMatrix } from "@jumpgrid/core";
import { concatenate, utf8 } from "./bytes.js";

/** The text of a large matrix would not fit in one string. */
const LINES_PER_CHUNK = 1 << 16;

/** A sparse matrix in Matrix Market's coordinate format, with every digit and with indices from 1. */
export function matrixToMtx(
  { size, rowStarts, columns, values }: SparseMatrix,
  comments: readonly string[] = [],
): Uint8Array {
  let row = 0;
  return mtxFile("coordinate", comments, [size, size, rowStarts[size]], rowStarts[size], (entry) => {
    while (rowStarts[row + 1] <= entry) row++;
    return `${row + 1} ${columns[entry] + 1} ${values[entry]}`;
  });
}

/** A column in Matrix Market's array format. */
export function vectorToMtx(vector: Float64Array, comments: readonly string[] = []): Uint8Array {
  return mtxFile("array", comments, [vector.length, 1], vector.length, (entry) => String(vector[entry]));
}

function mtxFile(
  format: string,
  comments: readonly string[],
  sizes: readonly number[],
  entries: number,
  lineOf: (entry: number) => string,
): Uint8Array {
  const remarks = comments.map((comment) => `% ${comment.replace(/\s/g, " ")}`);
  const chunks = [[`%%MatrixMarket matrix ${format} real general`, ...remarks, sizes.join(" "), ""].join("\n")].map(
    utf8,
  );
  for (let first = 0; first < entries; first += LINES_PER_CHUNK) {
    const length = Math.min(LINES_PER_CHUNK, entries - first);
    chunks.push(utf8(Array.from({ length }, (_, line) => `${lineOf(first + line)}\n`).join("")));
  }
  return concatenate(chunks);
}
