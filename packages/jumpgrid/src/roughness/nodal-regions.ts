import type { Box, Grid, Problem } from "@jumpgrid/core";
import { sidesOf } from "@jumpgrid/geometry";

/** Nodes from ≤ i < to of the grid line along x that starts at node `start`. */
export interface NodeRun {
  readonly start: number;
  readonly from: number;
  readonly to: number;
  readonly y: number;
  readonly z: number;
}

export interface NodalRegions {
  /** The region of each node. */
  readonly owners: Uint16Array;
  /** The nodes of each region. */
  readonly runs: readonly NodeRun[][];
}

export function nodalRegions({ regions, domain }: Problem, grid: Grid): NodalRegions {
  const [xs, ys, zs] = grid.coordinates;
  const count = xs.length;
  const runs = regions.map((): NodeRun[] => []);
  const levels = new Float64Array(count);
  const everyOwner = new Uint16Array(grid.size).fill(regions.length - 1);
  for (let start = 0, line = 0; start < grid.size; start += count, line++) {
    const y = ys[line % ys.length];
    const z = zs[Math.floor(line / ys.length)];
    const owners = everyOwner.subarray(start, start + count);
    for (let region = regions.length - 2; region >= 0; region--) {
      sidesOf(regions[region].shape!).line(levels, xs, 0, count, y, z);
      for (let i = 0; i < count; i++) if (levels[i] < 0) owners[i] = region;
    }
    if (domain) {
      sidesOf(domain).line(levels, xs, 0, count, y, z);
      for (let i = 0; i < count; i++) if (!(levels[i] < 0)) owners[i] = regions.length;
    }
    for (let from = 0, to = 1; to <= count; to++) {
      if (to < count && owners[to] === owners[from]) continue;
      runs[owners[from]]?.push({ start, from, to, y, z });
      from = to;
    }
  }
  return { owners: everyOwner, runs };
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
