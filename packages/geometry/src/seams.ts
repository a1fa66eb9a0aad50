import { type Grid, pointOf } from "@jumpgrid/core";
import type { Crossing } from "./api.js";
import { WIDE_PROBE } from "./locator.js";
import { nearestNormal, type Scene } from "./resolve-edge.js";

const COORDINATES = ["x", "y", "z"] as const;

/** The crossings of a layout in the making. */
export interface Edges {
  readonly cuts: Uint8Array;
  readonly crossings: Map<number, Crossing[]>;
}

/** Makes the last layer along each periodic axis a copy of the first, with a crossing wherever the two differed. */
export function joinSeams(scene: Scene, edges: Edges, periodic: readonly boolean[]): void {
  const axes = periodic.flatMap((flag, axis) => (flag ? [axis] : []));
  for (const [done, axis] of axes.entries()) {
    forFirstLayer(scene.grid, axis, (first, last) => {
      if (scene.regions[first] !== scene.regions[last]) crossSeam(scene, edges, axis, first, last);
    });
    // Seams share their rims, so those already joined are copied again.
    for (const joined of axes.slice(0, done + 1)) {
      forFirstLayer(scene.grid, joined, (first, last) => copyNode(scene, edges, joined, first, last));
    }
  }
}

function forFirstLayer(grid: Grid, axis: number, visit: (first: number, last: number) => void): void {
  const stride = grid.strides[axis];
  for (let slab = 0; slab < grid.size; slab += stride * grid.nodes[axis]) {
    for (let first = slab; first < slab + stride; first++) visit(first, first + stride * grid.cells[axis]);
  }
}

function copyNode({ grid, regions }: Scene, edges: Edges, axis: number, first: number, last: number): void {
  regions[last] = regions[first];
  if ((edges.cuts[first] | edges.cuts[last]) === 0) return;
  const moved = { node: last, [COORDINATES[axis]]: grid.coordinates[axis][grid.cells[axis]] };
  const within = (edges.crossings.get(first) ?? []).filter((crossing) => crossing.axis !== axis);
  setCrossings(
    edges,
    last,
    within.map((crossing) => ({ ...crossing, ...moved })),
  );
}

function crossSeam(scene: Scene, edges: Edges, axis: number, first: number, last: number): void {
  const { grid, regions, locator } = scene;
  const node = last - grid.strides[axis];
  const point = pointOf(grid, last);
  const all = edges.crossings.get(node) ?? [];
  // A crossing that is already on the seam becomes one with the new crossing.
  const onSeam = all.filter(
    (crossing) => crossing.axis === axis && point[axis] - crossing[COORDINATES[axis]] <= locator.resolution[axis],
  );
  const kept = all.filter((crossing) => !onSeam.includes(crossing));
  const before = onSeam[0]?.before ?? regions[last];
  const after = regions[first];
  if (before !== after) {
    const [x, y, z] = point;
    const [nx, ny, nz] = facesDiffer(scene, point, axis)
      ? [0, 1, 2].map((other) => (other === axis ? Math.sign(after - before) : 0))
      : nearestNormal(scene, point, axis, before, after);
    kept.push({ node, axis, fraction: 1, x, y, z, nx, ny, nz, before, after });
  }
  kept.sort((a, b) => a.axis - b.axis);
  setCrossings(edges, node, kept);
}

/** Whether the seam is itself a surface round this point. If not, one passes through it, and rounding chose the sides. */
function facesDiffer({ grid, locator }: Scene, point: readonly number[], axis: number): boolean {
  for (let corner = 0; corner < 1 << grid.dimension; corner++) {
    const probe = locator.corner(point, corner, WIDE_PROBE);
    const [low, high] = [0, grid.cells[axis]].map((index) => {
      probe[axis] = grid.coordinates[axis][index];
      return locator.regionNear(probe);
    });
    if (low !== high) return true;
  }
  return false;
}

function setCrossings({ cuts, crossings }: Edges, node: number, list: Crossing[]): void {
  cuts[node] = list.reduce((bits, { axis }) => bits | (1 << axis), 0);
  if (list.length > 0) crossings.set(node, list);
  else crossings.delete(node);
}
