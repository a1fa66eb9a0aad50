import type { Grid } from "@jumpgrid/core";
import { hasExactCrossings } from "./line-search.js";
import { findRoot } from "./roots.js";
import { sidesOf, type Part } from "./solid.js";

const vector = new Float64Array(3);
/** The radius, in cells, within which a surface is searched where its level has no usable gradient. */
const SEARCH_RADIUS = 1e-4;
/** A gradient that explains less than this share of the level's change over that radius is taken to vanish. */
const FLAT = 1e-3;

/**
 * The unit normal out of a part, at a point where a line along `axis` meets it.
 * `direction` is 1 if the line leaves there and −1 if it enters.
 */
export function unitNormal(
  part: Part,
  grid: Grid,
  point: readonly number[],
  axis: number,
  direction: number,
): number[] {
  const { shape, sign } = part;
  const [x, y, z] = point;
  if (shape.outward) shape.outward(vector, x, y, z, axis, sign * direction);
  else shape.level.gradient(vector, x, y, z);
  vector.fill(0, grid.dimension);
  const length = Math.hypot(vector[0], vector[1], vector[2]);
  if (length > 0 && length < Infinity && (hasExactCrossings(shape) || !isFlat(part, grid, point, axis, length))) {
    return [(sign * vector[0]) / length, (sign * vector[1]) / length, (sign * vector[2]) / length];
  }
  return normalFromSigns(part, grid, point, axis, direction);
}

/** At a multiple zero, as of (r − 1)³, or at a step, the gradient is rounding noise. */
function isFlat({ shape }: Part, grid: Grid, point: readonly number[], axis: number, slope: number): boolean {
  const inwards = point[axis] - grid.coordinates[axis][0] < grid.spacing[axis] ? 1 : -1;
  const step = SEARCH_RADIUS * grid.spacing[axis];
  const moved = [point[0], point[1], point[2]];
  moved[axis] += inwards * step;
  return slope * step < FLAT * Math.abs(shape.level.at(moved[0], moved[1], moved[2]));
}

/**
 * The normal from signs alone. In the plane of `axis` and each other axis, the surface cuts a small circle round the
 * point twice, and the chord between the cuts is a tangent to second order. Where the circle shows no such cuts, the
 * surface is taken to be normal to the line.
 */
function normalFromSigns(part: Part, grid: Grid, point: readonly number[], axis: number, direction: number): number[] {
  const sides = sidesOf(part.shape);
  const radius = SEARCH_RADIUS * grid.spacing[axis];
  const normal = [0, 0, 0];
  normal[axis] = direction;
  for (let other = 0; other < grid.dimension; other++) {
    if (other === axis) continue;
    const onCircle = (angle: number): number => {
      const moved = [...point];
      moved[axis] += radius * Math.cos(angle);
      const ts = grid.coordinates[other];
      moved[other] = Math.min(Math.max(point[other] + radius * Math.sin(angle), ts[0]), ts[ts.length - 1]);
      return sides.at(moved[0], moved[1], moved[2]);
    };
    const ahead = onCircle(0);
    const behind = onCircle(Math.PI);
    if (ahead < 0 === behind < 0) continue;
    const above = findRoot(onCircle, 0, ahead, Math.PI, behind);
    const below = findRoot(onCircle, 0, ahead, -Math.PI, behind);
    const across = Math.sin(above) - Math.sin(below);
    if (across > 0) normal[other] = (-direction * (Math.cos(above) - Math.cos(below))) / across;
  }
  const length = Math.hypot(...normal);
  return normal.map((component) => component / length);
}
