import type { Grid, Problem } from "@jumpgrid/core";
import { normalBetween, stretches } from "./lines.js";
import { cellPatch, createSetting } from "./patch.js";
import { refine } from "./refine.js";
import { sweep } from "./sweep.js";

/** A point of a rule on an interface, or on the domain's boundary, where `outside` is `regions.length`. */
export interface SurfaceNode {
  readonly inside: number;
  readonly outside: number;
  /** Three coordinates, as has `normal`, which points from inside to outside. */
  readonly point: readonly number[];
  readonly normal: readonly number[];
  readonly weight: number;
}

/**
 * Visits the points of a rule of order 2·points for the interfaces and the domain's boundary in cell (i, j, k).
 * Seen along axis a, dS = dA/|nₐ|. Where no one axis serves, as at a corner, each takes the share nₐ² of the surface.
 */
export function surfaceQuadrature(
  problem: Problem,
  grid: Grid,
  cell: readonly number[],
  points: number,
  visit: (node: SurfaceNode) => void,
): void {
  const setting = createSetting(problem, grid);
  const whole = cellPatch(setting, cell);
  const spacings = whole.axes.map((axis) => grid.spacing[axis]);
  const unit = spacings.reduce((product, spacing) => product * spacing) / Math.min(...spacings);
  const nodes = refine(setting, whole, points, (survey, rule) => {
    const { patch, ranking, steep } = survey;
    const found: SurfaceNode[] = [];
    const measures = new Float64Array(setting.beyond + 1);
    for (const height of patch.walls.length === 0 ? [] : steep ? ranking.slice(-1) : ranking) {
      sweep(setting, survey, [...ranking.filter((axis) => axis !== height), height], rule, (foot, base) => {
        const line = stretches(setting, patch, foot, height);
        for (let index = 1; index < line.length; index++) {
          const [before, after] = [line[index - 1], line[index]];
          const point = [foot[0], foot[1], foot[2]];
          point[height] = after.from;
          const normal = normalBetween(setting, before, after, point, height);
          const cosine = Math.abs(normal[height]);
          if (cosine === 0) continue;
          const weight = steep ? base / cosine : base * cosine;
          const inside = Math.min(before.region, after.region);
          const outside = Math.max(before.region, after.region);
          found.push({ inside, outside, point, normal, weight });
          measures[inside] += weight / unit;
          measures[outside] += weight / unit;
        }
      });
    }
    return { points: found, measures };
  });
  for (const node of nodes) visit(node);
}
