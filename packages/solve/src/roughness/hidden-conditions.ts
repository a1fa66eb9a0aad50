import { type Box, DOMAIN_SIDE, type Field, type Grid, type Problem, type Triple } from "@jumpgrid/core";
import { findOutlier } from "@jumpgrid/geometry";
import { between, finiteValue, toTriple } from "@jumpgrid/geometry/internal";
import { NEGLIGIBLE } from "./limits.js";
import { ROW_STRIDE, type SideRow } from "./sides.js";
import { type Cause, firstCause, largestSpacing, regionOf } from "./space.js";
import { SHARP_BOUNDARY } from "./surface-data.js";
import { projectOnWall, type WallPath } from "./walls.js";

type Formula = Pick<Field, "at" | "bounds">;
type Run = readonly { readonly point: Triple }[];

/** Searches the formulas of the conditions on each side of the box for a patch or a peak between the samples. */
export function findHiddenOnSides(problem: Problem, rows: readonly SideRow[]): Cause | undefined {
  const { box, regions } = problem;
  return firstCause(box.flat().entries(), ([side, position]) => {
    const runs = rows.filter((row) => row.side === side).map(({ points }) => points);
    if (!runs.some((points) => points.some(({ region }) => region < regions.length))) return undefined;
    const face: Box = box.map((range, axis) => (axis === side >> 1 ? [position, position] : range));
    return firstCause(problem.boundaryFormulas?.(side) ?? [], (formula) => {
      const range = sampledRange(formula, runs);
      const at = range && findOutlier(formula, face, ...range);
      return at && regionOf(problem, toTriple(at)) < regions.length ? { what: SHARP_BOUNDARY, at } : undefined;
    });
  });
}

/** The same on the domain's boundary. Boxes that it does not enter are passed over, and points are moved onto it. */
export function findHiddenOnDomain(problem: Problem, grid: Grid, paths: readonly WallPath[]): Cause | undefined {
  const outside = problem.regions.length;
  const runs = paths.filter(([first]) => first.outside === outside);
  if (runs.length === 0) return undefined;
  const spacing = largestSpacing(grid);
  const foot = (point: Triple): Triple | undefined =>
    projectOnWall(problem, grid, { point, inside: 0, outside })?.point;
  const mayEnter = (box: Box): boolean => {
    const centre = toTriple(box.map(([low, high]) => (low + high) / 2));
    const radius = between(centre, toTriple(box.map(([low]) => low)));
    const isWithin = (point: Triple | undefined, reach: number): boolean => !!point && between(point, centre) <= reach;
    if (radius < spacing) return isWithin(foot(centre), radius);
    return runs.some((run) => run.some(({ point }) => isWithin(point, radius + (ROW_STRIDE / 2) * spacing)));
  };

  return firstCause(problem.boundaryFormulas?.(DOMAIN_SIDE) ?? [], (formula) => {
    const range = sampledRange(formula, runs);
    if (!range) return undefined;
    const onWall: Formula = {
      at(x, y, z) {
        const point = foot([x, y, z]);
        return point ? formula.at(...point) : NaN;
      },
      bounds: (box) => (mayEnter(box) ? formula.bounds!(box) : range),
    };
    const at = findOutlier(onWall, problem.box, ...range);
    return at && { what: SHARP_BOUNDARY, at: foot(toTriple(at)) };
  });
}

/** The range of a formula's samples, widened by what it may change by between the runs, and by rounding. */
function sampledRange(formula: Formula, runs: readonly Run[]): [number, number] | undefined {
  let [least, most, change] = [Infinity, -Infinity, 0];
  for (const run of runs) {
    const values = run.map(({ point }) => finiteValue(formula, point));
    for (const [i, value] of values.entries()) {
      if (value < least) least = value;
      if (value > most) most = value;
      change = Math.max(change, Math.abs(value - values[i - 1]) || 0);
    }
  }
  const margin = (ROW_STRIDE / 2) * change + NEGLIGIBLE * Math.max(most, -least);
  return least <= most ? [least - margin, most + margin] : undefined;
}
