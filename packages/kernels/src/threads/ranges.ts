export type Range = readonly [from: number, to: number];

/** About the multiplications that make a task worth handing to another thread. */
const LEAST_WORK = 1 << 16;
export const MOST_PARTS = 32;

/**
 * Splits `count` items into parts for threads. The split does not depend on how many threads there are, so neither does
 * any result.
 * @param work the multiplications for all the items
 */
export function splitRange(count: number, work = count, mostParts = MOST_PARTS): Range[] {
  const parts = Math.max(Math.min(Math.floor(work / LEAST_WORK), count, mostParts), 1);
  const border = (part: number): number => Math.round((count * part) / parts);
  return Array.from({ length: parts }, (_, part) => [border(part), border(part + 1)]);
}
