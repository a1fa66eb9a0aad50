import type { Grid } from "@jumpgrid/core";
import { coreCount } from "./start-worker.js";

/** One thread prepares all the fits, and memory bounds the sweeps, so more than these gain little. */
const MOST_BY_DEFAULT = 8;
/** By dimension: the nodes from which a solve takes much longer than starting a worker. */
const LEAST_NODES = [Infinity, 2e5, 5e4];

/** The threads worth starting for a solve on this grid: one if it is small, and otherwise the cores, up to eight. */
export function defaultThreads({ size, dimension }: Pick<Grid, "size" | "dimension">): number {
  return size < LEAST_NODES[dimension - 1] ? 1 : Math.min(coreCount(), MOST_BY_DEFAULT);
}
