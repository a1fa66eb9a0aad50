import type { Grid, Problem } from "@jumpgrid/core";
import { stretches } from "./lines.js";
import { cellPatch, createSetting, type Patch, type Setting } from "./patch.js";
import { refine } from "./refine.js";
import { sweep } from "./sweep.js";

export type VolumeVisitor = (region: number, x: number, y: number, z: number, weight: number) => void;

/**
 * Visits the points of a rule of order 2·points for each region's share of cell (i, j, k).
 * Every weight is positive, every point lies in its region, and none lies beyond the domain.
 */
export function cellQuadrature(
  problem: Problem,
  grid: Grid,
  cell: readonly number[],
  points: number,
  visit: VolumeVisitor,
): void {
  const setting = createSetting(problem, grid);
  fill(setting, cellPatch(setting, cell), points, visit);
}

/** The same for one face of the cell: side 2·axis is the low one, and 2·axis + 1 the high one. */
export function faceQuadrature(
  problem: Problem,
  grid: Grid,
  cell: readonly number[],
  side: number,
  points: number,
  visit: VolumeVisitor,
): void {
  const setting = createSetting(problem, grid);
  const { low, high, axes, walls } = cellPatch(setting, cell);
  const normal = side >> 1;
  const flatten = (corner: readonly number[]): number[] =>
    corner.map((along, axis) => (axis === normal ? (side & 1 ? high : low)[axis] : along));
  const face = { low: flatten(low), high: flatten(high), axes: axes.filter((axis) => axis !== normal), walls };
  if (face.axes.length > 0) return fill(setting, face, points, visit);
  const region = setting.regionAt(face.low);
  if (region < setting.beyond) visit(region, face.low[0], 0, 0, 1);
}

function fill(setting: Setting, whole: Patch, count: number, visit: VolumeVisitor): void {
  const unit = whole.axes.reduce((product, axis) => product * setting.grid.spacing[axis], 1);
  const lines = refine(setting, whole, count, (survey, rule) => {
    const { patch, ranking } = survey;
    const height = ranking[ranking.length - 1];
    const points: (() => void)[] = [];
    const measures = new Float64Array(setting.beyond);
    sweep(setting, survey, ranking, rule, (foot, weight) => {
      for (const { region, from, to } of stretches(setting, patch, foot, height)) {
        if (region === setting.beyond || to === from) continue;
        measures[region] += (weight * (to - from)) / unit;
        const point = [foot[0], foot[1], foot[2]];
        points.push(() => {
          for (let index = 0; index < count; index++) {
            point[height] = from + rule.nodes[index] * (to - from);
            visit(region, point[0], point[1], point[2], weight * rule.weights[index] * (to - from));
          }
        });
      }
    });
    return { points, measures };
  });
  for (const visitLine of lines) visitLine();
}
