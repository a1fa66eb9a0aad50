import type { Box, Triple } from "@jumpgrid/core";
import { findRoot } from "../roots.js";
import { dot, minus, moved, norm, scaled, tangentsOf, unit } from "../surface/vectors.js";

/** A smooth function whose zeros divide a polytope. */
export interface Level {
  at(point: Triple): number;
  gradient(point: Triple): Triple;
  /** The root on a line whose ends differ in sign, in closed form. `entersInside` tells whether the level falls there. */
  root?(start: Triple, direction: Triple, entersInside: boolean): number;
  /** How much its value changes if the walls behind it move by a unit of length. Default: the length of its gradient. */
  sensitivity?(point: Triple): number;
  /** If it is the gap between the roots of two levels along lines: each of them at the two ends of those lines. */
  readonly ends?: readonly (readonly [bottom: Level, top: Level])[];
}

/** The smooth surface of a simple shape, which lies where the level is negative. */
export interface Wall extends Level {
  /** The least relative error for which a rule should aim. */
  readonly roughness: number;
  /** A length over which the level has no surprises. */
  readonly grain?: number;
  /** Whether all of a box is inside or all is outside; absent if the wall may enter it. */
  contains(box: Box): boolean | undefined;
  /** Whether a quick test proves that the wall stays out of a box. */
  avoids?(box: Box): boolean;
  /** Whether the level is far steeper than `slope` somewhere in a box. */
  hasSpike?(box: Box, slope: number): boolean;
  /** A point of a box that is not on the side `sign`, in a box whose corners show no trace of the wall. */
  hidden?(box: Box, sign: number): Triple | undefined;
}

/** How far from `start` along a direction the level is 0. Without a change of sign, the end at which it is smaller. */
export function rootAlong(level: Level, start: Triple, direction: Triple, length: number): number {
  const first = level.at(start);
  const last = level.at(moved(start, length, direction));
  if (first < 0 === last < 0) return Math.abs(first) <= Math.abs(last) ? 0 : length;
  return rootBetween(level, start, direction, length, first, last);
}

/** The same, for values at the two ends that are known to differ in sign. */
export function rootBetween(
  level: Level,
  start: Triple,
  direction: Triple,
  length: number,
  first: number,
  last: number,
): number {
  if (level.root) return Math.min(Math.max(level.root(start, direction, last < 0), 0), length);
  // The search stops at the rounding of its variable, which the shift makes that of the coordinates.
  const shift =
    Math.abs(start[0] * direction[0]) + Math.abs(start[1] * direction[1]) + Math.abs(start[2] * direction[2]);
  const along = (t: number): number => level.at(moved(start, t - shift, direction));
  return Math.min(findRoot(along, shift, first, shift + length, last) - shift, length);
}

/** The wall as seen from the other end of a periodic box. */
export function shifted(wall: Wall, shift: Triple): Wall {
  return {
    roughness: wall.roughness,
    contains: () => undefined,
    at: (point) => wall.at(moved(point, 1, shift)),
    gradient: (point) => wall.gradient(moved(point, 1, shift)),
  };
}

/** The largest principal curvature of a level's surface through a point, by differences of its gradient. */
export function curvatureAt(level: Level, point: Triple, step: number, dimension: number): number {
  const gradient = level.gradient(point);
  const tangents = tangentsOf(unit(gradient), dimension);
  const turns = tangents.map((tangent) => {
    const change = minus(level.gradient(moved(point, step, tangent)), gradient);
    return scaled(change, 1 / (step * norm(gradient)));
  });
  const entry = (row: number, column: number): number =>
    Math.max(row, column) < tangents.length ? dot(turns[row], tangents[column]) : 0;
  const mean = (entry(0, 0) + entry(1, 1)) / 2;
  const spread = Math.hypot(entry(0, 0) - entry(1, 1), entry(0, 1) + entry(1, 0)) / 2;
  return Math.abs(mean) + spread || 0;
}
