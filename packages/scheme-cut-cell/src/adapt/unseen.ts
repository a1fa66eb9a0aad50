import type { Box, Field } from "@jumpgrid/core";
import { findOutlier } from "@jumpgrid/geometry";

export interface Range {
  readonly low: number;
  readonly high: number;
}

/** A feature counts if it leaves the range of the samples by that range, and by this share of the field's size. */
const NEGLIGIBLE = 1e-3;
const BOUND_EVALUATIONS = 96;

export function rangeOf(values: Iterable<number>): Range {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  return { low, high };
}

/** The values that hold no surprise, given those seen and the field's size. */
export function expectedRange({ low, high }: Range, size: number): Range {
  const margin = Math.max(high - low, NEGLIGIBLE * size);
  return { low: low - margin, high: high + margin };
}

/** A point of a box at which a formula is far from the values seen there. */
export function findUnseen(
  field: Pick<Field, "at" | "bounds">,
  box: Box,
  seen: Range,
  size: number,
): number[] | undefined {
  const { low, high } = expectedRange(seen, size);
  return findOutlier(field, box, low, high, BOUND_EVALUATIONS);
}
