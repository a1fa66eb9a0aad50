import type { Problem, Triple } from "@jumpgrid/core";
import { type Crossing, type Layout, surfaceFinder, type SurfacePoint } from "@jumpgrid/geometry";
import { dot } from "@jumpgrid/linalg";
import { distance, inCells, isInBox, normalInCells, pointAt, ROUNDING, triple } from "./lattice.js";

/** Finds the foot of the node `at` on the surface through a crossing beside it. */
export type Projector = (at: Triple, crossing: Crossing) => SurfacePoint;

/** A foot need only be on the surface; how near it is to the nearest point matters little. */
const STRETCHED_STEPS = 3;

/**
 * The nearest point of the surface, (6) and (12). Distance is counted in cells, so that on a stretched grid too the
 * foot is within a cell of its ghost. The crossing itself serves if the nearest point is beyond the box.
 */
export function createProjector(problem: Problem, layout: Layout): Projector {
  const { grid } = layout;
  const finder = surfaceFinder(problem, layout);
  const isSquare = grid.spacing.slice(0, grid.dimension).every((h) => Math.abs(h / grid.spacing[0] - 1) < ROUNDING);
  const onTangentPlane = (at: Triple, { point, normal }: SurfacePoint): Triple => {
    const [position, direction] = [inCells(grid, point), normalInCells(grid, normal)];
    const offset = triple((axis) => position[axis] - at[axis]);
    const height = dot(direction, offset);
    const onPlane = triple((axis) => at[axis] + height * direction[axis]);
    return pointAt(grid, onPlane);
  };
  return (at, crossing) => {
    const start = finder.footAt(crossing);
    let foot = isSquare ? start.piece.project(pointAt(grid, at)) : start;
    for (let step = 0; !isSquare && step < STRETCHED_STEPS; step++) foot = foot.piece.project(onTangentPlane(at, foot));
    const position = inCells(grid, foot.point);
    return isInBox(grid, position) && distance(position, at) <= 1 + ROUNDING && dot(foot.normal, start.normal) > 0
      ? foot
      : start;
  };
}
