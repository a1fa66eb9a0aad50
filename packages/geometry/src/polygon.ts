import { InputError } from "@jumpgrid/core";
import type { ShapeWithCrossings } from "./api.js";
import { outline } from "./outline.js";
import { chordFraction, type Path } from "./path.js";
import { checkPoint } from "./solid.js";

/** A closed polygon in the plane, of either orientation. The first point may be repeated at the end. */
export function polygon(points: readonly (readonly number[])[]): ShapeWithCrossings {
  for (const point of points) checkPoint(point, "a polygon's point", [2]);
  const corners = points.filter(([x, y], index) => {
    const next = points[(index + 1) % points.length];
    return x !== next[0] || y !== next[1];
  });
  if (corners.length < 3) throw new InputError("a polygon needs at least 3 different points");
  corners.push(corners[0]);
  const xs = corners.map(([x]) => x);
  const ys = corners.map(([, y]) => y);
  const vertices = [xs, ys] as const;
  const path: Path = {
    vertices,
    cut(piece, axis, offset) {
      const along = vertices[axis];
      const across = vertices[1 - axis];
      // Start from the lower end, so that two polygons that share an edge agree to the last bit.
      const [a, b] = across[piece] < across[piece + 1] ? [piece, piece + 1] : [piece + 1, piece];
      return along[a] + ((offset - across[a]) * (along[b] - along[a])) / (across[b] - across[a]);
    },
    foot(piece, x, y) {
      const fraction = chordFraction(vertices, piece, x, y);
      const tx = xs[piece + 1] - xs[piece];
      const ty = ys[piece + 1] - ys[piece];
      return { x: xs[piece] + fraction * tx, y: ys[piece] + fraction * ty, tx, ty };
    },
  };
  return outline(path, "the polygon");
}
