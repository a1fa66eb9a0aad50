import type { Grid, Problem } from "@jumpgrid/core";
import { sidesOf } from "./solid.js";

/** Tells regions apart as far as rounding allows. */
export interface Locator {
  /** For each axis, the distance below which two positions count as one. */
  readonly resolution: readonly number[];
  /**
   * The region of a point, unless that region has no thickness there, as between two shapes that share a face or
   * between a shape and a face of the box. Then it is the outermost (the last) of the regions around the point.
   * Where the domain only touches the box, the point of contact is beyond it.
   */
  regionNear(point: readonly number[]): number;
  /** One of the 2^dimension corners of a small brick round a point, a few times `share` cells away and in the box. */
  corner(point: readonly number[], index: number, share: number): number[];
}

/** Unequal, so that no probe stays in a face that is normal to an axis or to a diagonal. */
const PROBE_LENGTHS = [4, 5.3, 7.1];
/** The share of a cell over which a curved surface parts from its tangent by far more than rounding. */
export const WIDE_PROBE = 2e-3;

export function createLocator({ regions, domain }: Problem, grid: Grid): Locator {
  const { coordinates, cells, dimension, spacing } = grid;
  const sides = regions.flatMap(({ shape }) => (shape ? [sidesOf(shape)] : []));
  const limit = domain && sidesOf(domain);
  const beyond = regions.length;
  const resolution = coordinates.map((ts, axis) => 16 * Number.EPSILON * Math.max(-ts[0], ts[cells[axis]]));
  const regionAt = (point: readonly number[]): number => {
    if (limit && !(limit.at(point[0], point[1], point[2]) < 0)) return beyond;
    let region = 0;
    while (region < sides.length && !(sides[region].at(point[0], point[1], point[2]) < 0)) region++;
    return region;
  };
  const moved = (out: number[], point: readonly number[], corner: number, units: readonly number[]): number[] => {
    for (let axis = 0; axis < dimension; axis++) {
      const step = ((corner >> axis) & 1 ? -1 : 1) * PROBE_LENGTHS[axis] * units[axis];
      const ahead = point[axis] + step;
      const inBox = coordinates[axis][0] < ahead && ahead < coordinates[axis][cells[axis]];
      out[axis] = inBox ? ahead : point[axis] - step;
    }
    return out;
  };
  const probe = [0, 0, 0];
  const onFace = (point: readonly number[], axis: number): boolean =>
    axis < dimension && (point[axis] === coordinates[axis][0] || point[axis] === coordinates[axis][cells[axis]]);

  const onlyTouches = (point: readonly number[]): boolean => {
    if (!limit || !(onFace(point, 0) || onFace(point, 1) || onFace(point, 2))) return false;
    const level = limit.at(point[0], point[1], point[2]);
    const units = spacing.map((step, axis) => (onFace(point, axis) ? resolution[axis] : WIDE_PROBE * step));
    const [x, y, z] = moved(probe, point, 0, resolution);
    if (Math.abs(level) > Math.abs(limit.at(x, y, z) - level)) return false;
    for (let corner = 0; corner < 1 << dimension; corner++) {
      if (regionAt(moved(probe, point, corner, units)) !== beyond) return false;
    }
    return true;
  };

  return {
    resolution,
    regionNear(point) {
      if (onlyTouches(point)) return beyond;
      const region = regionAt(point);
      let outermost = 0;
      for (let corner = 0; corner < 1 << dimension; corner++) {
        const neighbour = regionAt(moved(probe, point, corner, resolution));
        if (neighbour === region) return region;
        outermost = Math.max(outermost, neighbour);
      }
      return outermost;
    },
    corner: (point, index, share) =>
      moved(
        [0, 0, 0],
        point,
        index,
        spacing.map((step) => share * step),
      ),
  };
}
