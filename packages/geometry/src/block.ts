import { InputError, type Box } from "@jumpgrid/core";
import type { ShapeWithCrossings } from "./api.js";
import { within, type LineSearch, type OwnShape } from "./solid.js";
import { blockFeet } from "./surface/faces.js";

/** An interval, rectangle or brick with faces normal to the axes: one `[low, high]` range for each axis. */
export function block(ranges: Box): ShapeWithCrossings {
  if (ranges.length < 1 || ranges.length > 3) {
    throw new InputError(`a block needs 1, 2 or 3 ranges, not ${ranges.length}`);
  }
  for (const range of ranges) {
    if (range.length !== 2 || !range.every(Number.isFinite) || range[0] >= range[1]) {
      throw new InputError(`a block's range must be two finite numbers, the lower first, not [${range.join(", ")}]`);
    }
  }
  const lows = [0, 1, 2].map((axis) => ranges[axis]?.[0] ?? -Infinity);
  const highs = [0, 1, 2].map((axis) => ranges[axis]?.[1] ?? Infinity);
  const beyond = (axis: number, value: number): number => Math.max(lows[axis] - value, value - highs[axis]);
  const faceNormal = (out: Float64Array, axis: number, value: number): void => {
    out.fill(0, 0, 3);
    out[axis] = lows[axis] - value > value - highs[axis] ? -1 : 1;
  };
  const rounding = 16 * Number.EPSILON * Math.max(...ranges.flat().map(Math.abs));
  const search =
    (margin: number): LineSearch =>
    (point, axis, from, to) => {
      const misses = ranges.some((_, other) => other !== axis && beyond(other, point[other]) >= margin);
      return misses ? [] : within([lows[axis], highs[axis]], from, to);
    };
  const shape: OwnShape = {
    dimension: ranges.length,
    level: {
      at: (x, y, z) => Math.max(beyond(0, x), beyond(1, y), beyond(2, z)),
      line(out, xs, from, to, y, z) {
        const across = Math.max(beyond(1, y), beyond(2, z));
        const low = lows[0];
        const high = highs[0];
        for (let i = from; i < to; i++) out[i] = Math.max(low - xs[i], xs[i] - high, across);
      },
      gradient(out, ...point) {
        const gaps = point.map((value, axis) => beyond(axis, value));
        const axis = gaps.indexOf(Math.max(...gaps));
        faceNormal(out, axis, point[axis]);
      },
    },
    form: { kind: "block", ranges },
    inner: ranges.map(([low, high]) => (low + high) / 2),
    feet: blockFeet(lows, highs),
    crossings: search(0),
    contacts: search(rounding),
    outward(out, x, y, z, axis) {
      const point = [x, y, z];
      if (Math.abs(beyond(axis, point[axis])) <= 1e3 * rounding) faceNormal(out, axis, point[axis]);
      else shape.level.gradient(out, x, y, z);
    },
  };
  return shape;
}
