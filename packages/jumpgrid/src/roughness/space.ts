import { type Grid, type Problem, regionAt } from "@jumpgrid/core";
import type { Point } from "../survey.js";

export function dot(a: Point, b: Point): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function moved(point: Point, direction: Point, distance: number): Point {
  return [point[0] + distance * direction[0], point[1] + distance * direction[1], point[2] + distance * direction[2]];
}

export function unit(vector: Point): Point {
  return moved([0, 0, 0], vector, 1 / Math.sqrt(dot(vector, vector)));
}

/** The direction of `vector` within the plane that has the given unit normal. */
export function tangential(vector: Point, normal: Point): Point {
  return unit(moved(vector, normal, -dot(vector, normal)));
}

/** The distance between two points, which for unit vectors is about their angle. */
export function distance(a: Point, b: Point): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
}

export function withCoordinate(point: Point, axis: number, value: number): Point {
  const result: Point = [...point];
  result[axis] = value;
  return result;
}

/** The outward normal of a side of the box. */
export function sideNormal(side: number): Point {
  return withCoordinate([0, 0, 0], side >> 1, 2 * (side & 1) - 1);
}

export function regionOf(problem: Problem, point: Point): number {
  return regionAt(problem, point[0], point[1], point[2]);
}

/** The width of a cell in a direction. */
export function spacingAlong({ spacing }: Grid, direction: Point): number {
  return Math.hypot(spacing[0] * direction[0], spacing[1] * direction[1], spacing[2] * direction[2]);
}

export function largestSpacing({ spacing, dimension }: Grid): number {
  return Math.max(...spacing.slice(0, dimension));
}

/** An axis along which a point lies beyond the box, or −1. */
export function axisBeyond({ box }: Problem, point: Point): number {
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
