import type { Grid, Problem, SurfaceField, Triple } from "@jumpgrid/core";
import { type Complex, valueOn, ZERO } from "@jumpgrid/core/complex";
import { between, moved, scaled, tangentsOf, toTriple } from "@jumpgrid/geometry/internal";
import { LARGEST_TOTAL_CURVATURE, NEAREST_POINT_SOURCE, STEEPEST_TILT, THINNEST, TIGHTEST_RADIUS } from "./limits.js";
import {
  axisBeyond,
  type Cause,
  firstCause,
  largestSpacing,
  regionOf,
  spacingAlong,
  tangential,
  withCoordinate,
} from "./space.js";

/** A point of an interface or of the domain's boundary, where `outside` is the number of regions. */
export interface WallPoint {
  readonly point: Triple;
  /** From the inside, which is the earlier region, to the outside. */
  readonly normal: Triple;
  readonly inside: number;
  readonly outside: number;
}

/** Points a cell apart along one wall. */
export type WallPath = readonly WallPoint[];

/** Steps to each side of a seed. Paths from seeds four cells apart then overlap by most of a sixth difference. */
const REACH = 4;
const MOST_NEWTON_STEPS = 8;
/** A point this near to a wall, in cells, is on it. */
const ON_WALL = 1e-7;

export const TIGHT_CURVE = "a surface curves too tightly for the grid";

const gradient = new Float64Array(3);

/** Newton's method from a point near the wall between two regions. It fails if it leaves the box, or strays. */
export function projectOnWall(problem: Problem, grid: Grid, start: Omit<WallPoint, "normal">): WallPoint | undefined {
  const { inside, outside } = start;
  const { level } = (outside === problem.regions.length ? problem.domain : problem.regions[inside].shape)!;
  const spacing = largestSpacing(grid);
  let { point } = start;
  for (let step = 0; step < MOST_NEWTON_STEPS && axisBeyond(problem, point) < 0; step++) {
    level.gradient(gradient, point[0], point[1], point[2]);
    const slope = Math.hypot(gradient[0], gradient[1], gradient[2]);
    const normal: Triple = [gradient[0] / slope, gradient[1] / slope, gradient[2] / slope];
    const offset = level.at(point[0], point[1], point[2]) / slope;
    if (Math.abs(offset) < ON_WALL * spacing) return { point, normal, inside, outside };
    if (!(Math.abs(offset) < spacing)) return undefined;
    point = moved(point, -offset, normal);
  }
  return undefined;
}

/** Follows the walls from each seed, along every tangent, unless one of them is too thin or too curved. */
export function traceWalls(problem: Problem, grid: Grid, seeds: readonly WallPoint[]): WallPath[] | Cause {
  const paths: WallPath[] = [];
  for (const rough of seeds) {
    const seed = projectOnWall(problem, grid, rough);
    const thin = findThinness(problem, grid, seed ?? rough);
    if (thin) return thin;
    if (!seed) return { what: "a level set has no usable slope", at: rough.point };
    if (problem.dimension === 1) paths.push([seed]);
    let totalCurvature = 0;
    for (const tangent of tangentsOf(seed.normal, problem.dimension)) {
      const back = follow(problem, grid, seed, scaled(tangent, -1), REACH);
      if ("what" in back) return back;
      // A path that the box cuts short on one side goes further on the other.
      const forth = follow(problem, grid, seed, tangent, 2 * REACH - back.length);
      if ("what" in forth) return forth;
      paths.push([...back.reverse(), seed, ...forth]);
      totalCurvature += between(seed.normal, (forth[0] ?? seed).normal);
    }
    if (totalCurvature > LARGEST_TOTAL_CURVATURE) return { what: TIGHT_CURVE, at: seed.point };
  }
  return firstCause(paths, (path) => firstCause(betweenSeeds(path), (at) => findThinness(problem, grid, at))) ?? paths;
}

/** The points of a path halfway to the next seeds. */
function betweenSeeds(path: WallPath): WallPoint[] {
  return [path[REACH / 2], path[REACH + REACH / 2]].filter((point) => point !== undefined);
}

function follow(problem: Problem, grid: Grid, seed: WallPoint, tangent: Triple, steps: number): WallPoint[] | Cause {
  const path: WallPoint[] = [];
  const step = spacingAlong(grid, tangent);
  for (let last = seed, heading = tangent; path.length < steps;) {
    const point = moved(last.point, step, heading);
    if (isNearSide(problem, point, step / TIGHTEST_RADIUS)) break;
    const next = projectOnWall(problem, grid, { ...last, point });
    if (!next || between(next.normal, last.normal) > 1 / TIGHTEST_RADIUS) return { what: TIGHT_CURVE, at: last.point };
    path.push(next);
    heading = tangential(heading, next.normal);
    last = next;
  }
  return path;
}

function isNearSide({ box }: Problem, point: Triple, margin: number): boolean {
  return box.some(([low, high], axis) => point[axis] < low + margin || point[axis] > high - margin);
}

/** Looks along the normal, to both sides, for another wall or a side of the box. */
export function findThinness(problem: Problem, grid: Grid, wall: WallPoint): Cause | undefined {
  const { point, normal, inside, outside } = wall;
  const { regions } = problem;
  const spacing = spacingAlong(grid, normal);
  for (const sign of [-1, 1]) {
    const region = sign < 0 ? inside : outside;
    for (let cells = 1; cells <= THINNEST; cells++) {
      const probe = wrapped(problem, moved(point, sign * cells * spacing, normal));
      const exit = axisBeyond(problem, probe);
      // Where a wall runs into a side nearly at right angles, its normal leaves the box but finds no gap.
      if (exit >= 0 && (region === regions.length || Math.abs(normal[exit]) <= STEEPEST_TILT)) break;
      if (exit >= 0) return { what: "a surface comes close to a side of the box", at: point };
      if (regionOf(problem, probe) === region) continue;
      const body = region === regions.length ? "a hole in the domain" : `region "${regions[region].name}"`;
      return { what: `${regions.length === 1 && sign < 0 ? "the domain" : body} is too thin for the grid`, at: point };
    }
  }
  return undefined;
}

function wrapped({ box, periodic }: Problem, point: Triple): Triple {
  if (!periodic) return point;
  return box.reduce((result, [low, high], axis) => {
    const periods = periodic[axis] ? Math.floor((point[axis] - low) / (high - low)) : 0;
    return withCoordinate(result, axis, point[axis] - periods * (high - low));
  }, point);
}

/** A point source is subtracted in closed form, which leaves sharp data on any surface near it. In 1D it leaves none. */
export function findClosePointSource(problem: Problem, grid: Grid, paths: readonly WallPath[]): Cause | undefined {
  if (problem.dimension === 1) return undefined;
  const reach = NEAREST_POINT_SOURCE * largestSpacing(grid);
  return firstCause(problem.pointSources ?? [], ({ at }) => {
    const source = toTriple(at);
    const isNear = ({ point }: WallPoint): boolean => between(point, source) < reach;
    const isClose = isNearSide(problem, source, reach) || paths.some((path) => path.some(isNear));
    return isClose ? { what: "a point source lies close to a surface", at } : undefined;
  });
}

/** The value of a field at a point of a wall. An absent field is 0. */
export function valueAcross(field: SurfaceField | undefined, [x, y, z]: Triple, [nx, ny, nz]: Triple): Complex {
  return field ? valueOn(field, { x, y, z, nx, ny, nz }) : ZERO;
}
