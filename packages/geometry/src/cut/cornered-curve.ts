import { InputError, type Shape, type Triple } from "@jumpgrid/core";
import { polygon } from "../polygon.js";
import { cross, dot, minus, norm } from "../surface/vectors.js";
import type { CurveForm } from "./form.js";

export interface CorneredCurve {
  readonly polygon: Shape;
  readonly corner: Triple;
  /** The farthest that the polygon is from the curve, as a share of the curve's extent. */
  readonly gap: number;
}

/** A smooth curve turns by far less than this angle from one side of a fine polygon to the next. */
const CORNER_ANGLE = 0.05;
/** A polygon that follows a circle within these shares of its width has about 500 and 5,000 sides. */
const [WIDEST_GAP, NARROWEST_GAP] = [1e-5, 1e-7];
const MOST_HALVINGS = 40;

/**
 * A fine polygon in place of a curve that has a corner or a cusp; undefined for a smooth curve. No level is smooth at
 * such a point, and a cusp is too thin for any subdivision, whereas flat walls are cut exactly.
 */
export function corneredCurve({ path, tree }: CurveForm, tolerance: number): CorneredCurve | undefined {
  const { knots, position } = path.smooth!;
  const [xs, ys] = path.vertices;
  if (!cornerOf(xs.slice(1).map((x, at): Triple => [x, ys[at + 1], 0]))) return undefined;

  const gap = Math.min(Math.max(tolerance, NARROWEST_GAP), WIDEST_GAP);
  const points: Triple[] = [];
  const follow = (from: number, start: Triple, to: number, end: Triple, halvings: number): void => {
    const half = (from + to) / 2;
    const middle = position(half);
    if (halvings === MOST_HALVINGS || distanceFromChord(middle, start, end) <= gap * tree.extent)
      return void points.push(start);
    follow(from, start, half, middle, halvings + 1);
    follow(half, middle, to, end, halvings + 1);
  };
  for (let at = 1; at < knots.length; at++)
    follow(knots[at - 1], [xs[at - 1], ys[at - 1], 0], knots[at], [xs[at], ys[at], 0], 0);
  const corner = cornerOf(points);
  try {
    return corner && { polygon: polygon(points.map(([x, y]) => [x, y])), corner, gap };
  } catch (error) {
    // The sides may cross in the narrows of a cusp. The curve itself is then cut, with its doubts.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function cornerOf(loop: readonly Triple[]): Triple | undefined {
  return loop.find((point, at) => {
    const [before, after] = [minus(point, loop.at(at - 1)!), minus(loop[(at + 1) % loop.length], point)];
    return Math.atan2(norm(cross(before, after)), dot(before, after)) > CORNER_ANGLE;
  });
}

function distanceFromChord(point: Triple, start: Triple, end: Triple): number {
  const [chord, offset] = [minus(end, start), minus(point, start)];
  const along = dot(chord, offset);
  if (along <= 0 || along >= dot(chord, chord)) return Math.min(norm(offset), norm(minus(point, end)));
  return norm(cross(chord, offset)) / norm(chord);
}
