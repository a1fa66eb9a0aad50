import type { Box, Grid, Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";

/** Nodes from ≤ i < to of the grid line along x that starts at node `start`. */
export interface NodeRun {
  readonly start: number;
  readonly from: number;
  readonly to: number;
  readonly y: number;
  readonly z: number;
}

/** The nodes of each region. */
export function nodalRegions({ regions }: Problem, layout: Layout): NodeRun[][] {
  const [xs, ys, zs] = layout.grid.coordinates;
  const runs = regions.map((): NodeRun[] => []);
  for (let start = 0, line = 0; start < layout.grid.size; start += xs.length, line++) {
    const y = ys[line % ys.length];
    const z = zs[Math.floor(line / ys.length)];
    const owners = layout.regions.subarray(start, start + xs.length);
    for (let from = 0, to = 1; to <= xs.length; to++) {
      if (to < xs.length && owners[to] === owners[from]) continue;
      runs[owners[from]]?.push({ start, from, to, y, z });
      from = to;
    }
  }
  return runs;
}

/** Whether any of the nodes is within a cell of a box. */
export function hasNodeNear({ coordinates, spacing }: Grid, runs: readonly NodeRun[], box: Box): boolean {
  const [[left, right], [front, back], [bottom, top]] = spacing.map((step, axis) =>
    box[axis] ? [box[axis][0] - step, box[axis][1] + step] : [0, 0],
  );
  const [xs] = coordinates;
  return runs.some(
    ({ from, to, y, z }) =>
      z >= bottom && z <= top && y >= front && y <= back && xs[from] <= right && xs[to - 1] >= left,
  );
}
