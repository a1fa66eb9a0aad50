import { regionAt, type Problem } from "@jumpgrid/core";
import { surfaceFinder, type Crossing, type Layout } from "@jumpgrid/geometry";

export type InterfacePoint = Pick<Crossing, "x" | "y" | "nx" | "ny">;

/** Distances along the tangent, in cells, to try in turn. */
const OFFSETS = [0.5, 0.25, 0.125, 0.03];
/** The distance, in cells, at which the regions on both sides of a point are checked. */
const PROBE = 1e-6;

/**
 * For each crossing, the points at which the jump conditions are imposed, (16): itself, and in 2D one half a cell away
 * on each side. Where a corner, a sharp bend, a third region or the box is nearer than that, the points move closer.
 */
export function interfacePoints(problem: Problem, layout: Layout): (crossing: Crossing) => InterfacePoint[] {
  if (problem.dimension === 1) return (crossing) => [crossing];
  const finder = surfaceFinder(problem, layout);
  const [hx, hy] = layout.grid.spacing;
  const probe = PROBE * Math.min(hx, hy);
  const known = new Map<Crossing, InterfacePoint[]>();

  function find(crossing: Crossing): InterfacePoint[] {
    const { piece, inside, outside } = finder.footAt(crossing);
    const cell = 1 / Math.hypot(crossing.ny / hx, crossing.nx / hy);
    const pointAt = (offset: number): InterfacePoint | undefined => {
      const along = offset * cell;
      const foot = piece.project([crossing.x - along * crossing.ny, crossing.y + along * crossing.nx, 0]);
      const [x, y] = foot.point;
      const [nx, ny] = foot.normal;
      const moved = ((y - crossing.y) * crossing.nx - (x - crossing.x) * crossing.ny) / along;
      const isValid =
        moved > 0.5 &&
        nx * crossing.nx + ny * crossing.ny > 0.5 &&
        problem.box.every(([low, high], axis) => low <= foot.point[axis] && foot.point[axis] <= high) &&
        regionAt(problem, x - probe * nx, y - probe * ny, 0) === inside &&
        regionAt(problem, x + probe * nx, y + probe * ny, 0) === outside;
      return isValid ? { x, y, nx, ny } : undefined;
    };
    const points: InterfacePoint[] = [crossing];
    for (const offset of OFFSETS) {
      for (const share of [1, -1]) {
        const point = points.length < 3 && pointAt(share * offset);
        if (point) points.push(point);
      }
    }
    return points;
  }

  return (crossing) => {
    const points = known.get(crossing) ?? find(crossing);
    known.set(crossing, points);
    return points;
  };
}
