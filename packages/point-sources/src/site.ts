import { InputError, type Problem, regionAt } from "@jumpgrid/core";
import { directions } from "@jumpgrid/core/internal";
import type { Point } from "./material.js";

/** Where a point source lies. */
export interface Site {
  /** Its place as the problem states it, and with three coordinates. */
  readonly at: readonly number[];
  readonly center: Point;
  readonly region: number;
  /** The longest side of the box. Near a source, positions are measured as t = (x − center)/length. */
  readonly length: number;
  /** Half the side of a cube round the source that lies in its region, within a fifth of the largest. */
  readonly clearance: number;
  /** Whether it is an interface or boundary that limits the clearance, and not the size of the box. */
  readonly isNearSurface: boolean;
  /** Positions closer than this count as one. */
  readonly rounding: number;
}

const GROWTH = 1.2;

export function locate(problem: Problem, at: readonly number[], key: string): Site {
  const { box, dimension, regions } = problem;
  const where = `(${at.join(", ")})`;
  if (at.length !== dimension || !at.every(Number.isFinite)) {
    throw new InputError(`a point source needs ${dimension} finite coordinates, not ${where}`, { key });
  }
  const name = `the point source at ${where}`;
  if (!isInBox(problem, at)) throw new InputError(`${name} lies outside the box`, { key });
  const regionOf = (point: Point): number => {
    const [x, y, z] = wrap(problem, point);
    return isInBox(problem, [x, y, z]) ? regionAt(problem, x, y, z) : regions.length;
  };
  const center = [0, 1, 2].map((axis) => at[axis] ?? 0);
  const region = regionOf(center);
  const otherRegionsAt = (radius: number): number[] =>
    directions(dimension)
      .map((direction) => regionOf(center.map((middle, axis) => middle + radius * direction[axis])))
      .filter((other) => other !== region);

  const length = Math.max(...box.map(([low, high]) => high - low));
  const rounding = 16 * Number.EPSILON * Math.max(...box.flat().map(Math.abs));
  let clearance = 16 * rounding;
  const touched = [region, ...otherRegionsAt(clearance)];
  if (touched.length > 1) {
    const [surface, remedy] = touched.includes(regions.length)
      ? ["the boundary", "move it into the domain"]
      : ["an interface", "move it into one of the regions"];
    throw new InputError(`${name} lies on ${surface}; ${remedy}`, { key });
  }
  if (region === regions.length) throw new InputError(`${name} lies outside the domain`, { key });
  while (clearance < length && otherRegionsAt(GROWTH * clearance).length === 0) clearance *= GROWTH;
  return { at, center, region, length, clearance, isNearSurface: clearance < length, rounding };
}

/** The point moved by whole periods into the box. */
export function wrap({ box, periodic }: Problem, point: Point): Point {
  return point.map((value, axis) => {
    if (!periodic?.[axis]) return value;
    const [low, high] = box[axis];
    return Math.min(Math.max(value - (high - low) * Math.floor((value - low) / (high - low)), low), high);
  });
}

function isInBox({ box }: Problem, point: Point): boolean {
  return box.every(([low, high], axis) => low <= point[axis] && point[axis] <= high);
}
