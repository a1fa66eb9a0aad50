import type { Problem } from "./problem.js";

/** The index of the region that holds a point, or `regions.length` if the point is beyond the domain. */
export function regionAt({ regions, domain }: Problem, x: number, y: number, z: number): number {
  if (domain && !(domain.level.at(x, y, z) < 0)) return regions.length;
  return regions.findIndex(({ shape }) => shape === undefined || shape.level.at(x, y, z) < 0);
}
