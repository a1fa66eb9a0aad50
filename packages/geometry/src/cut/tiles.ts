import type { Triple } from "@jumpgrid/core";
import type { GaussRule } from "../quadrature/gauss.js";
import { between, dot, moved, norm } from "../surface/vectors.js";
import { heightAt } from "./columns.js";
import { type Bound, heightOf, pointIn, type Stack } from "./stacks.js";
import { type Ranges, sweep } from "./sweep.js";

/** A part of a stack's base, and how many Chebyshev terms its geometry needs along each parameter. */
export interface Tile {
  readonly ranges: Ranges;
  /** For the space between the bounds, and for the bounds themselves. */
  readonly volumeTerms: readonly number[];
  readonly surfaceTerms: readonly number[];
}

export interface Aim {
  readonly tolerance: number;
  /** Errors are relative to this length, or to the size of a tile if that is larger. */
  readonly length: number;
  /** The error of a position. */
  readonly rounding: number;
  /** Whether the bounds are surfaces that need rules of their own. */
  readonly hasSurfaces: boolean;
}

/** The decay of a series is trusted up to this multiple of the terms that were measured. Beyond it, a tile is halved. */
const REACH = 2.5;
const MOST_TILES = 24;
/** Where a series is measured across the other parameter. */
const STATIONS = [0.02, 0.5, 0.98];
/** A tile whose last terms stay above this is reported. */
const DOUBTFUL = 1e-2;

const isCurved = (bound: Bound): boolean => bound.share === undefined;

/** Divides the base of a stack into tiles on which Gauss rules of moderate size reach the tolerance. */
export function tilesOf(stack: Stack, aim: Aim, doubts: Triple[]): Tile[] {
  const whole = stack.base.map((): [number, number] => [0, 1]);
  const samples = Math.min(Math.max(Math.round(1 - Math.log10(aim.tolerance)), 7), 14);
  const limit = Math.round(REACH * samples);
  const tiles: Tile[] = [];
  const queue: Ranges[] = [whole];
  for (const ranges of queue) {
    const series = ranges.map((_, depth) => seriesAlong(stack, ranges, depth, samples, aim));
    const volumeTerms = series.map(({ volume }) => termsNeeded(volume, aim.tolerance));
    const surfaceTerms = series.map(({ surface }) => termsNeeded(surface, aim.tolerance));
    const tails = series.map(({ surface }) => Math.max(...surface.slice(-2)));
    const worst = tails.indexOf(Math.max(...tails));
    if (tails[worst] > aim.tolerance ** (1 / REACH) && queue.length < 2 * MOST_TILES) {
      const [from, to] = ranges[worst];
      queue.push(ranges.with(worst, [from, (from + to) / 2]), ranges.with(worst, [(from + to) / 2, to]));
      continue;
    }
    if (tails[worst] > Math.max(DOUBTFUL, aim.tolerance ** (1 / REACH))) doubts.push(pointIn(stack, 0));
    const capped = (terms: number[]): number[] => terms.map((count) => Math.min(count, limit));
    tiles.push({ ranges, volumeTerms: capped(volumeTerms), surfaceTerms: capped(surfaceTerms) });
  }
  return tiles;
}

