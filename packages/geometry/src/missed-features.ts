import { type Grid, indexAlong, type Notice, type Problem } from "@jumpgrid/core";
import type { Layout } from "./api.js";
import type { Candidates } from "./candidates.js";
import { searchDip } from "./dips.js";
import { hasExactCrossings } from "./line-search.js";
import type { Scene } from "./resolve-edge.js";
import { findRoot } from "./roots.js";
import { type Part, sidesOf } from "./solid.js";

/** A piece of a region's shape, or of the domain, that lies between the grid lines. */
export interface MissedFeature {
  readonly region: number;
  readonly point: readonly number[];
  /** Cell counts that put a node in it, if it is convex. */
  readonly cells: readonly number[];
}

/** No more dips than this are searched in one level set. */
const MOST_SEARCHES = 256;
/** A level set's feature below this share of a cell may be rounding noise at a double zero. */
const NOISE = 1e-6;
/** How far to each side of a surface the regions are compared, as a share of the feature's width. */
const ASIDE = 1e-3;

export function missedFeatures(
  scene: Scene,
  candidates: Candidates,
  dips: ReadonlyMap<Part, number[]>,
): MissedFeature[] {
  const { grid } = scene;
  return scene.parts.flatMap((parts, region) =>
    parts.flatMap((part) => {
      const points = (dips.get(part) ?? [])
        .filter((node) => !isMetAround(grid, candidates, part, node))
        .slice(0, MOST_SEARCHES)
        .map((node) => searchDip(part.shape.level, grid, node));
      if (!scene.seen.has(part)) points.push(unmetPoint(grid, part));
      return points.flatMap((point) => {
        const cells = point && cellsToSee(scene, part, point);
        return cells ? [{ region, point, cells }] : [];
      });
    }),
  );
}

/** One notice for each region, about the feature that needs the finest grid. */
export function describeMissed({ regions }: Problem, grid: Grid, features: readonly MissedFeature[]): Notice[] {
  return [...regions.map(({ name }) => `region "${name}"`), "the domain"].flatMap((owner, region) => {
    const own = features.filter((feature) => feature.region === region);
    if (own.length === 0) return [];
    const most = (axis: number): number => own.reduce((count, { cells }) => Math.max(count, cells[axis]), 0);
    const { point } = own.find(({ cells }) => cells[0] === most(0)) ?? own[0];
    const at = point.slice(0, grid.dimension).map((t, axis) => rounded(t, grid.spacing[axis]));
    const what = own.length > 1 ? "{count} features of {owner}, one" : "a feature of {owner}";
    return {
      code: "missed-feature",
      wording: `no grid line meets ${what} near {at}, so the solution ignores {count|it|them}; {cells} cells would see {count|it|them}`,
      at,
      cells: at.map((_, axis) => most(axis)),
      figures: { owner, count: own.length },
    };
  });
}

/** One notice for each region with a shape that has no node, no crossing, and no feature between the grid lines. */
export function describeAbsent(
  problem: Problem,
  regions: Uint8Array,
  crossings: Layout["crossings"],
  features: readonly MissedFeature[],
): Notice[] {
  return problem.regions.flatMap(({ name, shape }, region) => {
    if (!shape || regions.includes(region) || features.some((feature) => feature.region === region)) return [];
    for (const own of crossings.values()) if (own.some(({ after }) => after === region)) return [];
    return {
      code: "absent-region",
      wording:
        'region "{name}" plays no part: its shape lies wholly outside the box or the domain, under an earlier region, or between the grid lines',
      figures: { name },
    };
  });
}

/** To about a hundredth of a cell. */
function rounded(t: number, spacing: number): number {
  const unit = 10 ** Math.floor(Math.log10(spacing) - 2);
  return Number((Math.round(t / unit) * unit).toPrecision(15)) + 0;
}

/** Whether a part's surface meets an edge of the cells round a node. */
function isMetAround(grid: Grid, candidates: Candidates, part: Part, node: number): boolean {
  let nodes = [node];
  for (let axis = 0; axis < grid.dimension; axis++) {
    const index = indexAlong(grid, node, axis);
    const steps = [-1, 0, 1].filter((step) => index + step >= 0 && index + step <= grid.cells[axis]);
    nodes = nodes.flatMap((start) => steps.map((step) => start + step * grid.strides[axis]));
  }
  return nodes.some((start) =>
    [0, 1, 2].some((axis) => candidates.get(3 * start + axis)?.some((one) => one.part === part)),
  );
}

/** A point of a simple shape, in the box, unless a grid line beside that point passes through the shape. */
function unmetPoint({ coordinates, cells, spacing, dimension }: Grid, { shape }: Part): number[] | undefined {
  const { inner } = shape;
  if (!inner) return undefined;
  const point = coordinates.map((ts, axis) => Math.min(Math.max(inner[axis] ?? 0, ts[0]), ts[cells[axis]]));
  if (!(sidesOf(shape).at(point[0], point[1], point[2]) < 0)) return undefined;
  for (let corner = 0; corner < 1 << dimension; corner++) {
    const node = coordinates.map((ts, axis) => {
      const below = Math.floor((point[axis] - ts[0]) / spacing[axis]);
      return ts[Math.min(below + ((corner >> axis) & 1), cells[axis])];
    });
    for (let axis = 0; axis < dimension; axis++)
      if (hasExactCrossings(shape) && shape.crossings(node, axis, -Infinity, Infinity).length) return undefined;
  }
  return point;
}

/**
 * Measures a feature by its chords through a point; their hull holds a brick with 1/dimension of their lengths.
 * Gives nothing if the region is the same on both sides of each end, as where another shape hides this one.
 */
function cellsToSee({ grid, locator }: Scene, { shape }: Part, point: readonly number[]): number[] | undefined {
  const sides = sidesOf(shape);
  const sign = Math.sign(sides.at(point[0], point[1], point[2]));
  const cells: number[] = [];
  let matters = false;
  for (let axis = 0; axis < grid.dimension; axis++) {
    const faces = [grid.coordinates[axis][0], grid.coordinates[axis][grid.cells[axis]]];
    const moved = (t: number): number[] =>
      point.map((own, other) => (other === axis ? Math.min(Math.max(t, faces[0]), faces[1]) : own));
    const depth = (t: number): number => {
      const [x, y, z] = moved(t);
      return -sign * sides.at(x, y, z);
    };
    const ends = faces.map((face) => {
      for (let share = Number.EPSILON; share <= 1; share *= 2) {
        const t = point[axis] + share * (face - point[axis]);
        if (!(depth(t) < 0)) return findRoot(depth, point[axis], depth(point[axis]), t, depth(t));
      }
      return face;
    });
    const width = ends[1] - ends[0];
    if (width <= (shape.inner ? locator.resolution[axis] : NOISE * grid.spacing[axis])) return undefined;
    matters ||= ends.some(
      (end) => locator.regionNear(moved(end - ASIDE * width)) !== locator.regionNear(moved(end + ASIDE * width)),
    );
    cells.push(Math.max(grid.cells[axis], Math.floor((grid.dimension * (faces[1] - faces[0])) / width) + 1));
  }
  return matters ? cells : undefined;
}
