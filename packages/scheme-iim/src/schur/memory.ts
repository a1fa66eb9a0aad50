/** The values, two right sides, the box's data and the work of sampling. */
const GRID_VECTORS = 8;
/** For each irregular node: its sites, its rows, and its share of a Krylov basis. */
const BYTES_PER_IRREGULAR_NODE = 8000;
/** Irregular nodes for each node of a face of the box, for a ball that fills the box. */
const IRREGULAR_PER_FACE_NODE = 5;

/** The bytes that an augmented method needs beside its solver for the box. */
export function augmentedMemory(cells: readonly number[]): number {
  const nodes = cells.reduce((product, count) => product * (count + 1), 1);
  const face = nodes / (Math.min(...cells) + 1);
  return (8 * GRID_VECTORS + 3) * nodes + BYTES_PER_IRREGULAR_NODE * IRREGULAR_PER_FACE_NODE * face;
}
