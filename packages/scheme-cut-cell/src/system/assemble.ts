import type { BlockMatrix } from "@jumpgrid/kernels";
import { strideOf } from "../form/blocks.js";
import type { Terms } from "../form/form.js";

/** The rows whose element and first few faces have the same shared terms, and the diagonal block if that is all. */
interface Pattern {
  readonly next: Pattern[];
  block?: number;
}

function extended(pattern: Pattern | undefined, sharedId: number): Pattern | undefined {
  return pattern && sharedId ? (pattern.next[sharedId] ??= { next: [] }) : undefined;
}

/** The matrix of a form plus `shift` times its mass, in difference form. Rows that are alike share their blocks. */
export function assemble(terms: Terms, shift = 0): BlockMatrix {
  const { space } = terms;
  const { blockSize, components, ends, endStarts, endsByElement } = space;
  const size = space.elements.length;
  const blocks: Float64Array[] = [];
  const store = (block: Float64Array): number => blocks.push(block) - 1;
  const sharedNeighbours: number[] = [];
  const sharedDiagonals: Pattern = { next: [] };

  const rowStarts = new Int32Array(size + 1);
  const columns = new Int32Array(size + endsByElement.length);
  const blockOf = new Int32Array(columns.length);
  let count = 0;
  for (let row = 0; row < size; row++) {
    const first = count++;
    let pattern = extended(sharedDiagonals, terms.elements[row].sharedId);
    for (let at = endStarts[row]; at < endStarts[row + 1]; at++) {
      const end = endsByElement[at];
      const { sharedId, blocks: ofFace } = terms.faces[end >> 1];
      const endId = sharedId && 2 * sharedId + (end & 1);
      pattern = extended(pattern, endId);
      const column = ends[end ^ 1];
      if (column < 0 || column === row) continue;
      const block = ofFace[end & 1 ? 2 : 1];
      // Elements of several parts, and those of a short periodic axis, may meet in more than one face.
      let entry = first + 1;
      while (entry < count && columns[entry] !== column) entry++;
      if (entry < count) {
        blockOf[entry] = store(blocks[blockOf[entry]].map((value, i) => value + block[i]));
        continue;
      }
      blockOf[count] = endId ? (sharedNeighbours[endId] ??= store(block)) : store(block);
      columns[count++] = column;
    }
    columns[first] = row;
    blockOf[first] = pattern?.block ?? store(diagonalBlock(terms, row, shift));
    if (pattern) pattern.block = blockOf[first];
    rowStarts[row + 1] = count;
  }
  return {
    size,
    blockSize,
    constants: components,
    rowStarts,
    columns: columns.subarray(0, count),
    blockOf: blockOf.subarray(0, count),
    blocks,
    stride: strideOf(blockSize),
  };
}

function diagonalBlock({ space, elements, faces, masses }: Terms, row: number, shift: number): Float64Array {
  const sum = elements[row].block.slice();
  const add = (block: Float64Array, factor: number, from: number): void => {
    for (let at = from; at < sum.length; at++) sum[at] += factor * block[at];
  };
  if (shift !== 0) add(masses![row], shift, 0);
  // A face between elements makes nothing of a uniform level, so it has no share in the first columns.
  const afterLevel = space.components * strideOf(space.blockSize);
  for (const end of space.endsOf(row)) {
    const { blocks } = faces[end >> 1];
    const other = space.ends[end ^ 1];
    add(blocks[end & 1 ? 3 : 0], 1, other < 0 ? 0 : afterLevel);
    if (other === row) add(blocks[end & 1 ? 2 : 1], 1, afterLevel);
  }
  return sum;
}
