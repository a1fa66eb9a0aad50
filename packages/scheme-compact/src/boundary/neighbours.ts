import type { Problem } from "@jumpgrid/core";
import type { Crossing, Layout } from "@jumpgrid/geometry";
import { positionOf } from "../system/blocks.js";
import type { Pair } from "../taylor/series.js";

/** Points tested on each cell's width of a segment that no path of whole edges vouches for. */
const PROBES = 8;

/** The steps of the 5×5 block, with the node itself first. */
export const WIDE_BLOCK: readonly Pair[] = [0, -1, 1, -2, 2].flatMap((j) => [0, -1, 1, -2, 2].map((i): Pair => [i, j]));

/**
 * Whether the node at this step is in the domain and on this side of any gap: a staircase of uncut edges leads to it,
 * or else the straight line does.
 */
export function reaches({ domain }: Problem, layout: Layout, node: number, [di, dj]: Pair): boolean {
  const { grid, regions, cuts } = layout;
  const width = grid.nodes[0];
  const [i, j] = [(node % width) + di, Math.floor(node / width) + dj];
  if (i < 0 || j < 0 || i > grid.cells[0] || j > grid.cells[1] || regions[i + j * width] !== 0) return false;

  const [across, up] = [Math.sign(di), Math.sign(dj) * width];
  const climbs = (from: number, x: number, y: number): boolean =>
    x + y === 0 ||
    (x > 0 && !(cuts[Math.min(from, from + across)] & 1) && climbs(from + across, x - 1, y)) ||
    (y > 0 && !(cuts[Math.min(from, from + up)] & 2) && climbs(from + up, x, y - 1));
  if (climbs(node, Math.abs(di), Math.abs(dj))) return true;
  if (di === 0 || dj === 0) return false;

  const [x, y] = positionOf(layout, node);
  const count = PROBES * Math.max(Math.abs(di), Math.abs(dj));
  for (let k = 1; k < count; k++) {
    const share = k / count;
    if (!(domain!.level.at(x + share * di * grid.spacing[0], y + share * dj * grid.spacing[1], 0) < 0)) return false;
  }
  return true;
}

/** Where the edges from the nodes at these steps first leave the domain, within the node's 5×5 block. */
export function exitsFrom({ grid, crossings }: Layout, node: number, steps: readonly Pair[]): Crossing[] {
  return steps.flatMap((step) => {
    const from = node + step[0] + step[1] * grid.nodes[0];
    return [0, 1].flatMap((axis) => {
      const on = (start: number): Crossing[] =>
        (crossings.get(start) ?? []).filter((crossing) => crossing.axis === axis);
      return [
        ...(step[axis] < 2 ? on(from).slice(0, 1) : []),
        ...(step[axis] > -2 ? on(from - grid.strides[axis]).slice(-1) : []),
      ];
    });
  });
}
