import type { Path } from "./path.js";
import type { PieceTree } from "./piece-tree.js";

const ascending = (a: number, b: number): number => a - b;

/**
 * The ends of the open intervals in which a line along `axis` is inside a path, ascending. The line is moved aside by
 * an infinitesimal each way, where the even-odd rule is unambiguous; a point is inside only if it is so on both.
 */
export function scan(path: Path, tree: PieceTree, axis: number, offset: number): number[] {
  const along = path.vertices[axis];
  const across = path.vertices[1 - axis];
  const above: number[] = [];
  const below: number[] = [];
  tree.inStrip(1 - axis, offset, offset, (piece) => {
    const a = across[piece];
    const b = across[piece + 1];
    const position = a === offset ? along[piece] : b === offset ? along[piece + 1] : path.cut(piece, axis, offset);
    if (Math.max(a, b) > offset) above.push(position);
    if (Math.min(a, b) < offset) below.push(position);
  });
  above.sort(ascending);
  below.sort(ascending);
  const ends: number[] = [];
  for (let i = 0, j = 0; i < above.length && j < below.length;) {
    const from = Math.max(above[i], below[j]);
    const to = Math.min(above[i + 1], below[j + 1]);
    if (from < to) ends.push(from, to);
    if (above[i + 1] < below[j + 1]) i += 2;
    else j += 2;
  }
  return ends;
}

/** Where a line along `axis` cuts a piece of a path, or passes within `margin` of a vertex, ascending. */
export function touch(path: Path, tree: PieceTree, axis: number, offset: number, margin: number): number[] {
  const across = path.vertices[1 - axis];
  const positions: number[] = [];
  tree.inStrip(1 - axis, offset - margin, offset + margin, (piece) => {
    const a = across[piece];
    const b = across[piece + 1];
    if (Math.min(a, b) < offset && offset < Math.max(a, b)) positions.push(path.cut(piece, axis, offset));
    if (Math.abs(a - offset) <= margin) positions.push(path.vertices[axis][piece]);
  });
  return positions.sort(ascending);
}
