import type { Grid, Problem, Triple } from "@jumpgrid/core";
import { sidesOf } from "@jumpgrid/geometry";
import { dot, moved, unit } from "@jumpgrid/geometry/internal";

/** Nearer than this share of the box to a side, a point is on it. That covers the rounding of a single-precision mesh. */
export const INSET = 1e-7;

/** The direction of `vector` within the plane that has the given unit normal. */
export function tangential(vector: Triple, normal: Triple): Triple {
  return unit(moved(vector, -dot(vector, normal), normal));
}

export function withCoordinate(point: Triple, axis: number, value: number): Triple {
  return [axis === 0 ? value : point[0], axis === 1 ? value : point[1], axis === 2 ? value : point[2]];
}

/** The outward normal of a side of the box. */
export function sideNormal(side: number): Triple {
  return withCoordinate([0, 0, 0], side >> 1, 2 * (side & 1) - 1);
}

/** As `regionAt`, but by the signs of the shapes alone, which for a mesh or a curve cost far less than distances. */
export function regionOf({ regions, domain }: Problem, [x, y, z]: Triple): number {
  if (domain && !(sidesOf(domain).at(x, y, z) < 0)) return regions.length;
  return regions.findIndex(({ shape }) => !shape || sidesOf(shape).at(x, y, z) < 0);
}

/** The width of a cell in a direction. */
export function spacingAlong({ spacing }: Grid, direction: Triple): number {
  return Math.hypot(spacing[0] * direction[0], spacing[1] * direction[1], spacing[2] * direction[2]);
}

export function largestSpacing({ spacing, dimension }: Grid): number {
  return Math.max(...spacing.slice(0, dimension));
}

export function isOnSide({ box }: Problem, point: Triple): boolean {
  return box.some(([low, high], axis) => Math.min(point[axis] - low, high - point[axis]) < INSET * (high - low));
}

/** An axis along which a point lies beyond the box, or −1. */
export function axisBeyond({ box }: Problem, point: Triple): number {
  return box.findIndex(([low, high], axis) => !(point[axis] >= low && point[axis] <= high));
}

/** The length over which the slowest mode of the box changes by its own size. */
export function slowestLength({ box }: Problem): number {
  return Math.min(...box.map(([low, high]) => high - low)) / Math.PI;
}

/** A cause of roughness, as a clause that lacks only its place. */
export interface Cause {
  readonly what: string;
  readonly at?: readonly number[];
}

/** The first cause that `find` gives for any of the items. */
export function firstCause<T>(items: Iterable<T>, find: (item: T) => Cause | undefined): Cause | undefined {
  for (const item of items) {
    const cause = find(item);
    if (cause) return cause;
  }
  return undefined;
}
