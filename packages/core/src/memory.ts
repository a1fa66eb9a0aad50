import { InputError } from "./errors.js";

/** All that 32-bit WebAssembly can address. */
const ADDRESSABLE = 2 ** 32;
const UNITS = ["bytes", "KiB", "MiB", "GiB", "TiB", "PiB"];

/** The bytes that a solve may take: the limit, but no more than WebAssembly can address. */
export function usableMemory(memoryLimit = ADDRESSABLE): number {
  return Math.min(memoryLimit, ADDRESSABLE);
}

/** As a message gives them: "1.5 GiB". */
export function formatBytes(bytes: number): string {
  const power = Math.max(0, Math.min(Math.floor(Math.log2(bytes) / 10), UNITS.length - 1));
  return `${Number((bytes / 1024 ** power).toPrecision(3))} ${UNITS[power]}`;
}

/** Refuses a grid whose estimate exceeds the limit. `advice` says what to do about the option `key`. */
export function requireMemory(
  bytes: number,
  memoryLimit: number | undefined,
  { cells, key, advice }: { cells: readonly number[]; key: string; advice: string },
): void {
  const limit = usableMemory(memoryLimit);
  if (bytes <= limit) return;
  throw new InputError(
    `${cells.join("x")} cells need about ${formatBytes(bytes)} of memory, and the limit is ${formatBytes(limit)}; ${advice}`,
    { key },
  );
}
