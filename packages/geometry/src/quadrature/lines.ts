import { unitNormal } from "../normals.js";
import { findRoot, findRoots } from "../roots.js";
import type { Patch, Setting, Wall } from "./patch.js";

/** A stretch of a line within one region, and the wall at which it ends, unless it is the last. */
export interface Stretch {
  readonly region: number;
  readonly from: number;
  readonly to: number;
  readonly wall?: Wall;
}

/** Where a stretch is read: not at its middle, where symmetry likes to put a tangent point. */
const OFF_CENTER = Math.SQRT2 - 1;

/** Where the line along `axis` through `point` meets a wall within a patch, ascending. */
export function wallRoots({ shape }: Wall, patch: Patch, point: readonly number[], axis: number): number[] {
  const from = patch.low[axis];
  const to = patch.high[axis];
  if (shape.crossings) return shape.crossings(point, axis, from, to);
  const along = (t: number): number =>
    shape.level.at(axis === 0 ? t : point[0], axis === 1 ? t : point[1], axis === 2 ? t : point[2]);
  const first = along(from);
  const last = along(to);
  const bend = Math.abs(first - 2 * along((from + to) / 2) + last);
  const monotone = Math.abs(last - first) > 8 * bend;
  if (first < 0 !== last < 0) {
    return monotone ? [findRoot(along, from, first, to, last)] : findRoots(along, from, first, to, last);
  }
  const clearance = Math.min(Math.abs(first), Math.abs(last));
  return clearance > 2 * bend + (monotone ? 0 : Math.abs(last - first)) ? [] : findRoots(along, from, first, to, last);
}

/** Divides the line along `axis` through `point` by region. */
export function stretches(setting: Setting, patch: Patch, point: readonly number[], axis: number): Stretch[] {
  const ends: { position: number; wall?: Wall }[] = [];
  for (const wall of patch.walls) {
    for (const position of wallRoots(wall, patch, point, axis)) ends.push({ position, wall });
  }
  if (ends.length > 1) ends.sort((a, b) => a.position - b.position);
  ends.push({ position: patch.high[axis] });
  const found: Stretch[] = [];
  const probe = [point[0], point[1], point[2]];
  let from = patch.low[axis];
  for (let index = 0; index < ends.length; index++) {
    const { position: to, wall } = ends[index];
    // Walls that coincide count once.
    if (index > 0 && wall && to - from <= setting.resolution[axis]) continue;
    probe[axis] = from + OFF_CENTER * (to - from);
    const region = setting.regionAt(probe);
    const previous = found[found.length - 1] as Stretch | undefined;
    if (previous?.region === region) found[found.length - 1] = { region, from: previous.from, to, wall };
    else found.push({ region, from, to, wall });
    from = to;
  }
  return found;
}

/** The unit normal between two stretches, pointing from the earlier region to the later; `point` is where they meet. */
export function normalBetween(
  { grid, beyond }: Setting,
  before: Stretch,
  after: Stretch,
  point: readonly number[],
  axis: number,
): number[] {
  const wall = before.wall as Wall;
  const direction = before.region < after.region ? 1 : -1;
  const leaves = wall.owner === beyond ? after.region === beyond : wall.owner === before.region;
  const normal = unitNormal(wall, grid, point, axis, leaves ? 1 : -1);
  return normal[axis] * direction < 0 ? normal.map((component) => -component) : normal;
}
