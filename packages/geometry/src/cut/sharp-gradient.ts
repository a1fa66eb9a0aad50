import type { Box, Field } from "@jumpgrid/core";
import { widthOf } from "./boxes.js";

/** A central difference over this share of the box has about seven digits, and blurs a kink by no more. */
const STEP = 1e-8;
const AGREEMENT = 1e-5;

/**
 * A level whose gradient holds up to a kink. That of a function comes from wide differences, which are the more accurate
 * where it is smooth, but within their reach of a kink belong to neither side.
 */
export function withSharpGradient(level: Field, box: Box): Field {
  const step = STEP * widthOf(box);
  return {
    at: (x, y, z) => level.at(x, y, z),
    line: (...line) => level.line(...line),
    gradient(out, x, y, z) {
      const slope = (dx: number, dy: number, dz: number): number =>
        (level.at(x + dx, y + dy, z + dz) - level.at(x - dx, y - dy, z - dz)) / (2 * step);
      const near = [slope(step, 0, 0), box.length > 1 ? slope(0, step, 0) : 0, box.length > 2 ? slope(0, 0, step) : 0];
      level.gradient(out, x, y, z);
      if (Math.hypot(out[0] - near[0], out[1] - near[1], out[2] - near[2]) > AGREEMENT * Math.hypot(...near))
        out.set(near);
    },
  };
}
