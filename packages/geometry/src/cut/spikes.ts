import type { Box, Field } from "@jumpgrid/core";
import { finiteValue } from "../field-search.js";
import { centreOf, longestAxis, widthOf, withRange } from "./boxes.js";

/** The search ends once the bounds are this share of their first width. A lower spike goes unseen. */
const SETTLED = 1 / 64;
const DEEPEST = 30;
/** A change between two points is a spike if it is this many times what the slope explains. */
const SURPRISE = 4;

/**
 * Whether a formula has a spike within a box: a place far steeper than `slope`. A body can hide there even though a
 * wall passes close by. A spike keeps the bounds of a box wide, so the search follows the half with the wider bounds.
 */
export function hasSpike(field: Field, whole: Box, slope: number, slack: number): boolean {
  const spreadOn = (box: Box): number => {
    const [least, most] = field.bounds?.(box) ?? [0, 0];
    return most - least;
  };
  const settled = Math.min(SETTLED * spreadOn(whole), slope * widthOf(whole));
  let box = whole;
  let value = finiteValue(field, centreOf(box));
  for (let step = 0; step < DEEPEST * box.length; step++) {
    const axis = longestAxis(box);
    const [low, high] = box[axis];
    const halves = [withRange(box, axis, low, (low + high) / 2), withRange(box, axis, (low + high) / 2, high)];
    const spreads = halves.map(spreadOn);
    if (Math.max(...spreads) <= settled) return false;
    box = halves[spreads[0] > spreads[1] ? 0 : 1];
    const next = finiteValue(field, centreOf(box));
    if (Math.abs(next - value) > SURPRISE * slope * (high - low + slack)) return true;
    value = next;
  }
  return false;
}
