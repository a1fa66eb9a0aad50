import { nodeCount } from "@jumpgrid/core";
import { basisLength } from "./schur.js";

/** The steps that a solve usually takes, each of which keeps a vector of jumps. */
const USUAL_STEPS = 100;
/** A cut's own record and its share of the layout. */
const BYTES_PER_CUT = 600;

/** The grid lines along all axes. A convex body cuts each at most twice. */
export function lineCount(cells: readonly number[]): number {
  return cells.reduce((sum, count) => sum + nodeCount(cells) / (count + 1), 0);
}

/** Bytes for the jumps, the corrections and the iteration, given the terms in the fictitious values of each cut. */
export function augmentedMemory(cuts: number, order: number, termsPerCut: number): number {
  const jumps = cuts * (order + 1);
  // While a matrix is built, its storage doubles and is then copied.
  const fictitious = 3 * 12 * termsPerCut * cuts;
  return fictitious + BYTES_PER_CUT * cuts + 8 * jumps * (order + 8 + Math.min(USUAL_STEPS, basisLength(jumps)));
}
