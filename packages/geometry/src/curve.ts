import { InputError } from "@jumpgrid/core";
import type { ShapeWithCrossings } from "./api.js";
import { centralDifference } from "./central-difference.js";
import { outline } from "./outline.js";
import { chordFraction, type Foot, type Path } from "./path.js";
import { findMinimum, findRoot, type Univariate } from "./roots.js";

export interface CurveOptions {
  readonly x: (s: number) => number;
  readonly y: (s: number) => number;
  /** The parameter's range, over which the curve goes round once. */
  readonly range: readonly [number, number];
  /** dx/ds and dy/ds. Default: sixth-order differences. */
  readonly dx?: (s: number) => number;
  readonly dy?: (s: number) => number;
}

/** A turn of the curve is found if it spans more than about one of this many equal steps of the parameter. */
const SAMPLES = 2048;
/** The largest gap between a curve's ends, as a share of its extent. */
export const CLOSURE = 1e-8;
/** A speed below this share of the mean over a piece is rounding noise. */
const STALL = 1e-6;
const NEWTON_STEPS = 20;

/** The inside of a closed parametric curve in the plane, of either orientation. */
export function curve(options: CurveOptions): ShapeWithCrossings {
  return outline(curvePath(options), "the curve");
}

/** The derivative of a function that repeats after [low, high], by sixth-order central differences. */
export function periodicDerivative(f: Univariate, low: number, high: number): Univariate {
  const period = high - low;
  const step = period / 8192;
  const wrapped = (s: number): number => f(s < low ? s + period : s > high ? s - period : s);
  return (s) => centralDifference(wrapped, s, step);
}

export function curvePath({ x, y, range, dx, dy }: CurveOptions): Path {
  const low = Math.min(...range);
  const high = Math.max(...range);
  if (!(low < high && Number.isFinite(high - low))) {
    throw new InputError(`a curve's range must be two different finite numbers, not [${range.join(", ")}]`);
  }
  const samples = Array.from({ length: SAMPLES + 1 }, (_, i) =>
    i === SAMPLES ? high : low + ((high - low) * i) / SAMPLES,
  );
  const knots = [...new Set([...samples, ...turns(x, samples), ...turns(y, samples)])].sort((a, b) => a - b);
  const vertices = closedVertices(x, y, knots);
  const [xs, ys] = vertices;
  const coordinates = [x, y];
  const slopeX = dx ?? periodicDerivative(x, low, high);
  const slopeY = dy ?? periodicDerivative(y, low, high);
  return {
    vertices,
    smooth: { knots, position: (s) => [x(s), y(s), 0], velocity: (s) => [slopeX(s), slopeY(s), 0] },
    cut(piece, axis, offset) {
      const across = coordinates[1 - axis];
      const [a, b] = [vertices[1 - axis][piece] - offset, vertices[1 - axis][piece + 1] - offset];
      return coordinates[axis](findRoot((s) => across(s) - offset, knots[piece], a, knots[piece + 1], b));
    },
    foot(piece, px, py): Foot {
      const from = knots[piece];
      const to = knots[piece + 1];
      const chord = { tx: xs[piece + 1] - xs[piece], ty: ys[piece + 1] - ys[piece] };
      const stalled = ((STALL * Math.hypot(chord.tx, chord.ty)) / (to - from)) ** 2;
      let s = from + chordFraction(vertices, piece, px, py) * (to - from);
      for (let step = 1; ; step++) {
        const foot = { x: x(s), y: y(s), tx: slopeX(s), ty: slopeY(s) };
        const speed = foot.tx ** 2 + foot.ty ** 2;
        // At a cusp the parameter gives no tangent, but the chord does.
        if (!(speed > stalled && speed < Infinity)) return { ...foot, ...chord };
        const next = Math.min(Math.max(s + ((px - foot.x) * foot.tx + (py - foot.y) * foot.ty) / speed, from), to);
        if (step === NEWTON_STEPS || Math.abs(next - s) <= 2 * Number.EPSILON * Math.max(-low, high)) return foot;
        s = next;
      }
    },
  };
}

/** The parameters between samples at which a coordinate has a local extremum. */
function turns(f: Univariate, samples: readonly number[]): number[] {
  const values = samples.map((s) => f(s));
  const rises = values.slice(1).map((value, i) => Math.sign(value - values[i]));
  return rises.flatMap((rise, i) => {
    if (rise === rises.at(i - 1) && rise === rises[(i + 1) % rises.length]) return [];
    return [1, -1].flatMap((sign) => {
      const s = findMinimum((t) => sign * f(t), samples[i], samples[i + 1]);
      const value = f(s);
      const gain = Math.min(sign * values[i], sign * values[i + 1]) - sign * value;
      return gain > 2 * Number.EPSILON * Math.abs(value) ? [s] : [];
    });
  });
}

function closedVertices(x: Univariate, y: Univariate, knots: readonly number[]): Path["vertices"] {
  const xs = knots.map((s) => x(s));
  const ys = knots.map((s) => y(s));
  const broken = knots.find((_, i) => !Number.isFinite(xs[i] + ys[i]));
  if (broken !== undefined) throw new InputError(`the curve is not finite at s = ${broken}`);
  const last = knots.length - 1;
  const extent = xs.reduce((most, _, i) => Math.max(most, Math.hypot(xs[i] - xs[0], ys[i] - ys[0])), 0);
  const rounding = 64 * Number.EPSILON * Math.hypot(xs[0], ys[0]);
  if (Math.hypot(xs[last] - xs[0], ys[last] - ys[0]) > CLOSURE * extent + rounding) {
    throw new InputError(
      `the curve is not closed: it starts at (${xs[0]}, ${ys[0]}) and ends at (${xs[last]}, ${ys[last]})`,
    );
  }
  xs[last] = xs[0];
  ys[last] = ys[0];
  return [xs, ys];
}
