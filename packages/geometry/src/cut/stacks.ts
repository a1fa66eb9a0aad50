import type { Triple } from "@jumpgrid/core";
import { between, moved } from "../surface/vectors.js";
import { baseLevels, type Column, columnsOf, heightAt } from "./columns.js";
import { chooseDirection, chooseSplit } from "./directions.js";
import { inspect, steepness } from "./inspection.js";
import { type Level, rootAlong, rootBetween } from "./level.js";
import { AXES, middleOf, spanOf } from "./loop.js";
import { dimensionOf, type Polytope, splitPolytope } from "./polytope.js";
import type { Precision } from "./precision.js";

/** A place on each line of a column: the root of `level`, or else a fixed `share` of the line's length. */
export interface Bound {
  readonly level?: Level;
  readonly share?: number;
}

/** The part of each line of a column between two bounds. */
export interface Layer {
  readonly column: Column;
  readonly lower: Bound;
  readonly upper: Bound;
}

/**
 * The lines of a column along which the same roots come in the same order. Their feet are a smooth image of the unit
 * interval or square: from `origin`, each of the `base` layers adds a dimension.
 */
export interface Stack {
  readonly origin: Triple;
  readonly base: readonly Layer[];
  readonly column: Column;
  /** From the bottom to the top. */
  readonly bounds: readonly Bound[];
  /** The foot of one of the lines, and where the bounds are on it. */
  readonly foot: Triple;
  readonly heights: readonly number[];
}

/** What the search for the stacks of one polytope may spend, and where it had to guess. */
export interface Effort {
  readonly precision: Precision;
  /** A part of a base that is narrower than this adds nothing to the error. */
  readonly negligible: number;
  readonly doubts: Triple[];
  splits: number;
}

const BOTTOM: Bound = { share: 0 };
const TOP: Bound = { share: 1 };
/** Off the middle, where symmetry would make two walls touch. */
const PROBE = 0.4371;
const SEGMENT_SPLITS = 48;

export function heightOf({ level, share }: Bound, column: Column, foot: Triple, height: number): number {
  return share === undefined ? rootAlong(level!, foot, column.direction, height) : share * height;
}

/** A point between a bound and the next. */
export function pointIn({ foot, heights, column }: Stack, index: number): Triple {
  return moved(foot, heights[index] + PROBE * (heights[index + 1] - heights[index]), column.direction);
}

/** Divides a convex polytope along the zeros of some levels, by the dimension reduction of Saye (2015). */
export function stacksOf(polytope: Polytope, levels: readonly Level[], effort: Effort): Stack[] {
  const { rounding, slack } = effort.precision;
  if (dimensionOf(polytope) === 1) return segmentStack(polytope, levels, effort);
  const stacks: Stack[] = [];
  // Breadth first, so that what is left when the budget runs out is small.
  const queue = [{ polytope, levels }];
  for (const { polytope: part, levels: candidates } of queue) {
    const inspections = candidates.map((level) => inspect(level, part, slack)).filter(({ sign }) => sign === 0);
    const active = inspections.map(({ level }) => level);
    const { direction, serves } = chooseDirection(part, inspections);
    if (!serves && spanOf(part.vertices) > effort.negligible) {
      const halves = effort.splits-- > 0 && splitPolytope(part, chooseSplit(part, inspections, false), rounding);
      if (halves) {
        queue.push({ polytope: halves.below, levels: active }, { polytope: halves.above, levels: active });
        continue;
      }
      effort.doubts.push(middleOf(part.vertices));
    }
    stacks.push(...stacksAlong(part, active, direction, effort));
  }
  return stacks;
}

/** The same, for levels that are monotone along a direction. */
export function stacksAlong(polytope: Polytope, levels: readonly Level[], direction: Triple, effort: Effort): Stack[] {
  if (dimensionOf(polytope) === 1) return segmentStack(polytope, levels, effort);
  const stacks: Stack[] = [];
  for (const column of columnsOf(polytope, direction, effort.precision.rounding)) {
    for (const below of stacksOf({ vertices: column.base }, baseLevels(column, levels), effort)) {
      for (let index = 0; index + 1 < below.bounds.length; index++) {
        const layer = { column: below.column, lower: below.bounds[index], upper: below.bounds[index + 1] };
        const foot = pointIn(below, index);
        const height = heightAt(column, foot);
        const roots = levels.map((level) => ({ bound: { level }, at: rootAlong(level, foot, direction, height) }));
        const order = inOrder(roots, height, effort.precision.slack);
        stacks.push({ origin: below.origin, base: [...below.base, layer], column, foot, ...order });
      }
    }
  }
  return stacks;
}

interface Root {
  readonly bound: Bound;
  readonly at: number;
}

/** Roots within `slack` of each other or of an end are merged. */
function inOrder(roots: Root[], height: number, slack: number): Pick<Stack, "bounds" | "heights"> {
  const bounds = [BOTTOM];
  const heights = [0];
  for (const { bound, at } of roots.sort((a, b) => a.at - b.at)) {
    if (at - heights[heights.length - 1] <= slack || height - at <= slack) continue;
    bounds.push(bound);
    heights.push(at);
  }
  return { bounds: [...bounds, TOP], heights: [...heights, height] };
}

/** A segment is one line, on which a level may have any number of roots. */
function segmentStack(segment: Polytope, levels: readonly Level[], { precision }: Effort): Stack[] {
  const [start] = segment.vertices;
  const [column] = columnsOf(segment, AXES[0], precision.rounding);
  const { direction, height } = column;
  if (!(height > 0)) return [];
  const roots: Root[] = [];
  for (const level of levels) {
    const queue = [segment];
    for (const part of queue) {
      const inspection = inspect(level, part, precision.slack);
      if (inspection.sign !== 0) continue;
      const maySplit = queue.length < 2 * SEGMENT_SPLITS && !(steepness(inspection, direction) > 0);
      const halves = maySplit && splitPolytope(part, chooseSplit(part, [inspection], false), precision.slack);
      const [from, to] = part.vertices;
      const [first, last] = inspection.values;
      if (halves) queue.push(halves.below, halves.above);
      else if (first < 0 !== last < 0) {
        const [near, far] = between(from, start) < between(to, start) ? [0, 1] : [1, 0];
        const { values } = inspection;
        const step = rootBetween(level, part.vertices[near], direction, between(from, to), values[near], values[far]);
        const at = between(part.vertices[near], start) + step;
        roots.push({ bound: { level, share: at / height }, at });
      }
    }
  }
  return [{ origin: start, base: [], column, foot: start, ...inOrder(roots, height, precision.slack) }];
}
