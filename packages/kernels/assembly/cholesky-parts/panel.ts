// A supernode's rows of the factor U, with Uᵀ·U = A. Its pivots and its border are each padded to a multiple of four.
// The panel is stored in strips of four columns, each by rows, down to the diagonal or to the last pivot.
// The diagonal of U is stored inverted. An unknown's slot is its place in the padded order of elimination.

/** Bytes in a tile of 4 × 4, and in one of its rows. */
export const TILE: usize = 128;
export const ROW: usize = 32;

/** One record of the table that `SupernodalCholesky` writes. */
@unmanaged
export class Supernode {
  panel: usize;
  firstSlot: usize;
  pivotStrips: usize;
  /** The address of the border's slots, which ascend. */
  border: usize;
  borderSize: usize;
}

export function supernodeAt(table: usize, index: usize): Supernode {
  return changetype<Supernode>(table + index * offsetof<Supernode>());
}

export function borderStrips(node: Supernode): usize {
  return (node.borderSize + 3) >> 2;
}

export function borderSlot(node: Supernode, index: usize): usize {
  return load<u32>(node.border + (index << 2));
}

export function stripAt(node: Supernode, strip: usize): usize {
  const inTriangle = min(strip, node.pivotStrips);
  const tiles = ((inTriangle * (inTriangle + 1)) >> 1) + (strip - inTriangle) * node.pivotStrips;
  return node.panel + tiles * TILE;
}
