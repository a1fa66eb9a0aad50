import type { Shape, SurfaceField, Triple } from "@jumpgrid/core";
import type { Crossing } from "../api.js";
import { partsOf } from "../solid.js";
import type { Foot, PatchOptions, SurfacePatch, SurfacePoint } from "./api.js";
import { chebyshevRule, type Expansion } from "./chebyshev.js";
import { plane } from "./faces.js";
import { undefinedThere } from "./level-feet.js";
import { locate } from "./nearest.js";
import { dot, minus, moved, norm, tangentsOf } from "./vectors.js";

/** How often the sampled neighbourhood may be halved. */
const HALVINGS = 14;
/** A field's samples are given up after this many halvings without a gain. */
const PATIENCE = 4;
/** The least cosine between the normals over a neighbourhood that is taken for a graph. */
const GRAPH = 0.7;
/** Relative tails: five points leave `COARSE` on a resolved surface, and one that stalls below `NOISY` is rounding. */
const COARSE = 3e-4;
const NOISY = 1e-9;

interface Fit extends Expansion {
  readonly level: number;
  readonly noise: number;
}

/** A foot from `closestPoint` or a `SurfaceFinder` knows its piece, so `shape` may then be left undefined. */
export function footOf(
  shape: Shape | undefined,
  at: Foot | SurfacePoint | Crossing,
  options: Omit<PatchOptions, "degree">,
): Foot {
  return "piece" in at ? at : locate(shape ? partsOf(shape) : [], at, options.dimension, options.radius).foot;
}

export const valueAt = (field: SurfaceField, { point, normal }: SurfacePoint): number =>
  field(point[0], point[1], point[2], normal[0], normal[1], normal[2]);

/**
 * The Taylor series of a surface, and of data on it, about one of its points. They come from interpolation through exact
 * points of the smooth piece at Chebyshev offsets, over a neighbourhood that shrinks until it resolves the function.
 * `shape` is needed only if `at` is not a `Foot`.
 */
export function surfacePatch(
  shape: Shape | undefined,
  at: Foot | SurfacePoint | Crossing,
  options: PatchOptions,
): SurfacePatch {
  const { dimension, radius, degree } = options;
  const foot = footOf(shape, at, options);
  const { point, normal } = foot;
  const tangents = tangentsOf(normal, dimension);
  const over = (offsets: ArrayLike<number>, scale: number, piece = foot.piece): SurfacePoint | undefined => {
    const origin = tangents.reduce<Triple>((sum, tangent, i) => moved(sum, scale * offsets[i], tangent), point);
    const length = scale * Math.hypot(offsets[0] ?? 0, offsets[1] ?? 0);
    return length === 0 ? { point, normal } : piece.meet(origin, normal, 2 * length);
  };
  const frame = { point, normal, tangents, pointAt: (offsets: ArrayLike<number>) => over(offsets, 1) };
  if (dimension === 1 || degree === 0) {
    return {
      ...frame,
      height: new Float64Array(1),
      smooth: true,
      along: (field) => Float64Array.of(valueAt(field, foot)),
    };
  }

  // Low derivatives bear a small neighbourhood and few points; high ones need a wide one against rounding.
  const isLow = degree <= 2;
  const rule = chebyshevRule(isLow ? 5 : 2 * degree + 3, dimension - 1);
  const radiusAt = (level: number): number => radius * 2 ** ((isLow ? -4 : Math.min(degree, 5) - 4) - level);
  let piece = foot.piece;
  let samples: (SurfacePoint[] | undefined)[] = [];
  const samplesAt = (level: number): SurfacePoint[] | undefined => {
    if (level in samples) return samples[level];
    const found: SurfacePoint[] = [];
    for (const offsets of rule.points) {
      const sample = over(offsets, radiusAt(level), piece);
      if (!sample || dot(sample.normal, normal) < GRAPH) return (samples[level] = undefined);
      found.push(sample);
    }
    return (samples[level] = found);
  };
  /** Whether halving has cut the error of the highest derivative. */
  const gains = (fit: Fit, before: Fit): boolean => fit.tail * 2 ** (degree * (fit.level - before.level)) < before.tail;

  const fitHeight = (): Fit | undefined => {
    let resolved: Fit | undefined;
    for (let level = 0; level <= HALVINGS; level++) {
      const heights = samplesAt(level)?.map((sample) => dot(minus(sample.point, point), normal));
      if (!heights) continue;
      const fit = { ...rule.expand(heights), level, noise: Number.EPSILON * (norm(point) + radiusAt(level)) };
      if (resolved && !gains(fit, resolved)) break;
      if (fit.tail <= (isLow ? COARSE * radiusAt(level) : 2 * fit.noise)) return fit;
      if (fit.tail <= NOISY * radiusAt(level)) resolved = fit;
    }
    return resolved;
  };
  const surface = fitHeight();
  if (!surface) [piece, samples] = [plane(point, normal), []];
  const seriesOf = (fit: Fit): Float64Array => rule.taylor(fit, degree, radiusAt(fit.level), fit.noise);

  const fitField = (field: SurfaceField): Fit => {
    let best: Fit | undefined;
    const first = surface?.level ?? 0;
    for (let level = first; !best || level <= Math.min(best.level + PATIENCE, first + HALVINGS); level++) {
      let values: number[] | undefined;
      try {
        values = samplesAt(level)?.map((sample) => valueAt(field, sample));
      } catch (error) {
        if (!best && level >= first + HALVINGS) throw error;
        undefinedThere(error);
      }
      if (!values && level < first + HALVINGS) continue;
      values ??= rule.points.map(() => 0);
      const size = Math.max(...values.map(Math.abs));
      const fit = { ...rule.expand(values), level, noise: Number.EPSILON * size };
      if (best && !gains(fit, best)) {
        if (best.tail <= NOISY * size) break;
        continue;
      }
      best = fit;
      if (isLow || fit.tail <= 4 * fit.noise) break;
    }
    return best;
  };

  const terms = dimension === 2 ? degree + 1 : ((degree + 1) * (degree + 2)) / 2;
  return {
    ...frame,
    height: surface ? seriesOf(surface).fill(0, 0, dimension) : new Float64Array(terms),
    smooth: surface !== undefined,
    along: (field) => seriesOf(fitField(field)).fill(valueAt(field, foot), 0, 1),
  };
}
