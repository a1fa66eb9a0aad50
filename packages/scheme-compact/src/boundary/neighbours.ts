import { pointOf, type Problem } from "@jumpgrid/core";
import { type Crossing, crossingsOn, type Layout } from "@jumpgrid/geometry";
import type { Pair } from "../taylor/series.js";

/** Where no staircase of uncut edges joins two nodes, the line between them is tested at this many points a cell. */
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
  const hasStaircase = (from: number, x: number, y: number): boolean =>
    x + y === 0 ||
    (x > 0 && !(cuts[Math.min(from, from + across)] & 1) && hasStaircase(from + across, x - 1, y)) ||
    (y > 0 && !(cuts[Math.min(from, from + up)] & 2) && hasStaircase(from + up, x, y - 1));
  if (hasStaircase(node, Math.abs(di), Math.abs(dj))) return true;
  if (di === 0 || dj === 0) return false;

  const [x, y] = pointOf(grid, node);
  const count = PROBES * Math.max(Math.abs(di), Math.abs(dj));
  for (let k = 1; k < count; k++) {
    const share = k / count;
    if (!(domain!.level.at(x + share * di * grid.spacing[0], y + share * dj * grid.spacing[1], 0) < 0)) return false;
  }
  return true;
}

/** Where the edges from the nodes at these steps first leave the domain, within the node's 5×5 block. */
export function exitsFrom(layout: Layout, node: number, steps: readonly Pair[]): Crossing[] {
  const { strides } = layout.grid;
  return steps.flatMap((step) => {
    const from = node + step[0] + step[1] * strides[1];
    return [0, 1].flatMap((axis) => [
      ...(step[axis] < 2 ? crossingsOn(layout, from, axis).slice(0, 1) : []),
      ...(step[axis] > -2 ? crossingsOn(layout, from - strides[axis], axis).slice(-1) : []),
    ]);
  });
}
