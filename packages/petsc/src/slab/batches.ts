import type { Grid } from "@jumpgrid/core";
import { type Layers, layerSize, split } from "./layers.js";

/** The inner nodes that a batch aims for. */
const BATCH_NODES = 2 ** 19;
/** But a batch may always be this many halos thick, since each halo is assembled in vain. */
const HALOS = 4;

/**
 * Cuts a slab into batches, so that the scheme's own memory does not grow with the grid. Each is given by its layers
 * across the last axis or, in 3D, across y and z.
 */
export function batchesOf(grid: Grid, slab: Layers, halo: number): Layers[][] {
  const most = (nodesPerLayer: number): number => Math.max(BATCH_NODES / nodesPerLayer, HALOS * halo);
  return split(slab, most(layerSize(grid))).flatMap(([from, to]): Layers[][] => {
    if (grid.dimension < 3) return [[[from, to]]];
    // Thin slabs have much halo as it is, and theirs counts towards the size.
    const rows = split([0, grid.nodes[1]], 2 * most(grid.nodes[0] * (to - from + 2 * halo)));
    return rows.map((across) => [across, [from, to]]);
  });
}
