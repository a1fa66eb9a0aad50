import type { Problem } from "./problem.js";

/** The index of the region that holds a point, or `regions.length` if the point is beyond the domain. */
export function regionAt({ regions, domain }: Problem, x: number, y: number, z: number): number {
  if (domain && !(domain.level.at(x, y, z) < 0)) return regions.length;
  return regions.findIndex(({ shape }) => shape === undefined || shape.level.at(x, y, z) < 0);
}

/** The pixels along each axis, if a shape is an image. */
export function pixelsOf({ regions, domain }: Problem): readonly number[] | undefined {
  return [...regions.map(({ shape }) => shape), domain].find((shape) => shape?.pixels)?.pixels;
}
