import type { Box, Field } from "@jumpgrid/core";
import { widthOf } from "./boxes.js";

/** A difference over this share of the box has about seven digits, and blurs a kink by no more. */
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
      level.gradient(out, x, y, z);
      const here = level.at(x, y, z);
      const slopes = box.map((_, axis) =>
        [step, -step].map((reach) => {
          const point: [number, number, number] = [x, y, z];
          point[axis] += reach;
          return (level.at(...point) - here) / reach;
        }),
      );
      // Right at a kink only one of an axis's two slopes is true, so a gradient that matches either is kept.
      const allowed = AGREEMENT * Math.hypot(...slopes.flat());
      if (slopes.every((pair, axis) => pair.some((slope) => Math.abs(out[axis] - slope) <= allowed))) return;
      out.set(slopes.map(([ahead, behind]) => (ahead + behind) / 2));
    },
  };
}
