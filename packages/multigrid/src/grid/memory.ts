import { cellCounts, nodeCount } from "@jumpgrid/core";
import { DIRECT_UNKNOWNS } from "./coarsening.js";

/** Alignment and the kernels' records, for each level. */
const LEVEL_OVERHEAD = 8192;
/** The slabs and walls of a sweep each have a line of scratch. */
const SWEEP_PARTS = 34;

/**
 * Workspace bytes that suffice for `createMultigrid`, beyond the network itself. The bound holds whichever axes are
 * coarsened; with cubic cells well under half of it is touched.
 */
export function multigridMemory(cells: readonly number[]): number {
  const stencilArrays = (3 ** cells.length - 1) / 2 + 1;
  const lineArrays = 4 * 3 ** (cells.length - 1) + 2 * stencilArrays + 8;
  const known = new Map<string, number>();

  /** Bytes for a level's smoother and transfer, and for all that is coarser. */
  const bytesFrom = (counts: readonly number[]): number => {
    const remembered = known.get(counts.join());
    if (remembered !== undefined) return remembered;
    const size = nodeCount(counts);
    const width = counts[0] + 1;
    let coarser = 0;
    if (counts.reduce((unknowns, count) => unknowns * (count - 1), 1) > DIRECT_UNKNOWNS) {
      for (let axes = 1; axes < 2 ** counts.length; axes++) {
        if (counts.some((count, axis) => (axes >> axis) & 1 && count === 2)) continue;
        // An even count shrinks to half, or to one more on a ring; 3 always shrinks to 2.
        const coarse = counts.map((count, axis) => ((axes >> axis) & 1 ? Math.floor(count / 2) + 1 : count));
        const parents = counts
          .slice(1)
          .reduce((lines, count, a) => lines * (count + 1) * ((axes >> (a + 1)) & 1 ? 1.5 : 1), 1);
        const transfer = parents * (16 * width + 8) + 8 * size + 8 * lineArrays * width;
        coarser = Math.max(coarser, transfer + 8 * (stencilArrays + 2) * nodeCount(coarse) + bytesFrom(coarse));
      }
    }
    const bytes = 16 * size + SWEEP_PARTS * (8 * width + 192) + (4 * size) / width + LEVEL_OVERHEAD + coarser;
    known.set(counts.join(), bytes);
    return bytes;
  };
  return Math.ceil(bytesFrom(cellCounts(cells.length, cells)));
}
