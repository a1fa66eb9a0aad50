import type { Grid } from "@jumpgrid/core";

export const MOST_THREADS = 64;
/** One thread prepares all the fits, and memory bounds the sweeps, so more than these gain little. */
const MOST_BY_DEFAULT = 8;
/** By dimension: the nodes from which a solve takes much longer than starting a worker. */
const LEAST_NODES = [Infinity, 2e5, 5e4];

export function defaultThreads({ size, dimension }: Grid): number {
  if (size < LEAST_NODES[dimension - 1]) return 1;
  const cores = globalThis.process?.getBuiltinModule?.("node:os").availableParallelism();
  return Math.min(cores ?? globalThis.navigator?.hardwareConcurrency ?? 1, MOST_BY_DEFAULT);
}
