import { type Grid, nodeIndices, type Problem, type Triple } from "@jumpgrid/core";
import { bracketWall, regionOf, withCoordinate } from "./space.js";
import type { WallPoint } from "./walls.js";

/** Each block of this many cells a side has one seed for each pair of regions. */
const BLOCK = 4;
/** Newton's method takes over from here. */
const BISECTIONS = 8;

/**
 * Points near the walls that pass between nodes within the box. Their normals are only the axes of the edges.
 * @param owners the region of each node
 */
export function* seedWalls(problem: Problem, grid: Grid, owners: Uint16Array): Generator<WallPoint> {
  if (problem.regions.length === 1 && !problem.domain) return;
  const { coordinates, cells, strides, dimension } = grid;
  const seeded = new Set<string>();
  for (const [node, axis] of crossedEdges(grid, owners)) {
    const indices = nodeIndices(grid, node);
    // A shape that ends exactly on a side leaves out the nodes there, but has no wall.
    const lastIndex = (own: number): number => cells[own] - (own === axis ? 2 : 1);
    if (indices.some((index, own) => own < dimension && (index === 0 || index > lastIndex(own)))) continue;
    const [own, next] = [owners[node], owners[node + strides[axis]]];
    const key = [Math.min(own, next), Math.max(own, next), ...indices.map((index) => Math.floor(index / BLOCK))].join();
    if (seeded.has(key)) continue;
    seeded.add(key);

    const start: Triple = [coordinates[0][indices[0]], coordinates[1][indices[1]], coordinates[2][indices[2]]];
    const end = withCoordinate(start, axis, coordinates[axis][indices[axis] + 1]);
    const [point, beyond] = bracketWall(problem, own, start, end, BISECTIONS);
    const other = beyond === end ? next : regionOf(problem, beyond);
    const normal = withCoordinate([0, 0, 0], axis, Math.sign(other - own));
    yield { point, normal, inside: Math.min(own, other), outside: Math.max(own, other) };
  }
}

/** Each node whose successor along an axis has another owner. At the end of a line, that is no neighbour. */
function crossedEdges({ strides, dimension }: Grid, owners: Uint16Array): [node: number, axis: number][] {
  const edges: [number, number][] = [];
  for (let axis = 0; axis < dimension; axis++) {
    const stride = strides[axis];
    for (let node = 0; node + stride < owners.length; node++) {
      if (owners[node] !== owners[node + stride]) edges.push([node, axis]);
    }
  }
  return edges;
}
