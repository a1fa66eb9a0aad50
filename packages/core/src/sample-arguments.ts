// The checks that every `Solution.at` makes of its arguments.
import { InputError, suggestion } from "./errors.js";
import type { Problem } from "./problem.js";

/** Throws an `InputError` unless the point has a coordinate for each axis and lies in the box, to rounding. */
export function checkPoint({ box }: Problem, point: readonly number[]): void {
  if (point.length !== box.length) {
    throw new InputError(`the point (${point.join(", ")}) needs ${box.length} coordinates`);
  }
  const inBox = box.every(([low, high], axis) => {
    const rounding = 4 * Number.EPSILON * Math.max(Math.abs(low), Math.abs(high));
    return point[axis] >= low - rounding && point[axis] <= high + rounding;
  });
  if (!inBox) throw new InputError(`the point (${point.join(", ")}) is outside the box`);
}

/** The index of a region that is given by index or by name. Throws an `InputError` if there is none. */
export function regionIndex({ regions }: Problem, side: number | string): number {
  const names = regions.map(({ name }) => name);
  const index = typeof side === "number" ? side : names.indexOf(side);
  if (regions[index] === undefined) {
    throw new InputError(`there is no region "${side}" among ${names.join(", ")}${suggestion(String(side), names)}`);
  }
  return index;
}
