import { nodeCount, type Problem } from "@jumpgrid/core";
import { entriesInRow } from "./level.js";

const BYTES_IN_ENTRY = 12;
/** Those of the equations, the coefficients, the cycle and a GMRES basis. */
const VECTORS = 36;
/** A ghost's record, with its crossings and its entry in a map. */
const BYTES_IN_GHOST = 1200;
const COARSEST_FACTORS = 2e7;

/** Counts every node of the box as an unknown, and as many ghosts as its faces have nodes for each curved shape. */
export function estimateBytes(cells: readonly number[], problem?: Problem): number {
  const dimension = cells.length;
  const nodes = nodeCount(cells);
  const faceNodes = cells.reduce((sum, count) => sum + (2 * nodes) / (count + 1), 0);
  const shapes = problem ? problem.regions.length - (problem.domain ? 0 : 1) : 1;
  // A matrix is held twice while it is built; the two transfers have 1.5^d entries each for a node.
  const entries = 2 * entriesInRow(dimension, problem) + 2 * 1.5 ** dimension;
  const finest =
    nodes * (8 * VECTORS + BYTES_IN_ENTRY * entries) +
    shapes * faceNodes * (BYTES_IN_GHOST + BYTES_IN_ENTRY * 2 * 3 ** dimension);
  return Math.ceil(finest / (1 - 0.5 ** dimension)) + COARSEST_FACTORS;
}
