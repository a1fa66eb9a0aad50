import { InputError, type Grid, type Solution } from "@jumpgrid/core";

export interface Slice {
  /** The axis normal to the plane, by name or index. Default "z". */
  readonly axis?: "x" | "y" | "z" | 0 | 1 | 2;
  /** The plane's coordinate on that axis, which need not be a node's. Default: the middle of the box. */
  readonly at?: number;
}

/** The axes that run across and up a picture, and the coordinate `at` on the remaining one. */
export interface Plane {
  readonly across: number;
  readonly up: number;
  readonly normal: number;
  readonly at: number;
}

export const AXIS_NAMES = ["x", "y", "z"];
const NUDGE = 1e-10;

export function extent({ coordinates, cells }: Grid, axis: number): [number, number] {
  return [coordinates[axis][0], coordinates[axis][cells[axis]]];
}

/**
 * On elements, a coordinate is moved towards a point within the box by far less than a pixel. Exactly on a wall, no
 * shape holds a point, so it would fall to the last region, which may have no element near.
 */
export function offWalls({ grid, elements }: Solution, axis: number, coordinate: number): number {
  if (!elements) return coordinate;
  const [low, high] = extent(grid, axis);
  const target = low + Math.SQRT1_2 * (high - low);
  return coordinate + NUDGE * (target - coordinate);
}

export function choosePlane(grid: Grid, { axis = "z", at }: Slice = {}): Plane {
  const normal = AXIS_NAMES.findIndex((name, index) => axis === name || axis === index);
  if (normal < 0) throw new InputError(`must be x, y or z, not ${axis}`, { key: "slice.axis" });
  const [low, high] = extent(grid, normal);
  at ??= (low + high) / 2;
  if (!(at >= low && at <= high)) {
    const reason = `${at} is outside the box, where ${AXIS_NAMES[normal]} runs from ${low} to ${high}`;
    throw new InputError(reason, { key: "slice.at" });
  }
  return { across: normal === 0 ? 1 : 0, up: normal === 2 ? 1 : 2, normal, at };
}
