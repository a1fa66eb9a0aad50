import { formatBytes, InputError, type Problem, type Scheme, usableMemory } from "@jumpgrid/core";

/** As much of a scheme as the choice of a grid needs. */
export type GridMethod = Pick<Scheme, "name" | "order" | "memory">;

export function fitsMemory(
  scheme: GridMethod,
  problem: Problem,
  cells: readonly number[],
  memoryLimit?: number,
): boolean {
  return scheme.memory(cells, problem) <= usableMemory(memoryLimit);
}

/** Refuses a grid whose estimate exceeds the limit, and names the finest of the same proportions that fits. */
export function checkMemory(
  scheme: GridMethod,
  problem: Problem,
  cells: readonly number[],
  memoryLimit?: number,
): void {
  const limit = usableMemory(memoryLimit);
  const estimate = scheme.memory(cells, problem);
  if (estimate <= limit) return;
  const smaller = finestThatFits(cells, (trial) => fitsMemory(scheme, problem, trial, limit));
  throw new InputError(
    `${scheme.name} of order ${scheme.order} on ${cells.join("x")} cells needs about ${formatBytes(estimate)} ` +
      `of memory, and the limit is ${formatBytes(limit)}; ${smaller ? smaller.join("x") : "no grid"} would fit`,
    { key: "cells" },
  );
}

/** Bisects on the count of the longest axis. */
function finestThatFits(cells: readonly number[], fits: (cells: number[]) => boolean): number[] | undefined {
  const most = Math.max(...cells);
  const scaled = (longest: number): number[] => cells.map((count) => Math.max(2, Math.round(longest * (count / most))));
  let [low, high] = [2, most];
  if (!fits(scaled(low))) return undefined;
  while (high - low > 1) {
    const middle = low + Math.floor((high - low) / 2);
    if (fits(scaled(middle))) low = middle;
    else high = middle;
  }
  return scaled(low);
}
