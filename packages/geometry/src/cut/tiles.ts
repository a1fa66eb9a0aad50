import type { Triple } from "@jumpgrid/core";

import { between, dot, moved, norm, scaled } from "../surface/vectors.js";
import { chebyshev, raise, termsNeeded, termsOfPowers } from "./chebyshev.js";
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
/** Terms below this multiple of the tolerance that do not decay are taken for noise, as of a gradient by differences. */
const DOUBTFUL = 1e3;
/** Only a kink makes tiles narrower than this. */
const NARROW = 1e-3;

const isCurved = (bound: Bound): boolean => bound.share === undefined;

/** Finds the tiles of a stack on the first call, and keeps them. */
export function lazyTiles(stack: Stack, aim: Aim, doubts: Triple[]): () => readonly Tile[] {
  let tiles: Tile[] | undefined;
  return () => (tiles ??= tilesOf(stack, aim, doubts));
}

/** Divides the base of a stack into tiles on which Gauss rules of moderate size reach the tolerance. */
function tilesOf(stack: Stack, aim: Aim, doubts: Triple[]): Tile[] {
  const whole = stack.base.map((): [number, number] => [0, 1]);
  const samples = Math.min(Math.max(Math.round(1 - Math.log10(aim.tolerance)), 7), 14);
  const limit = Math.round(REACH * samples);
  const tiles: Tile[] = [];
  const queue: Ranges[] = [whole];
  let isDoubtful = false;
  for (const ranges of queue) {
    const series = ranges.map((_, depth) => seriesAlong(stack, ranges, depth, samples, aim));
    const termsFor = (envelope: number[], position: number[]): number =>
      Math.max(termsNeeded(envelope, aim.tolerance), termsOfPowers(position, aim.tolerance));
    const volumeTerms = series.map(({ volume, position }) => termsFor(volume, position));
    const surfaceTerms = series.map(({ surface, position }) => termsFor(surface, position));
    const errors = series.map(({ surface }, depth) => shortfall(surface, surfaceTerms[depth] / limit, aim.tolerance));
    const worst = errors.indexOf(Math.max(...errors));
    if (errors[worst] > 0 && queue.length < 2 * MOST_TILES) {
      const [from, to] = ranges[worst];
      queue.push(ranges.with(worst, [from, (from + to) / 2]), ranges.with(worst, [(from + to) / 2, to]));
      continue;
    }
    isDoubtful ||= errors[worst] > DOUBTFUL * aim.tolerance || ranges.some(([from, to]) => to - from < NARROW);
    const capped = (terms: number[]): number[] => terms.map((count) => Math.min(count, limit));
    tiles.push({ ranges, volumeTerms: capped(volumeTerms), surfaceTerms: capped(surfaceTerms) });
  }
  if (isDoubtful) doubts.push(pointIn(stack, 0));
  return tiles;
}

/**
 * The last terms of a series if its tile should be halved, and otherwise 0.
 * @param need the terms that it needs, as a multiple of those allowed
 */
function shortfall(envelope: readonly number[], need: number, tolerance: number): number {
  const tail = Math.max(...envelope.slice(-2));
  return tail > tolerance ** (1 / REACH) || (need > 1 && tail > DOUBTFUL * tolerance) ? tail : 0;
}

/** The largest relative Chebyshev coefficient of each order, among the positions and Jacobians along one parameter. */
function seriesAlong(
  stack: Stack,
  ranges: Ranges,
  depth: number,
  samples: number,
  aim: Aim,
): { position: number[]; volume: number[]; surface: number[] } {
  const position = new Array<number>(samples).fill(0);
  const volume = position.slice();
  const later = stack.base.slice(depth + 1);
  const hasCurvedTop = stack.bounds.some(isCurved);
  if (!hasCurvedTop && !later.some(({ lower, upper }) => isCurved(lower) || isCurved(upper))) {
    // The Jacobian is a product of the lengths of the later layers, each linear.
    volume.fill(1, 0, later.length + 2);
    return { position, volume, surface: volume };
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
    record(position, offsets, 1);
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
      record(position, heights, 1);
      if (!aim.hasSurfaces) continue;
      const areas = feet.map((foot, at) => {
        const gradient = bound.level!.gradient(moved(foot, heights[at], column.direction));
        return scaled(gradient, weights[at] / dot(gradient, column.direction));
      });
      record(surface, areas.map(norm), power);
      record(
        surface,
        areas.map((area) => dot(area, stack.base[depth].column.direction)),
        power,
      );
    }
  }
  for (let order = 0; order < samples; order++) {
    volume[order] = Math.max(volume[order], position[order]);
    surface[order] = Math.max(surface[order], volume[order]);
  }
  return { position, volume, surface };
}
