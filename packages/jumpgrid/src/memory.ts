import { InputError, type Scheme } from "@jumpgrid/core";

/** All that 32-bit WebAssembly can address. */
const ADDRESSABLE = 2 ** 32;
const UNITS = ["bytes", "KiB", "MiB", "GiB", "TiB", "PiB"];

/** Refuses a grid whose estimate exceeds the limit, and names the finest of the same proportions that fits. */
export function checkMemory(scheme: Scheme, cells: readonly number[], memoryLimit = ADDRESSABLE): void {
  const limit = Math.min(memoryLimit, ADDRESSABLE);
  const estimate = scheme.memory(cells);
  if (estimate <= limit) return;
  const smaller = finestThatFits(cells, (trial) => scheme.memory(trial) <= limit);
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

function formatBytes(bytes: number): string {
  const power = Math.max(0, Math.min(Math.floor(Math.log2(bytes) / 10), UNITS.length - 1));
  return `${Number((bytes / 1024 ** power).toPrecision(3))} ${UNITS[power]}`;
}
