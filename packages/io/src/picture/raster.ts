import { createGrid, regionAt, type Problem, type Solution } from "@jumpgrid/core";
import type { Point } from "./canvas.js";
import { sidedInterpolant, type Interpolant } from "./interpolation.js";
import { extent, offWalls, type Plane } from "./plane.js";

/** The solution at each pixel of a plane, row by row from the bottom. The outermost pixels lie on the box. */
export interface Raster {
  readonly width: number;
  readonly height: number;
  readonly values: Float64Array;
  readonly regions: Uint8Array;
  /** Where pixel (i, j) lies in space. The array is reused by the next call. */
  locate(i: number, j: number): number[];
}

export function rasterize(
  solution: Solution,
  plane: Plane,
  width: number,
  height: number,
  interpolate: Interpolant = sidedInterpolant(solution),
): Raster {
  const { grid, problem } = solution;
  const box = [extent(grid, plane.across), extent(grid, plane.up)];
  const { coordinates } = createGrid(box, [width - 1, height - 1]);
  const columns = coordinates[0].map((along) => offWalls(solution, plane.across, along));
  const rows = coordinates[1].map((along) => offWalls(solution, plane.up, along));
  const point = new Array<number>(3).fill(offWalls(solution, plane.normal, plane.at));
  const locate = (i: number, j: number): number[] => {
    point[plane.across] = columns[i];
    point[plane.up] = rows[j];
    return point;
  };

  const values = new Float64Array(width * height);
  const regions = new Uint8Array(width * height);
  for (let j = 0, pixel = 0; j < height; j++) {
    for (let i = 0; i < width; i++, pixel++) {
      locate(i, j);
      regions[pixel] = regionAt(problem, point[0], point[1], point[2]);
      values[pixel] = interpolate(point, regions[pixel]);
    }
  }
  return { width, height, values, regions, locate };
}

/** The interfaces and the curved boundary as short segments in the raster's (i, j), by marching squares on the shapes' levels. */
export function traceInterfaces(problem: Problem, { width, height, regions, locate }: Raster): Point[][] {
  /** The crossing between pixel (i, j) and its neighbour (i + di, j + dj), if there is one. */
  function crossing(i: number, j: number, di: number, dj: number): Point[] {
    const [here, there] = [regions[i + width * j], regions[i + di + width * (j + dj)]];
    if (here === there) return [];
    // Within the domain, the earlier region's shape is the one whose surface divides the two.
    const isBoundary = Math.max(here, there) === problem.regions.length;
    const { level } = (isBoundary ? problem.domain : problem.regions[Math.min(here, there)].shape)!;
    const [from, to] = [0, 1].map((step) => {
      const [x, y, z] = locate(i + step * di, j + step * dj);
      return level.at(x, y, z);
    });
    const fraction = from / (from - to);
    return [[i + fraction * di, j + fraction * dj]];
  }

  const segments: Point[][] = [];
  for (let j = 0; j < height - 1; j++) {
    for (let i = 0; i < width - 1; i++) {
      const p = i + width * j;
      const region = regions[p];
      if (region === regions[p + 1] && region === regions[p + width] && region === regions[p + width + 1]) continue;
      const ends = [
        crossing(i, j, 1, 0),
        crossing(i, j + 1, 1, 0),
        crossing(i, j, 0, 1),
        crossing(i + 1, j, 0, 1),
      ].flat();
      if (ends.length === 2) segments.push(ends);
      else for (const end of ends) segments.push([end, [i + 0.5, j + 0.5]]);
    }
  }
  return segments;
}
