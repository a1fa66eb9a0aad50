import type { Box } from "@jumpgrid/core";

/** The distances below which things count as one, all in proportion to the largest coordinate of a problem's box. */
export interface Precision {
  readonly dimension: number;
  /** A vertex this close to a plane lies on it. */
  readonly rounding: number;
  /** Flat walls with exact coordinates are in contact within this distance. */
  readonly contact: number;
  /** A smooth wall that reaches no farther than this across a face or another wall only touches it. */
  readonly slack: number;
  /** The relative error to aim for in the rules of smooth walls. */
  readonly tolerance: number;
}

/** The contact distance of exact coordinates, as a share of the largest. */
export const EXACT = 32 * Number.EPSILON;

export function precisionOf(box: Box, tolerance: number): Precision {
  const contact = EXACT * Math.max(...box.flat().map(Math.abs));
  return { dimension: box.length, rounding: contact / 4, contact, slack: 4 * contact, tolerance };
}
