import type { Grid, Problem } from "@jumpgrid/core";
import type { Point } from "../survey.js";
import { type Cause, moved, regionOf, withCoordinate } from "./space.js";
import type { WallPoint } from "./walls.js";

/** Points of the walls, about four cells apart. */
export function seedWalls(problem: Problem, grid: Grid): WallPoint[] | Cause {
  const seeds: WallPoint[] = [];
  if (problem.regions.length === 1 && !problem.domain) return seeds;
  for (const axis of problem.box.keys()) {
    const direction = withCoordinate([0, 0, 0], axis, 1);
    const [xs, ys, zs] = grid.coordinates.map((ts, other) => {
      if (other >= grid.dimension) return [0];
      const shifted = Array.from(ts.subarray(0, -1), (t) => t + 0.437 * grid.spacing[other]);
      return other === axis ? shifted.slice(0, -1) : shifted.filter((_, i) => i % 4 === 1);
    });
    for (const start of xs.flatMap((x) => ys.flatMap((y) => zs.map((z): Point => [x, y, z])))) {
      const [from, to] = [start, moved(start, direction, grid.spacing[axis])].map((at) => regionOf(problem, at));
      if (from === to) continue;
      let point = start;
      for (let halvings = 1; halvings < 30; halvings++) {
        const next = moved(point, direction, grid.spacing[axis] * 2 ** -halvings);
        if (regionOf(problem, next) === from) point = next;
      }
      const normal = moved([0, 0, 0], direction, Math.sign(to - from));
      seeds.push({ point, normal, inside: Math.min(from, to), outside: Math.max(from, to) });
    }
  }
  return seeds;
}
