import { nodeIndices, type Problem, type Triple } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { isOnSide } from "./space.js";
import type { WallPoint } from "./walls.js";

/** Each block of this many cells a side has one seed for each pair of regions. */
const BLOCK = 4;

/** Crossings that are spread evenly over the walls, and all those that share an edge, as on a thin film. */
export function seedWalls(problem: Problem, { grid, crossings }: Layout): WallPoint[] {
  const seeds: WallPoint[] = [];
  const seeded = new Set<string>();
  for (const [node, own] of crossings) {
    const block = nodeIndices(grid, node).map((index) => Math.floor(index / BLOCK));
    for (const [index, { x, y, z, nx, ny, nz, before, after, axis }] of own.entries()) {
      const point: Triple = [x, y, z];
      const [inside, outside] = [Math.min(before, after), Math.max(before, after)];
      const key = `${inside} ${outside} ${block.join()}`;
      const sharesEdge = own[index - 1]?.axis === axis;
      // A shape that ends exactly on a side has crossings there, but no wall.
      if ((seeded.has(key) && !sharesEdge) || isOnSide(problem, point)) continue;
      seeded.add(key);
      seeds.push({ point, normal: [nx, ny, nz], inside, outside });
    }
  }
  return seeds;
}
