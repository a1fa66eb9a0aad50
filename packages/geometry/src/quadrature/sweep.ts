import { findCorners } from "./corners.js";
import type { GaussRule } from "./gauss.js";
import { wallRoots } from "./lines.js";
import type { Setting } from "./patch.js";
import type { Survey } from "./survey.js";

/**
 * Visits lines along the last axis of `order`, with the weights of a rule over the other axes.
 * An integral over the later axes is smooth in an earlier one, except where a wall meets an edge of the patch along
 * that axis, or a corner meets a face. So each axis is split at those points, and each piece gets a Gauss rule.
 */
export function sweep(
  setting: Setting,
  survey: Survey,
  order: readonly number[],
  { nodes, weights }: GaussRule,
  visit: (point: readonly number[], weight: number) => void,
): void {
  const point = [...survey.patch.low];
  const descend = (depth: number, weight: number): void => {
    if (depth === order.length - 1) return visit(point, weight);
    const axis = order[depth];
    const ends = breaks(setting, survey, point, order.slice(depth));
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
function breaks(setting: Setting, survey: Survey, point: readonly number[], [axis, ...later]: number[]): number[] {
  const { patch } = survey;
  const [low, high] = [patch.low[axis], patch.high[axis]];
  if (patch.walls.length === 0) return [low, high];
  const endsFrom = (positions: number[]): number[] => {
    const ends = [low];
    for (const position of positions.sort((a, b) => a - b)) {
      if (Math.min(position - ends[ends.length - 1], high - position) > setting.resolution[axis]) ends.push(position);
    }
    return [...ends, high];
  };
  /** The point, moved to the ends of some axes in every way. */
  const extremes = (axes: readonly number[]): number[][] =>
    Array.from({ length: 1 << axes.length }, (_, choice) => {
      const moved = [...point];
      axes.forEach((other, bit) => (moved[other] = ((choice >> bit) & 1 ? patch.high : patch.low)[other]));
      return moved;
    });

  const roots: number[] = [];
  for (const edge of extremes(later)) for (const wall of patch.walls) roots.push(...wallRoots(wall, patch, edge, axis));
  const ends = endsFrom(roots);
  if (!survey.angular) return ends;
  for (const across of later) {
    for (const face of extremes(later.filter((other) => other !== across))) {
      for (let piece = 1; piece < ends.length; piece++) {
        roots.push(...findCorners(setting, patch, face, [axis, across], [ends[piece - 1], ends[piece]]));
      }
    }
  }
  return endsFrom(roots);
}
