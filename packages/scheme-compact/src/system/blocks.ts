import type { Crossing, Layout } from "@jumpgrid/geometry";
import { BLOCK, CENTRE } from "../taylor/regular-stencil.js";
import type { Pair } from "../taylor/series.js";

/** The nine steps of a block, with the node itself first. */
export const CENTRE_FIRST: readonly Pair[] = [BLOCK[CENTRE], ...BLOCK.filter((_, k) => k !== CENTRE)];

/** The unknown nodes whose closed 3×3 squares hold a crossing. */
export function nodesNearCrossings({ grid, regions, crossings }: Layout, beyond: number): Set<number> {
  const width = grid.nodes[0];
  const nodes = new Set<number>();
  for (const list of crossings.values()) {
    for (const { node, axis } of list) {
      const [i0, j0] = [node % width, Math.floor(node / width)];
      for (let j = Math.max(j0 - 1 + axis, 1); j <= Math.min(j0 + 1, grid.cells[1] - 1); j++) {
        for (let i = Math.max(i0 - axis, 1); i <= Math.min(i0 + 1, grid.cells[0] - 1); i++) {
          if (regions[i + j * width] !== beyond) nodes.add(i + j * width);
        }
      }
    }
  }
  return nodes;
}

/** The crossings on the edges of the square of so many cells whose lowest node is `corner`. */
export function crossingsIn({ grid, cuts, crossings }: Layout, corner: number, cells: number): Crossing[] {
  const found: Crossing[] = [];
  for (let j = 0; j <= cells; j++) {
    for (let i = 0; i <= cells; i++) {
      const node = corner + i + j * grid.nodes[0];
      if (cuts[node]) found.push(...crossings.get(node)!.filter(({ axis }) => (axis === 0 ? i : j) < cells));
    }
  }
  return found;
}

/** The values at these steps from a node. */
export function valuesAround(
  { grid }: Layout,
  values: ArrayLike<number>,
  node: number,
  steps: readonly Pair[],
): number[] {
  return steps.map(([di, dj]) => values[node + di + dj * grid.nodes[0]]);
}
