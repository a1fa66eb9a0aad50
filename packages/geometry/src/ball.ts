import { InputError } from "@jumpgrid/core";
import type { ShapeWithCrossings } from "./api.js";
import { checkPoint, within, type LineSearch, type OwnShape } from "./solid.js";
import { ballFeet } from "./surface/faces.js";

/** An interval, disc or sphere. Its level (|x − center|² − radius²)/(2·radius) is a distance near the surface. */
export function ball(center: readonly number[], radius: number): ShapeWithCrossings {
  checkPoint(center, "a ball's center", [1, 2, 3]);
  if (!(radius > 0 && Number.isFinite(radius))) {
    throw new InputError(`a ball's radius must be positive and finite, not ${radius}`);
  }
  const [cx, cy = 0, cz = 0] = center;
  const middle = [cx, cy, cz];
  const scale = 0.5 / radius;
  const squared = radius * radius;
  /** A line counts as a tangent if its squared distance from the center exceeds radius² by less than `margin`. */
  const search =
    (margin: number): LineSearch =>
    (point, axis, from, to) => {
      let across = 0;
      for (let other = 0; other < center.length; other++) {
        if (other !== axis) across += (point[other] - middle[other]) ** 2;
      }
      if (across >= squared) return across < squared + margin ? within([middle[axis]], from, to) : [];
      const half = Math.sqrt(squared - across);
      return within([middle[axis] - half, middle[axis] + half], from, to);
    };
  const shape: OwnShape = {
    dimension: center.length,
    level: {
      at: (x, y, z) => ((x - cx) ** 2 + ((y - cy) ** 2 + (z - cz) ** 2) - squared) * scale,
      line(out, xs, from, to, y, z) {
        const across = (y - cy) ** 2 + (z - cz) ** 2;
        for (let i = from; i < to; i++) out[i] = ((xs[i] - cx) * (xs[i] - cx) + across - squared) * scale;
      },
      gradient(out, x, y, z) {
        out[0] = (x - cx) / radius;
        out[1] = (y - cy) / radius;
        out[2] = (z - cz) / radius;
      },
    },
    form: { kind: "balls", balls: [cx, cy, cz, radius] },
    inner: middle,
    feet: ballFeet([cx, cy, cz], radius),
    crossings: search(0),
    contacts: search(16 * Number.EPSILON * radius * (radius + Math.hypot(...center))),
  };
  return shape;
}
