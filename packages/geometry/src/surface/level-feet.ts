import { InputError, type Field, type Triple } from "@jumpgrid/core";
import { findRoot } from "../roots.js";
import type { Foot, SmoothPiece, SurfacePoint } from "./api.js";
import { descend } from "./descend.js";
import type { FootQuery } from "./faces.js";
import { between, dot, minus, moved, norm, roundingNear, scaled, tangentsOf, unit } from "./vectors.js";

const RAY_STEPS = 4;
/** The share of a query's reach over which a gradient is checked, and over which signs give a normal in its place. */
const PROBE = 1e-5;
/** A gradient that explains less than this share of the level's change is taken to vanish, as at a step. */
const FLAT = 1e-3;

const CIRCLE = Array.from({ length: 16 }, (_, i): Triple => [
  Math.cos((i * Math.PI) / 8),
  Math.sin((i * Math.PI) / 8),
  0,
]);
const SPHERE = Array.from({ length: 27 }, (_, i): Triple => [
  (i % 3) - 1,
  (Math.floor(i / 3) % 3) - 1,
  Math.floor(i / 9) - 1,
])
  .filter((ray) => norm(ray) > 0)
  .map(unit);
const RAYS: readonly (readonly Triple[])[] = [SPHERE.filter(([x]) => Math.abs(x) === 1), CIRCLE, SPHERE];
const slope = new Float64Array(3);

/** The zeros of a level that need be no distance. */
export class LevelSurface {
  constructor(
    private readonly level: Field,
    private readonly dimension: number,
    /** About a cell. */
    private readonly length: number,
  ) {}

  /** The local minima of the distance that the seeds, or else rays from the target, lead to. */
  feet({ target, reach, seeds }: FootQuery): Foot[] {
    const feet: Foot[] = [];
    for (const seed of seeds ?? this.rayHits(target, reach)) {
      if (!feet.some((foot) => leadsTo(seed, foot))) feet.push(this.footFrom(seed, target));
    }
    return feet;
  }

  pieceAt(start: SurfacePoint): SmoothPiece {
    return { project: (target) => this.footFrom(start, target), meet: this.meet };
  }

  private footFrom(start: SurfacePoint, target: Triple): Foot {
    const end = descend(this.meet, start, target);
    return { point: end.point, normal: end.normal, distance: between(end.point, target), piece: this.pieceAt(end) };
  }

  private readonly meet: SmoothPiece["meet"] = (origin, direction, reach) => {
    const point = this.zeroAlong(origin, direction, reach, reach / 16);
    return point && { point, normal: this.normalAt(point, direction) };
  };

  private rayHits(target: Triple, reach: number): SurfacePoint[] {
    const side = this.at(target) < 0 ? 1 : -1;
    const gradient = this.gradientAt(target);
    const steepest = norm(gradient) > 0 && norm(gradient) < Infinity ? [scaled(unit(gradient), side)] : [];
    const hits: SurfacePoint[] = [];
    for (const ray of [...steepest, ...RAYS[this.dimension - 1]]) {
      const outwards = scaled(ray, side);
      const point = this.zeroAlong(target, outwards, reach, reach / RAY_STEPS, reach / RAY_STEPS);
      if (!point) continue;
      hits.push({ point, normal: this.normalAt(point, outwards) });
      // The rays are at most 28° from any direction, so a nearer sheet is met within this.
      reach = Math.min(reach, 1.15 * between(point, target));
    }
    return hits.sort((a, b) => between(a.point, target) - between(b.point, target));
  }

  /** The first change of sign: ahead of an origin that is inside, and behind one that is outside. */
  private zeroAlong(
    origin: Triple,
    outwards: Triple,
    reach: number,
    first: number,
    most = Infinity,
  ): Triple | undefined {
    let value = this.at(origin);
    if (value === 0) return origin;
    const way = scaled(outwards, value < 0 ? 1 : -1);
    // Shifted, so that the root finder stops at the rounding of the coordinates.
    const shift = norm(origin);
    const along = (t: number): number => this.at(moved(origin, t - shift, way));
    const least = roundingNear(origin, reach);
    for (let from = 0, step = first; from < reach && !Number.isNaN(value); step = Math.min(2 * step, most)) {
      const to = from + Math.max(step, least);
      const next = along(shift + to);
      if (value < 0 ? next >= 0 : next < 0) {
        return moved(origin, findRoot(along, shift + from, value, shift + to, next) - shift, way);
      }
      [from, value] = [to, next];
    }
    return undefined;
  }

  private normalAt(point: Triple, outwards: Triple): Triple {
    const gradient = this.gradientAt(point);
    const steepness = Math.hypot(gradient[0], gradient[1], gradient[2]);
    const step = PROBE * this.length;
    const isUsable = steepness > 0 && steepness < Infinity;
    if (isUsable && !(steepness * step < FLAT * Math.abs(this.at(moved(point, step, outwards))))) {
      return scaled(gradient, 1 / steepness);
    }
    // The chord between two zeros on either side is a tangent, to second order.
    let normal = outwards;
    for (const tangent of tangentsOf(outwards, this.dimension)) {
      const [a, b] = [step, -step].map((t) => this.zeroAlong(moved(point, t, tangent), outwards, 64 * step, step));
      if (a && b) normal = moved(normal, -dot(minus(a, b), outwards) / (2 * step), tangent);
    }
    return unit(normal);
  }

  private gradientAt(point: Triple): Triple {
    try {
      this.level.gradient(slope, point[0], point[1], point[2]);
    } catch (error) {
      slope.fill(undefinedThere(error));
    }
    return [slope[0], this.dimension > 1 ? slope[1] : 0, this.dimension > 2 ? slope[2] : 0];
  }

  private at(point: Triple): number {
    try {
      return this.level.at(point[0], point[1], point[2]);
    } catch (error) {
      return undefinedThere(error);
    }
  }
}

/** A search may stray beyond the box, where a field need not exist. */
export function undefinedThere(error: unknown): number {
  if (error instanceof InputError) return NaN;
  throw error;
}

/** Whether a seed is on the nearly flat sheet round a foot, so that it would lead to no other. */
function leadsTo(seed: SurfacePoint, foot: Foot): boolean {
  const chord = minus(seed.point, foot.point);
  return dot(seed.normal, foot.normal) > 0.9 && Math.abs(dot(chord, foot.normal)) <= 0.25 * norm(chord);
}
