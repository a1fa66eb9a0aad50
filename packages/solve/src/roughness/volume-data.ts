import type { Field, Grid, Problem } from "@jumpgrid/core";
import { findOutlier } from "@jumpgrid/geometry";
import { NEGLIGIBLE, SHARPEST_LOAD, SHARPEST_MEAN_SOURCE, SHARPEST_VALUE } from "./limits.js";
import { largest, leastDiffusionOf, type Medium, type Parts } from "./media.js";
import { hasNodeNear } from "./nodal-regions.js";
import type { Profile } from "./profile.js";
import type { Scales } from "./scales.js";
import { type Cause, firstCause, regionOf, slowestLength } from "./space.js";

/** A region reaches up to a cell beyond its nodes, where a smooth field goes on by less than twice its largest change. */
const CHANGES_BEYOND = 2;
/** Enough for two descents to a millionth of the box. A derived source has loose bounds, and uses them all. */
const BOUNDS_PER_AXIS = 80;

/** Looks for steps, and for peaks that the nodes show badly or not at all, in the data of one region. */
export function findSharpData(problem: Problem, grid: Grid, medium: Medium, scales: Scales): Cause | undefined {
  const { diagonal, skew, velocity, reaction, source, capacity, initial } = medium;
  const length = slowestLength(problem);
  const diffusion = leastDiffusionOf(medium);

  const sharp = (name: string, at?: readonly number[]): Cause | undefined =>
    at && { what: `the ${name} changes sharply`, at };
  const outlier = (field: Field, low: number, high: number): number[] | undefined =>
    findOutlier(
      withinRegion(problem, grid, medium, field, low),
      problem.box,
      low,
      high,
      BOUNDS_PER_AXIS * grid.dimension,
    );

  /** `limit` is the largest sixth difference allowed. A step has a tenth of that, and so may a hidden peak. */
  const check = (name: string, parts: Parts, limit: number): Cause | undefined =>
    firstCause(parts, ({ field, least, most, change, sharpness, sharpestAt }) => {
      if (field.constant !== undefined) return undefined;
      const margin = CHANGES_BEYOND * change + limit / 10;
      return sharp(name, sharpness > limit ? sharpestAt : outlier(field, least - margin, most + margin));
    });
  const checkLoad = (name: string, parts: Parts, floor: number): Cause | undefined =>
    check(name, parts, SHARPEST_LOAD * Math.max(largest(parts), floor));
  /** The differences of a real diffusion are those of its logarithm. */
  const checkDiffusion = ({ field, least, most, change, sharpness, sharpestAt }: Profile): Cause | undefined => {
    const factor = Math.exp(CHANGES_BEYOND * change + SHARPEST_VALUE / 10);
    return sharp("diffusion", sharpness > SHARPEST_VALUE ? sharpestAt : outlier(field, least / factor, most * factor));
  };

  const negligibleSource = (NEGLIGIBLE * scales.variation * scales.leastDiffusion) / length ** 2;
  const meanSource = Math.max(Math.hypot(...source.map(({ meanSize }) => meanSize)), negligibleSource);
  const wavy = source.find(({ meanSharpness }) => meanSharpness > SHARPEST_MEAN_SOURCE * meanSource);
  return (
    firstCause(new Set(diagonal), (parts) =>
      parts.length === 1 ? checkDiffusion(parts[0]) : check("diffusion", parts, SHARPEST_VALUE * diffusion),
    ) ??
    firstCause(skew, ({ parts }) => check("diffusion", parts, SHARPEST_VALUE * diffusion)) ??
    sharp("source", wavy?.sharpestAt) ??
    checkLoad("source", source, negligibleSource) ??
    firstCause(velocity, (parts) => checkLoad("velocity", parts, (NEGLIGIBLE * diffusion) / length)) ??
    checkLoad("reaction", reaction, (NEGLIGIBLE * diffusion) / length ** 2) ??
    checkLoad("capacity", capacity, 0) ??
    check("initial value", initial, SHARPEST_VALUE * scales.variation)
  );
}

/** A field that has no value beyond its region, and far from it seems to be `usual`, so that no search goes there. */
function withinRegion(
  problem: Problem,
  grid: Grid,
  { region, nodes }: Medium,
  field: Field,
  usual: number,
): Pick<Field, "at" | "bounds"> {
  if (!field.bounds || (problem.regions.length === 1 && !problem.domain)) return field;
  return {
    at: (x, y, z) => (regionOf(problem, [x, y, z]) === region ? field.at(x, y, z) : NaN),
    bounds: (box) => (hasNodeNear(grid, nodes, box) ? field.bounds!(box) : [usual, usual]),
  };
}
