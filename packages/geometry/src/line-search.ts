// `crossings` for the shapes that have none in closed form.
import { InputError } from "@jumpgrid/core";
import type { ShapeWithCrossings } from "./api.js";
import { findRoots } from "./roots.js";
import type { LineSearch, Part, Sampler, Solid } from "./solid.js";
import { toTriple } from "./surface/vectors.js";

/** The equal pieces of a range, each of which `findRoots` samples 16 times. */
const PIECES = 64;
/** How far beyond an end of the range a side is read, as a share of the coordinates. */
const BEYOND_END = 1e-9;

/** Marks a search that only samples a shape. It is on the function, so a copy of a shape with its own search loses it. */
const SAMPLED = Symbol.for("jumpgrid.sampled");

/** Whether a shape's `crossings` do more than sample it. If not, a layout does far better from the values at its nodes. */
export function hasExactCrossings(shape: Solid): shape is Solid & ShapeWithCrossings {
  return shape.crossings !== undefined && !(SAMPLED in shape.crossings);
}

/** The best exact search of a simple shape's surface, if it has one. */
export function contactSearch(shape: Solid): LineSearch | undefined {
  return shape.contacts ?? (hasExactCrossings(shape) ? shape.crossings.bind(shape) : undefined);
}

/** The sign changes of a level along a line. */
export function levelSearch(level: Sampler): LineSearch {
  const search: LineSearch = (point, axis, from, to) => {
    if (!Number.isFinite(to - from)) {
      throw new InputError(`the crossings of a level set need a finite range, not [${from}, ${to}]`);
    }
    if (from >= to) return [];
    const along = alongLine(level, point, axis);
    const ends = Array.from({ length: PIECES + 1 }, (_, i) => (i === PIECES ? to : from + ((to - from) * i) / PIECES));
    const values = ends.map(along);
    const roots = ends.slice(1).flatMap((end, i) => findRoots(along, ends[i], values[i], end, values[i + 1]));
    // A level that only touches 0 from below gives one point twice.
    return roots.filter((root, i) => root !== roots[i - 1] && root !== roots[i + 1]);
  };
  return Object.assign(search, { [SAMPLED]: true });
}

/** Of the points at which a line meets the parts of a set operation, those that have its inside on just one side. */
export function partsSearch(parts: readonly Part[], sides: Sampler): LineSearch {
  const search: LineSearch = (point, axis, from, to) => {
    const met = parts
      .flatMap(({ shape }) => (contactSearch(shape) ?? levelSearch(shape.level))(point, axis, from, to))
      .sort((a, b) => a - b);
    const size = met.reduce((most, t) => Math.max(most, Math.abs(t)), 0) || 1;
    // Surfaces within rounding of each other count as one.
    const distinct = met.filter((t, i) => i === 0 || t - met[i - 1] > 16 * Number.EPSILON * size);
    if (distinct.length === 0) return [];
    const [first, last] = [distinct[0], distinct[distinct.length - 1]];
    const start = Math.min(Math.max(from, first - size), first - BEYOND_END * size);
    const end = Math.max(Math.min(to, last + size), last + BEYOND_END * size);
    const stops = [start, ...distinct, end];
    const along = alongLine(sides, point, axis);
    const isInside = stops.slice(1).map((t, i) => along((stops[i] + t) / 2) < 0);
    return distinct.filter((_, i) => isInside[i] !== isInside[i + 1]);
  };
  return Object.assign(search, { [SAMPLED]: true });
}

function alongLine(field: Sampler, point: ArrayLike<number>, axis: number): (t: number) => number {
  const [x, y, z] = toTriple(point);
  return (t) => field.at(axis === 0 ? t : x, axis === 1 ? t : y, axis === 2 ? t : z);
}
