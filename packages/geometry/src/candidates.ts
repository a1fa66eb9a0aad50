import { indexAlong, pointOf } from "@jumpgrid/core";
import type { Candidate, Scene } from "./resolve-edge.js";

/** The edges that may be cut, under the key 3·node + axis. */
export type Candidates = Map<number, Candidate[]>;

/** A candidate that falls on a node goes to the edges on both sides of it. */
export function addCandidate(
  scene: Scene,
  candidates: Candidates,
  node: number,
  axis: number,
  candidate: Candidate,
): void {
  const { grid, locator } = scene;
  const ts = grid.coordinates[axis];
  const index = indexAlong(grid, node, axis);
  const first = index > 0 && candidate.position - ts[index] <= locator.resolution[axis] ? -1 : 0;
  const last = index + 2 < ts.length && ts[index + 1] - candidate.position <= locator.resolution[axis] ? 1 : 0;
  for (let shift = first; shift <= last; shift++) {
    const key = 3 * (node + shift * grid.strides[axis]) + axis;
    const list = candidates.get(key);
    if (list) list.push(candidate);
    else candidates.set(key, [candidate]);
  }
}

/**
 * Takes nodes out of regions that have no thickness there, and lists every edge whose nodes then differ in region.
 * Such a node is squeezed between two surfaces or a surface and the box, or else differs from a neighbour for no
 * known reason, as on a line that lies in a level set's flat face.
 */
export function settleNodes(scene: Scene, candidates: Candidates): void {
  const { grid, regions, locator } = scene;
  const settle = (node: number): boolean => {
    const before = regions[node];
    regions[node] = locator.regionNear(pointOf(grid, node));
    return regions[node] !== before;
  };
  for (const [key, list] of candidates) {
    const axis = key % 3;
    const node = (key - axis) / 3;
    const index = indexAlong(grid, node, axis);
    for (let end = 0; end < 2; end++) {
      const coordinate = grid.coordinates[axis][index + end];
      let walls = index + end === 0 || index + end === grid.cells[axis] ? 1 : 0;
      for (const { position } of list) if (Math.abs(position - coordinate) <= locator.resolution[axis]) walls++;
      if (walls > 1) settle(node + end * grid.strides[axis]);
    }
  }
  // A settled node never changes again, so this ends.
  for (let changed = true; changed;) {
    changed = false;
    for (let axis = 0; axis < grid.dimension; axis++) {
      for (const node of unexplainedEdges(scene, axis, candidates)) {
        candidates.set(3 * node + axis, []);
        if ([node, node + grid.strides[axis]].map(settle).includes(true)) changed = true;
      }
    }
  }
}

function unexplainedEdges({ grid, regions }: Scene, axis: number, candidates: Candidates): number[] {
  const stride = grid.strides[axis];
  const found: number[] = [];
  for (let slab = 0; slab < grid.size; slab += stride * grid.nodes[axis]) {
    const end = slab + stride * grid.cells[axis];
    for (let node = slab; node < end; node++) {
      if (regions[node] !== regions[node + stride] && !candidates.has(3 * node + axis)) found.push(node);
    }
  }
  return found;
}
