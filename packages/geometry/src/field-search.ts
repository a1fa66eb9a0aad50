import { InputError, type Box, type Field } from "@jumpgrid/core";

/** Enough for two descents to the smallest box in 3D. */
const DEFAULT_BUDGET = 400;
/** Halvings of each side, to about 1e-9 of it. At a pole or a step the bounds never narrow, so a descent must end. */
const DEEPEST = 30;

interface Candidate {
  readonly box: Box;
  readonly bisections: number;
  /** How far its bounds reach beyond the allowed range; 0 where the field seems to be undefined. */
  readonly excess: number;
}

/**
 * A point of `box` at which the field is outside [low, high], by branch and bound. Points where it has no finite value
 * do not count. Finding none proves nothing if the field has no `bounds`, or the budget runs out.
 *
 * The box with the largest excess is bisected, and its better half is followed down before the next box is taken:
 * larger boxes have looser bounds, so always taking the best would search breadth first.
 * @param budget the most evaluations of `bounds`
 */
export function findOutlier(
  field: Pick<Field, "at" | "bounds">,
  box: Box,
  low: number,
  high: number,
  budget = DEFAULT_BUDGET,
): number[] | undefined {
  if (!field.bounds) return undefined;
  const axes = [...box.keys()].filter((axis) => box[axis][0] < box[axis][1]);
  const waiting: Candidate[] = [];
  let parts = [box];
  let bisections = 0;
  for (let spent = 0; spent + parts.length <= budget;) {
    spent += parts.length;
    const fresh = waiting.length;
    for (const part of parts) {
      const [least, most] = field.bounds(part);
      if (least >= low && most <= high) continue;
      const centre = part.map(([from, to]) => (from + to) / 2);
      const value = finiteValue(field, centre);
      if (value < low || value > high) return centre;
      if (bisections >= DEEPEST * axes.length) continue;
      const seemsUndefined = Number.isNaN(value) && least === -Infinity && most === Infinity;
      const excess = Math.max(least < low ? low - least : 0, most > high ? most - high : 0);
      waiting.push({ box: part, bisections, excess: seemsUndefined ? 0 : excess });
    }
    if (waiting.length === 0) return undefined;
    const descends = waiting.slice(fresh).some(({ excess }) => excess > 0);
    const next = takeBest(waiting, descends ? fresh : 0);
    parts = halves(next.box, axes[next.bisections % axes.length]);
    bisections = next.bisections + 1;
  }
  return undefined;
}

/** The value at a point, or NaN if the field has no finite one there. */
export function finiteValue(field: Pick<Field, "at">, point: readonly number[]): number {
  try {
    const value = field.at(point[0], point[1] ?? 0, point[2] ?? 0);
    return Number.isFinite(value) ? value : NaN;
  } catch (error) {
    if (error instanceof InputError) return NaN;
    throw error;
  }
}

/** Removes the candidate with the largest excess from index `from` on. Of equal ones it takes the oldest. */
function takeBest(waiting: Candidate[], from: number): Candidate {
  let best = from;
  for (let index = from + 1; index < waiting.length; index++) {
    if (waiting[index].excess > waiting[best].excess) best = index;
  }
  return waiting.splice(best, 1)[0];
}

function halves(box: Box, axis: number): Box[] {
  const [from, to] = box[axis];
  const middle = (from + to) / 2;
  const withRange = (range: Box[number]): Box => box.map((old, index) => (index === axis ? range : old));
  return [withRange([from, middle]), withRange([middle, to])];
}