/** The largest relative Chebyshev coefficient of each order, among the positions and Jacobians along one parameter. */
function seriesAlong(
  stack: Stack,
  ranges: Ranges,
  depth: number,
  samples: number,
  aim: Aim,
): { volume: number[]; surface: number[] } {
  const volume = new Array<number>(samples).fill(0);
  const later = stack.base.slice(depth + 1);
  const hasCurvedTop = stack.bounds.some(isCurved);
  if (!hasCurvedTop && !later.some(({ lower, upper }) => isCurved(lower) || isCurved(upper))) {
    // The Jacobian is a product of the lengths of the later layers, each linear.
    volume.fill(1, 0, later.length + 2);
    return { volume, surface: volume };
  }
  const surface = volume.slice();
  const { column, bounds } = stack;
  const power = stack.base.length;
  for (const station of power === 1 ? [0] : STATIONS) {
    const rules = ranges.map((_, own) => (own === depth ? chebyshev(samples) : { nodes: [station], weights: [1] }));
    const feet: Triple[] = [];
    const weights: number[] = [];
    sweep(stack, ranges, rules, (foot, weight) => {
      feet.push(foot);
      weights.push(weight);
    });
    const length = Math.max(aim.length, between(feet[0], feet[samples - 1]));
    const record = (envelope: number[], values: number[], lengths: number): void => {
      const size = Math.max(length ** lengths, lengths > 1 ? Math.max(...values) : 0);
      raise(envelope, values, size, aim.rounding / length);
    };
    const offsets = feet.map((foot) => dot(foot, stack.base[power - 1].column.direction));
    record(volume, offsets, 1);
    const tops = feet.map((foot) => heightAt(column, foot));
    let previous: number[] | undefined;
    for (const bound of bounds) {
      const heights = feet.map((foot, at) => heightOf(bound, column, foot, tops[at]));
      const lower = previous;
      previous = heights;
      if (lower)
        record(
          volume,
          heights.map((height, at) => weights[at] * (height - lower[at])),
          power + 1,
        );
      if (!isCurved(bound)) continue;
      record(volume, heights, 1);
      if (!aim.hasSurfaces) continue;
      const densities = feet.map((foot, at) => {
        const gradient = bound.level!.gradient(moved(foot, heights[at], column.direction));
        return (weights[at] * norm(gradient)) / Math.abs(dot(gradient, column.direction));
      });
      record(surface, densities, power);
    }
  }
  return { volume, surface: surface.map((term, order) => Math.max(term, volume[order])) };
}

/** Raises an envelope to the coefficients of values at the Chebyshev points, except those that are only noise. */
function raise(envelope: number[], values: readonly number[], size: number, noise: number): void {
  const count = values.length;
  const { cosines } = chebyshev(count);
  for (let order = 1; order < count; order++) {
    let sum = 0;
    for (let at = 0; at < count; at++) sum += (values[at] - values[0]) * cosines[order * count + at];
    const term = Math.abs((2 * sum) / (count * size));
    if (term > noise && term > envelope[order]) envelope[order] = term;
  }
}

/** The terms that are above the tolerance, if the series goes on decaying as its last ones do. */
function termsNeeded(envelope: readonly number[], tolerance: number): number {
  const count = envelope.length;
  const last = envelope.findLastIndex((term) => term > tolerance);
  if (last < count - 2) return Math.max(last + 1, 2);
  // Terms are taken in pairs, because symmetry can remove every other one.
  const tail = Math.max(envelope[count - 2], envelope[count - 1]);
  const earlier = Math.max(envelope[count - 5], envelope[count - 4], envelope[count - 6]);
  const rate = Math.log(earlier / tail) / 4;
  return rate > 0 ? Math.ceil(count - 2 + Math.log(tail / tolerance) / rate) : Infinity;
}

interface ChebyshevPoints extends GaussRule {
  /** cos(order·θ) for each order and point. */
  readonly cosines: Float64Array;
}

const knownPoints: ChebyshevPoints[] = [];

/** The Chebyshev points in [0, 1], with unit weights. */
function chebyshev(count: number): ChebyshevPoints {
  if (knownPoints[count]) return knownPoints[count];
  const angles = Array.from({ length: count }, (_, at) => (Math.PI * (at + 0.5)) / count);
  knownPoints[count] = {
    nodes: angles.map((angle) => (1 - Math.cos(angle)) / 2),
    weights: angles.map(() => 1),
    cosines: Float64Array.from(angles.flatMap((_, order) => angles.map((angle) => Math.cos(order * angle)))),
  };
  return knownPoints[count];
}
