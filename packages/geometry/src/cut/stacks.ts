import type { Triple } from "@jumpgrid/core";
import { between, moved } from "../surface/vectors.js";
import { baseLevels, isIdle } from "./base-levels.js";
import { type Column, columnsOf, heightAt } from "./columns.js";
import { chooseDirection, chooseSplit } from "./directions.js";
import { onlyGrazes } from "./grazing.js";
import { inspect, type Inspection, steepness } from "./inspection.js";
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
  const queue = [{ part: polytope, candidates: levels, known: new Map<Level, number>() }];
  for (const { part, candidates, known } of queue) {
    const signs = new Map(known);
    let inspections = changing(candidates, part, signs, slack);
    let heading = chooseDirection(part, inspections);
    if (!heading.serves) {
      inspections = inspections.filter((inspection) => !onlyGrazes(part.vertices, inspection));
      heading = chooseDirection(part, inspections);
    }
    const active = inspections.map(({ level }) => level);
    if (!heading.serves && spanOf(part.vertices) > effort.negligible) {
      const halves = effort.splits-- > 0 && splitPolytope(part, chooseSplit(part, inspections, false), rounding);
      if (halves) {
        for (const half of [halves.below, halves.above]) queue.push({ part: half, candidates: active, known: signs });
        continue;
      }
      effort.doubts.push(middleOf(part.vertices));
    }
    stacks.push(...stacksAlong(part, active, heading.direction, effort));
  }
  return stacks;
}

/** Inspects levels, and returns those that may change sign to any effect. The others' signs go into `signs`. */
export function changing(
  levels: readonly Level[],
  polytope: Polytope,
  signs: Map<Level, number>,
  slack: number,
): Inspection[] {
  const inspections: Inspection[] = [];
  for (const level of levels) {
    if (isIdle(level, signs)) continue;
    const inspection = inspect(level, polytope, slack);
    if (inspection.sign === 0) inspections.push(inspection);
    else signs.set(level, inspection.sign);
  }
  return inspections;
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
  for (const whole of changing(levels, segment, new Map(), precision.slack)) {
    const { level } = whole;
    const queue = [segment];
    for (const part of queue) {
      const inspection = part === segment ? whole : inspect(level, part, precision.slack);
      if (inspection.sign !== 0) continue;
      const maySplit = queue.length < 2 * SEGMENT_SPLITS && !(steepness(inspection, direction) > 0);
      const halves = maySplit && splitPolytope(part, chooseSplit(part, [inspection], false), precision.slack);
      const { values } = inspection;
      if (halves) queue.push(halves.below, halves.above);
      else if (values[0] < 0 !== values[1] < 0) {
        const distances = part.vertices.map((end) => between(end, start));
        const [near, far] = distances[0] < distances[1] ? [0, 1] : [1, 0];
        const length = distances[far] - distances[near];
        const at =
          distances[near] + rootBetween(level, part.vertices[near], direction, length, values[near], values[far]);
        roots.push({ bound: { level, share: at / height }, at });
      }
    }
  }
  return [{ origin: start, base: [], column, foot: start, ...inOrder(roots, height, precision.slack) }];
}
