import type { Problem } from "./problem.js";

/** The index of the region that holds a point. */
export function regionAt({ regions }: Problem, x: number, y: number, z: number): number {
  return regions.findIndex(({ shape }) => shape === undefined || shape.level.at(x, y, z) < 0);
}
