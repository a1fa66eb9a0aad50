import type { Grid, Triple } from "@jumpgrid/core";
import { dot } from "@jumpgrid/linalg";

/** A length in cells, or a component of a unit vector, below which rounding could decide a sign or a comparison. */
export const ROUNDING = 1e-9;

export function triple(component: (axis: number) => number): Triple {
  return [component(0), component(1), component(2)];
}

export const scaled = (a: Triple, factor: number): Triple => [factor * a[0], factor * a[1], factor * a[2]];

/** The node as far beyond `centre` as `at` is before it. */
export const mirrored = (at: Triple, centre: Triple): Triple => triple((axis) => 2 * centre[axis] - at[axis]);

export function distance(a: Triple, b: Triple): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
}

export function moved(at: Triple, axis: number, steps: number): Triple {
  return [at[0] + (axis === 0 ? steps : 0), at[1] + (axis === 1 ? steps : 0), at[2] + (axis === 2 ? steps : 0)];
}

export function nodeAt({ strides }: Grid, at: Triple): number {
  return dot(at, strides);
}

export function isInBox({ cells }: Grid, at: Triple): boolean {
  return at[0] >= 0 && at[1] >= 0 && at[2] >= 0 && at[0] <= cells[0] && at[1] <= cells[1] && at[2] <= cells[2];
}

/** A point's position in cells from the low corner of the box, so that nodes are at whole numbers. */
export function inCells({ coordinates, spacing }: Grid, point: readonly number[]): Triple {
  return triple((axis) => ((point[axis] ?? 0) - coordinates[axis][0]) / spacing[axis]);
}

export function pointAt({ coordinates, spacing }: Grid, position: Triple): Triple {
  return triple((axis) => coordinates[axis][position[axis]] ?? coordinates[axis][0] + position[axis] * spacing[axis]);
}

/** The unit normal that a surface has when lengths are counted in cells. */
export function normalInCells({ spacing }: Grid, normal: Triple): Triple {
  const stretched = triple((axis) => normal[axis] * spacing[axis]);
  const length = Math.sqrt(dot(stretched, stretched));
  return triple((axis) => stretched[axis] / length);
}

/** The offsets of the nodes up to `reach` cells away along each axis, with x running fastest. */
export function offsetsWithin(dimension: number, reach: number): Triple[] {
  const width = 2 * reach + 1;
  return Array.from({ length: width ** dimension }, (_, index) =>
    triple((axis) => (axis < dimension ? (Math.floor(index / width ** axis) % width) - reach : 0)),
  );
}
