import type { GaussRule } from "./gauss.js";
import { wallRoots } from "./lines.js";
import type { Patch, Setting } from "./patch.js";

/**
 * Visits lines along the last axis of `order`, with the weights of a rule over the other axes.
 * An integral over the later axes is smooth in an earlier one, except where a wall meets an edge of the patch along
 * that axis. So each axis is split at those points, and each piece gets a Gauss rule.
 */
export function sweep(
  setting: Setting,
  patch: Patch,
  order: readonly number[],
  { nodes, weights }: GaussRule,
  visit: (point: number[], weight: number) => void,
): void {
  const point = [...patch.low];
  const descend = (depth: number, weight: number): void => {
    if (depth === order.length - 1) return visit(point, weight);
    const axis = order[depth];
    const ends = breaks(setting, patch, point, order.slice(depth));
    for (let piece = 1; piece < ends.length; piece++) {
      const length = ends[piece] - ends[piece - 1];
      for (let index = 0; index < nodes.length; index++) {
        point[axis] = ends[piece - 1] + nodes[index] * length;
        descend(depth + 1, weight * weights[index] * length);
      }
    }
  };
  descend(0, 1);
}

/** The ends of the smooth pieces along `axis`, in the section through `point` that extends along `later` too. */
function breaks(setting: Setting, patch: Patch, point: readonly number[], [axis, ...later]: number[]): number[] {
  const roots: number[] = [];
  const edge = [...point];
  for (let corner = 0; corner < 1 << later.length; corner++) {
    later.forEach((other, bit) => (edge[other] = ((corner >> bit) & 1 ? patch.high : patch.low)[other]));
    for (const wall of patch.walls) roots.push(...wallRoots(wall, patch, edge, axis));
  }
  const ends = [patch.low[axis]];
  const gap = setting.resolution[axis];
  for (const root of roots.sort((a, b) => a - b)) {
    if (root - ends[ends.length - 1] > gap && patch.high[axis] - root > gap) ends.push(root);
  }
  return [...ends, patch.high[axis]];
}
