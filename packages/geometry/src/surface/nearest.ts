import type { Dimension, Shape, Triple } from "@jumpgrid/core";
import type { Crossing } from "../api.js";
import { partsOf, sidesOf, type Part } from "../solid.js";
import type { ClosestPointOptions, Foot, SurfacePoint } from "./api.js";
import { edgeFoot } from "./edges.js";
import { plane, reversed, type Candidate, type FootQuery } from "./faces.js";
import { LevelSurface, undefinedThere } from "./level-feet.js";
import { between, dot, minus, moved, roundingNear, scaled, toTriple } from "./vectors.js";

/** Probes stand this share of a cell or so off a surface: beyond its rounding, and within any layer that a grid sees. */
const PROBE = 1e-8;
/** Edges are sought among this many of the nearest feet. */
const MOST_FACES = 6;

/** What a search looks in, and which of the points that it finds are on the surface. */
export interface Search<F extends Foot> {
  readonly parts: readonly Part[];
  /** About a cell. */
  readonly length: number;
  seedsOn?(part: Part): SurfacePoint[];
  /** The result for a foot on a part, given the points just inside and just outside; nothing if it is hidden. */
  judge(foot: Foot, part: Part, inner: Triple, outer: Triple): F | undefined;
}

/** The point of a shape's surface that is nearest to `point`, unless there is none within reach. */
export function closestPoint(shape: Shape, point: ArrayLike<number>, options: ClosestPointOptions): Foot | undefined {
  const { dimension, reach } = options;
  const parts = partsOf(shape);
  const sides = sidesOf(shape);
  const shows = (inner: Triple, outer: Triple): boolean => sides.at(...inner) < 0 && !(sides.at(...outer) < 0);
  return nearestFoot(
    { target: toTriple(point), dimension, reach },
    {
      parts,
      length: reach,
      judge: (foot, _, inner, outer) => (parts.length === 1 || shows(inner, outer) ? foot : undefined),
    },
  );
}

/** The nearest point is a foot on one part, or lies where two or three parts meet. */
export function nearestFoot<F extends Foot>(query: FootQuery, search: Search<F>): F | undefined {
  const { target, dimension } = query;
  const { parts, length } = search;
  const rounding = roundingNear(target, length);
  const gap = PROBE * length + 16 * rounding;
  const found = parts
    .flatMap((part) => {
      const own = { ...query, seeds: search.seedsOn?.(part), nearestOnly: parts.length === 1 };
      return feetOn(part, own, length).map((foot) => ({ part, foot }));
    })
    .filter(({ foot }) => foot.distance <= query.reach)
    .sort((a, b) => a.foot.distance - b.foot.distance);

  let best: F | undefined;
  /** Of the faces that meet at an edge, the one that faces the target most squarely is taken. */
  const facing = ({ point, normal }: Foot): number => Math.abs(dot(minus(target, point), normal));
  const offer = (foot: Candidate, part: Part): void => {
    const lead = (best?.distance ?? query.reach + 2 * rounding) - foot.distance;
    if (lead < -rounding || (best && lead <= rounding && facing(foot) <= facing(best))) return;
    const base = foot.inwards ? moved(foot.point, 100 * gap, foot.inwards) : foot.point;
    try {
      best = search.judge(foot, part, moved(base, -gap, foot.normal), moved(base, gap, foot.normal)) ?? best;
    } catch (error) {
      undefinedThere(error);
    }
  };
  for (const { foot, part } of found) offer(foot, part);

  const hidden = found.filter(({ foot }) => !best || foot.distance < best.distance - rounding).slice(0, MOST_FACES);
  for (let subset = 3; subset < 1 << hidden.length; subset++) {
    const faces = hidden.filter((_, index) => subset & (1 << index));
    if (faces.length > dimension || faces.every(({ part }) => part === faces[0].part)) continue;
    const feet = edgeFoot(
      faces.map(({ foot }) => foot),
      target,
      rounding,
    );
    for (const { foot, face } of feet) offer(foot, faces[face].part);
  }
  return best;
}

/** With the normals out of the whole shape. */
function feetOn({ shape, sign }: Part, query: FootQuery, length: number): Candidate[] {
  const seeds = query.seeds?.map(({ point, normal }) => ({ point, normal: scaled(normal, sign) }));
  const feet = shape.feet?.(query) ?? new LevelSurface(shape.level, query.dimension, length).feet({ ...query, seeds });
  return sign > 0 ? feet : feet.map(reversed);
}

/** The foot that a point of the surface is, with the part and the smooth piece that it lies on. */
export function locate(
  parts: readonly Part[],
  at: SurfacePoint | Crossing,
  dimension: Dimension,
  length: number,
): { foot: Foot; part?: Part } {
  const { point, normal }: SurfacePoint =
    "point" in at ? at : { point: [at.x, at.y, at.z], normal: [at.nx, at.ny, at.nz] };
  let best: { foot: Foot; part?: Part } | undefined;
  let least = Infinity;
  const reach = 1e-3 * length;
  for (const part of parts) {
    const isLevelSet = !part.shape.feet;
    let seeds: SurfacePoint[] = [{ point, normal }];
    if (isLevelSet && parts.length > 1) {
      const own = { point, normal: scaled(normal, part.sign) };
      const met = new LevelSurface(part.shape.level, dimension, length).pieceAt(own).meet(point, own.normal, reach);
      seeds = met ? [{ point: met.point, normal: scaled(met.normal, part.sign) }] : [];
    }
    for (const { piece, distance, normal: own } of feetOn(part, { target: point, dimension, reach, seeds }, length)) {
      const misfit = distance + 1e-3 * reach * between(own, normal);
      if (distance <= reach && misfit < least)
        [best, least] = [{ foot: { point, normal, distance: 0, piece }, part }, misfit];
    }
  }
  // A periodic seam belongs to no shape.
  return best ?? { foot: { point, normal, distance: 0, piece: plane(point, normal) } };
}
