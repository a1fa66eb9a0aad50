import type { Grid, Problem, Triple } from "@jumpgrid/core";
import { between, minus, moved } from "@jumpgrid/geometry/internal";
import { ALIGNED } from "./limits.js";
import { type Cause, firstCause, INSET, largestSpacing, regionOf, withCoordinate } from "./space.js";
import { projectOnWall, type WallPoint } from "./walls.js";

/** A point exactly on a side of the box, and the region just within. */
export interface SidePoint {
  readonly point: Triple;
  readonly region: number;
}

/** Points about a cell apart along `axis`, from one edge of a side to the other. In 1D, the side's one point. */
export interface SideRow {
  readonly side: number;
  readonly axis?: number;
  readonly points: readonly SidePoint[];
}

/** Where a wall runs into a side. */
export interface Contact extends WallPoint {
  readonly side: number;
}

/** Rows stop short of the edges by unrelated shares of a cell, so that no point is on a round coordinate. */
const MARGINS = [1e-3, 1e-3 * Math.E];
/** In 3D, rows lie this many cells apart, as the paths on walls do. */
export const ROW_STRIDE = 4;
const BISECTIONS = 40;
/** The shift, in cells, and the turn, in radians, that a wall may have across a periodic side. */
const SEAM_MISFIT = 10 * ALIGNED;

/** The rows of every side, in both its directions. */
export function sampleSides(problem: Problem, grid: Grid): SideRow[] {
  const { box } = problem;
  const coordinates = box.map(([low, high], axis) => {
    const [from, to] = [low + MARGINS[0] * grid.spacing[axis], high - MARGINS[1] * grid.spacing[axis]];
    return Array.from({ length: grid.nodes[axis] }, (_, i) => from + ((to - from) * i) / grid.cells[axis]);
  });
  return box.flat().flatMap((position, side): SideRow[] => {
    const sample = (point: Triple): SidePoint => ({ point, region: regionOf(problem, within(problem, side, point)) });
    const origin = withCoordinate([0, 0, 0], side >> 1, position);
    const [first, second] = [...box.keys()].filter((axis) => axis !== side >> 1);
    if (first === undefined) return [{ side, points: [sample(origin)] }];
    const row = (axis: number, start: Triple): SideRow => ({
      side,
      axis,
      points: coordinates[axis].map((t) => sample(withCoordinate(start, axis, t))),
    });
    if (second === undefined) return [row(first, origin)];
    const rows = (axis: number, across: number): SideRow[] =>
      coordinates[across]
        .filter((_, i) => i % ROW_STRIDE === ROW_STRIDE / 2 || grid.cells[across] < ROW_STRIDE)
        .map((t) => row(axis, withCoordinate(origin, across, t)));
    return [...rows(first, second), ...rows(second, first)];
  });
}

function within({ box }: Problem, side: number, point: Triple): Triple {
  const range = box[side >> 1];
  return withCoordinate(point, side >> 1, range[side & 1] + INSET * (range[1 - (side & 1)] - range[side & 1]));
}

/** The contacts with sides that are not periodic. Those with a periodic side must go on across it. */
export function findContacts(problem: Problem, grid: Grid, rows: readonly SideRow[]): Contact[] | Cause {
  const contacts: Contact[] = [];
  for (const { side, points } of rows) {
    for (let i = 1; i < points.length; i++) {
      if (points[i].region === points[i - 1].region) continue;
      const contact = bisect(problem, grid, side, points[i - 1], points[i]);
      if (!contact) return { what: "a surface meets a side of the box", at: points[i].point };
      contacts.push(contact);
    }
  }
  const kink = firstCause(periodicAxes(problem), (axis) => findSeamKink(grid, contacts, axis));
  return kink ?? contacts.filter(({ side }) => !problem.periodic?.[side >> 1]);
}

const MISMATCH = "the regions do not match across a periodic side";

function periodicAxes({ box, periodic }: Problem): number[] {
  return [...box.keys()].filter((axis) => periodic?.[axis]);
}

export function findPeriodicMismatch(problem: Problem, rows: readonly SideRow[]): Cause | undefined {
  return firstCause(periodicAxes(problem), (axis) => {
    const [low, high] = [0, 1].map((end) =>
      rows.flatMap(({ side, points }) => (side === 2 * axis + end ? points : [])),
    );
    const odd = low.find(({ region }, i) => region !== high[i].region);
    return odd && { what: MISMATCH, at: odd.point };
  });
}

/** The regions match at every sample, so the contacts of the two sides pair up in order. */
function findSeamKink(grid: Grid, contacts: readonly Contact[], axis: number): Cause | undefined {
  const [low, high] = [2 * axis, 2 * axis + 1].map((own) => contacts.filter(({ side }) => side === own));
  const odd = low.find(({ point, normal }, i) => {
    const shift = between(point, withCoordinate(high[i].point, axis, point[axis])) / largestSpacing(grid);
    return Math.max(shift, between(normal, high[i].normal)) > SEAM_MISFIT;
  });
  return odd && { what: MISMATCH, at: odd.point };
}

function bisect(problem: Problem, grid: Grid, side: number, from: SidePoint, to: SidePoint): Contact | undefined {
  const chord = minus(to.point, from.point);
  let point = within(problem, side, from.point);
  for (let halvings = 1; halvings <= BISECTIONS; halvings++) {
    const next = moved(point, 2 ** -halvings, chord);
    if (regionOf(problem, next) === from.region) point = next;
  }
  const [inside, outside] = [Math.min(from.region, to.region), Math.max(from.region, to.region)];
  const wall = projectOnWall(problem, grid, { point, inside, outside });
  return wall && { ...wall, side, point: withCoordinate(wall.point, side >> 1, from.point[side >> 1]) };
}
