import type { Grid, Problem } from "@jumpgrid/core";
import { sidesOf } from "./solid.js";

/** Tells regions apart as far as rounding allows. */
export interface Locator {
  /** For each axis, the distance below which two positions count as one. */
  readonly resolution: readonly number[];
  /**
   * The region of a point, unless that region has no thickness there, as between two shapes that share a face or
   * between a shape and a face of the box. Then it is the outermost (the last) of the regions around the point.
   */
  regionNear(point: readonly number[]): number;
}

/** Unequal, so that no probe stays in a face that is normal to an axis or to a diagonal. */
const PROBE_LENGTHS = [4, 5.3, 7.1];

export function createLocator({ regions }: Problem, { coordinates, cells, dimension }: Grid): Locator {
  const sides = regions.flatMap(({ shape }) => (shape ? [sidesOf(shape)] : []));
  const resolution = coordinates.map((ts, axis) => 16 * Number.EPSILON * Math.max(-ts[0], ts[cells[axis]]));
  const regionAt = (point: readonly number[]): number => {
    let region = 0;
    while (region < sides.length && !(sides[region].at(point[0], point[1], point[2]) < 0)) region++;
    return region;
  };
  const probe = [0, 0, 0];
  return {
    resolution,
    regionNear(point) {
      const region = regionAt(point);
      let outermost = 0;
      for (let corner = 0; corner < 1 << dimension; corner++) {
        for (let axis = 0; axis < dimension; axis++) {
          const step = ((corner >> axis) & 1 ? -1 : 1) * PROBE_LENGTHS[axis] * resolution[axis];
          const ahead = point[axis] + step;
          const inBox = coordinates[axis][0] < ahead && ahead < coordinates[axis][cells[axis]];
          probe[axis] = inBox ? ahead : point[axis] - step;
        }
        const neighbour = regionAt(probe);
        if (neighbour === region) return region;
        outermost = Math.max(outermost, neighbour);
      }
      return outermost;
    },
  };
}
