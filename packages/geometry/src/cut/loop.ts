import type { Box, Triple } from "@jumpgrid/core";
import { between, cross, dot, minus, moved, norm, scaled, unitVector } from "../surface/vectors.js";

/** The points with normal·x = offset, for a unit normal. Above it, normal·x is larger. */
export interface Plane {
  readonly normal: Triple;
  readonly offset: number;
}

/** A point, the ends of a segment, or the corners of a convex polygon in order. */
export type Loop = readonly Triple[];

export const AXES = [0, 1, 2].map(unitVector);

/** The axis that a unit vector lies along, or −1. */
export function axisOf(vector: Triple): number {
  if (vector[1] === 0 && vector[2] === 0) return 0;
  if (vector[0] !== 0) return -1;
  if (vector[2] === 0) return 1;
  return vector[1] === 0 ? 2 : -1;
}

export function heightOver({ normal, offset }: Plane, point: Triple): number {
  return normal[0] * point[0] + normal[1] * point[1] + normal[2] * point[2] - offset;
}

export function planeThrough(point: Triple, normal: Triple): Plane {
  return { normal, offset: dot(normal, point) };
}

export function flipped({ normal, offset }: Plane): Plane {
  return { normal: scaled(normal, -1), offset: -offset };
}

/** Where an edge meets a plane. Both faces of the edge get the same bits, and a plane across an axis is met exactly. */
function meeting(plane: Plane, below: Triple, depth: number, above: Triple, height: number): Triple {
  const point: [number, number, number] = [0, 0, 0];
  const share = depth / (depth - height);
  for (let axis = 0; axis < 3; axis++) point[axis] = below[axis] + share * (above[axis] - below[axis]);
  const across = axisOf(plane.normal);
  if (across >= 0) point[across] = plane.offset * plane.normal[across];
  return point;
}

/**
 * The parts of a loop below and above a plane. Corners within `rounding` of the plane lie on it, and a part with no
 * other corner is absent. So a loop within the plane has neither part.
 * @param onPlane receives the corners on the plane, old and new
 */
export function splitLoop(
  loop: Loop,
  plane: Plane,
  rounding: number,
  onPlane?: Triple[],
): [below: Loop | undefined, above: Loop | undefined] {
  let hasBelow = false;
  let hasAbove = false;
  for (const corner of loop) {
    const height = heightOver(plane, corner);
    if (height < -rounding) hasBelow = true;
    else if (height > rounding) hasAbove = true;
    else onPlane?.push(corner);
  }
  if (!hasBelow || !hasAbove) return [hasBelow ? loop : undefined, hasAbove ? loop : undefined];

  const below: Triple[] = [];
  const above: Triple[] = [];
  const edges = loop.length === 2 ? 1 : loop.length;
  for (let index = 0; index < loop.length; index++) {
    const corner = loop[index];
    const height = heightOver(plane, corner);
    if (height <= rounding) below.push(corner);
    if (height >= -rounding) above.push(corner);
    if (index === edges) break;
    const next = loop[(index + 1) % loop.length];
    const nextHeight = heightOver(plane, next);
    if (Math.min(height, nextHeight) >= -rounding || Math.max(height, nextHeight) <= rounding) continue;
    const point =
      height < 0 ? meeting(plane, corner, height, next, nextHeight) : meeting(plane, next, nextHeight, corner, height);
    below.push(point);
    above.push(point);
    onPlane?.push(point);
  }
  return [below, above];
}

/** The mean of the points. */
export function middleOf(points: readonly Triple[]): Triple {
  const first = points[0];
  const sum: [number, number, number] = [0, 0, 0];
  for (const point of points) for (let axis = 0; axis < 3; axis++) sum[axis] += point[axis] - first[axis];
  return moved(first, 1 / points.length, sum);
}

/** A normal of a polygon, as long as its area. */
export function areaVector(loop: Loop): Triple {
  let sum: Triple = [0, 0, 0];
  for (let index = 2; index < loop.length; index++) {
    sum = moved(sum, 0.5, cross(minus(loop[index - 1], loop[0]), minus(loop[index], loop[0])));
  }
  return sum;
}

/** The area of a polygon, the length of a segment, or 1 for a point. */
export function measureOf(loop: Loop): number {
  if (loop.length > 2) return norm(areaVector(loop));
  return loop.length === 2 ? between(loop[0], loop[1]) : 1;
}

/** At least half of the largest distance between the points. */
export function spanOf(points: readonly Triple[]): number {
  let span = 0;
  for (const point of points) span = Math.max(span, between(point, points[0]));
  return span;
}

/** Roughly the least width of a polygon or segment. A point in 1D is a whole face, and so counts as wide. */
export function breadthOf(loop: Loop): number {
  if (loop.length === 1) return Infinity;
  return loop.length === 2 ? measureOf(loop) : measureOf(loop) / spanOf(loop);
}

/** The section of a box at a position along an axis. */
export function sectionOf(box: Box, axis: number, position: number): Loop {
  if (box.length === 1) return [[position, 0, 0]];
  if (box.length === 2) return box[1 - axis].map((end) => (axis === 0 ? [position, end, 0] : [end, position, 0]));
  const u = box[(axis + 1) % 3];
  const v = box[(axis + 2) % 3];
  return [
    pointOn(axis, position, u[0], v[0]),
    pointOn(axis, position, u[1], v[0]),
    pointOn(axis, position, u[1], v[1]),
    pointOn(axis, position, u[0], v[1]),
  ];
}

/** The point with these coordinates along an axis and the two that follow it. */
function pointOn(axis: number, position: number, u: number, v: number): Triple {
  if (axis === 0) return [position, u, v];
  return axis === 1 ? [v, position, u] : [u, v, position];
}
