import type { Triple } from "@jumpgrid/core";
import { findMinimum } from "../roots.js";
import { minus, moved, norm } from "../surface/vectors.js";
import type { Inspection } from "./inspection.js";
import { type Loop, middleOf } from "./loop.js";

/** A level is near enough to a quadric if its margin is below this share of its largest slope. */
const REGULAR = 0.25;

/**
 * Whether a level touches 0 along a curve across a polygon and keeps its sign, as where a ring lies on a plane.
 * Bounds would show that only on parts as narrow as the rounding.
 */
export function onlyGrazes(loop: Loop, { level, values, noises, slopes, margin }: Inspection): boolean {
  if (!(margin < REGULAR * Math.max(...slopes.map(norm)))) return false;
  const noise = Math.min(...noises);
  const sign = Math.sign(values.reduce((sum, value) => sum + value));
  if (values.some((value) => sign * value < -noise)) return false;
  const touches: Triple[] = [];
  for (const [index, corner] of loop.entries()) {
    const edge = minus(loop[(index + 1) % loop.length], corner);
    const along = (share: number): number => sign * level.at(moved(corner, share, edge));
    const lowest = findMinimum(along, 0, 1, -noise);
    if (along(lowest) < -noise) return false;
    if (along(lowest) <= noise) touches.push(moved(corner, lowest, edge));
  }
  return touches.length > 1 && [touches, loop].every((points) => sign * level.at(middleOf(points)) >= -noise);
}
