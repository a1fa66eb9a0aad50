import type { Field } from "@jumpgrid/core";
import { orientationOf, type Path } from "./path.js";
import { PieceTree } from "./piece-tree.js";
import { scan, touch } from "./scan-line.js";
import { scannedSides } from "./scanned-sides.js";
import { within, type Solid } from "./solid.js";
import { pathFeet } from "./surface/path-feet.js";

/** The level is the signed distance up to this share of the shape's extent, and constant beyond. */
const BAND = 1 / 32;

export interface Outline extends Required<Omit<Solid, "branches" | "levelFunction" | "notices" | "parts" | "pixels">> {
  /** The longer side of the box round the shape. */
  readonly extent: number;
}

/** The inside of a closed path. Sides and crossings come from scan lines, at a cost of O(log pieces) a crossing. */
export function outline(path: Path, what: string): Outline {
  const [xs, ys] = path.vertices;
  const tree = new PieceTree(xs, ys);
  const orientation = orientationOf(path, tree, what);
  const band = BAND * tree.extent;
  const rounding = 64 * Number.EPSILON * (tree.extent + Math.abs(xs[0]) + Math.abs(ys[0]));

  const endsAt = (y: number): number[] => scan(path, tree, 0, y);
  const sides = scannedSides(endsAt);

  /** The nearest point within `reach`. At a corner, the piece whose normal points most to `direction` on `axis`. */
  const nearest = (x: number, y: number, reach: number, axis = 0, direction = 0): Nearest => {
    let best: Nearest = { distance: reach, offset: [0, 0], normal: [0, 0] };
    let bestScore = reach;
    tree.near(x, y, reach, (piece) => {
      const foot = path.foot(piece, x, y);
      const offset = [x - foot.x, y - foot.y];
      const distance = Math.sqrt(offset[0] ** 2 + offset[1] ** 2);
      const speed = orientation * Math.sqrt(foot.tx ** 2 + foot.ty ** 2);
      const normal = [foot.ty / speed, -foot.tx / speed];
      const score = distance - rounding * direction * normal[axis];
      if (score < bestScore) [best, bestScore] = [{ distance, offset, normal }, score];
      return best.distance + 2 * rounding;
    });
    return best;
  };
  /** The signed distance up to `reach`, and constant beyond. */
  const distanceUpTo = (reach: number): Field => {
    const signed = (side: number, x: number, y: number): number => {
      const { distance } = nearest(x, y, reach);
      return side < 0 ? -Math.max(distance, Number.MIN_VALUE) : side * distance;
    };
    return {
      at: (x, y, z) => signed(sides.at(x, y, z), x, y),
      line(out, positions, from, to, y, z) {
        sides.line(out, positions, from, to, y, z);
        for (let i = from; i < to; i++) out[i] = signed(out[i], positions[i], y);
      },
      gradient(out, x, y, z) {
        const { distance, offset, normal } = nearest(x, y, reach);
        // Close to the path, the offset's direction is lost to rounding.
        const isClose = distance < 1e6 * rounding;
        const side = sides.at(x, y, z);
        out.set([...(isClose ? normal : offset.map((part) => (side * part) / distance)), 0]);
      },
    };
  };

  return {
    form: path.smooth ? { kind: "curve", path, tree, level: distanceUpTo(Infinity) } : { kind: "polygon", path },
    extent: tree.extent,
    inner: innerPoint(ys, endsAt),
    feet: pathFeet(path, tree, orientation),
    sides,
    level: distanceUpTo(band),
    dimension: 2,
    crossings: (point, axis, from, to) => (axis < 2 ? within(scan(path, tree, axis, point[1 - axis]), from, to) : []),
    contacts: (point, axis, from, to) =>
      axis < 2 ? within(touch(path, tree, axis, point[1 - axis], rounding), from, to) : [],
    outward(out, x, y, _z, axis, direction) {
      out.set([...nearest(x, y, tree.extent, axis % 2, direction).normal, 0]);
    },
  };
}

/** The middle of the longest chord along x, at a height near the middle that no symmetry puts a vertex on. */
function innerPoint(ys: readonly number[], endsAt: (y: number) => number[]): number[] {
  const low = ys.reduce((least, y) => Math.min(least, y));
  const high = ys.reduce((most, y) => Math.max(most, y));
  const y = low + (Math.PI / 6.3) * (high - low);
  const ends = endsAt(y);
  let best = 0;
  for (let i = 2; i < ends.length; i += 2) if (ends[i + 1] - ends[i] > ends[best + 1] - ends[best]) best = i;
  return [(ends[best] + ends[best + 1]) / 2, y];
}

interface Nearest {
  readonly distance: number;
  readonly offset: readonly number[];
  readonly normal: readonly number[];
}
