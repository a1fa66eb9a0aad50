import { pointOf, type Problem } from "@jumpgrid/core";
import type { Crossing, Foot, Layout, SurfaceFinder } from "@jumpgrid/geometry";
import { crossingsIn } from "../system/blocks.js";
import { BLOCK } from "../taylor/regular-stencil.js";

/** The side of the boundary is tested this many cells before and after a point that is said to be on it. */
const PROBE = 1e-7;
const DIAGONALS = BLOCK.filter(([i, j]) => i * j !== 0);

/**
 * The nearest point at which one of the eight grid directions leaves the domain (Section 4.2). Where the boundary only
 * grazes the block between two of them, the nearest crossing of the block's edges.
 */
export function nearestExit({ domain }: Problem, layout: Layout, finder: SurfaceFinder, node: number): Foot {
  const [x, y] = pointOf(layout.grid, node);
  const width = layout.grid.nodes[0];
  const diagonal = Math.SQRT2 * layout.grid.spacing[0];
  const distanceTo = (crossing: Crossing): number => Math.hypot(crossing.x - x, crossing.y - y);
  const crossings = crossingsIn(layout, node - 1 - width, 2).sort((a, b) => distanceTo(a) - distanceTo(b));
  const onAxis = crossings.find((crossing) => [node, node - (crossing.axis ? width : 1)].includes(crossing.node));
  let best = finder.footAt(onAxis ?? crossings[0]) as Foot;
  let least = onAxis ? distanceTo(onAxis) : diagonal * (1 + PROBE);

  for (const [i, j] of DIAGONALS) {
    const direction = [i * Math.SQRT1_2, j * Math.SQRT1_2, 0] as const;
    const isInside = (t: number): boolean => domain!.level.at(x + t * direction[0], y + t * direction[1], 0) < 0;
    for (const crossing of crossingsIn(layout, node + Math.min(i, 0) + Math.min(j, 0) * width, 1)) {
      const { piece } = finder.footAt(crossing);
      const exit = piece.meet([x, y, 0], direction, diagonal);
      if (!exit) continue;
      const distance = (exit.point[0] - x) * direction[0] + (exit.point[1] - y) * direction[1];
      if (!(distance >= 0 && distance < least)) continue;
      // A piece continues past its corners, where it is no boundary.
      if (!isInside(distance - PROBE * diagonal) || isInside(distance + PROBE * diagonal)) continue;
      best = piece.project(exit.point);
      least = distance;
      break;
    }
  }
  return best;
}
