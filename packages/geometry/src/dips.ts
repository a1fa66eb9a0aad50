import { type Grid, indexAlong, pointOf } from "@jumpgrid/core";
import { findMinimum } from "./roots.js";
import type { Slab } from "./slabs.js";
import type { Sampler } from "./solid.js";

/** A level comes near zero if it is within this many times its rise to a neighbouring node. */
const NEAR = 8;
const SWEEPS = 4;

/** The nodes of the whole grid at which a level comes nearer to zero than at their neighbours, without changing sign. */
export function findDips(slab: Slab): number[] {
  const { grid, values } = slab;
  const dips: number[] = [];
  const width = grid.nodes[0];
  for (let start = 0; start < grid.size; start += width) {
    let wasFalling = true;
    for (let node = start; node < start + width; node++) {
      const falls = node + 1 < start + width && Math.abs(values[node + 1]) < Math.abs(values[node]);
      if (wasFalling && !falls && slab.owns(node) && isDip(slab, node)) dips.push(node + slab.offset);
      wasFalling = falls;
    }
  }
  return dips;
}

function isDip({ grid, values }: Slab, node: number): boolean {
  const sign = Math.sign(values[node]);
  const height = sign * values[node];
  let rise = 0;
  for (let axis = 0; axis < grid.dimension; axis++) {
    const index = indexAlong(grid, node, axis);
    for (let step = -1; step <= 1; step += 2) {
      if (index + step < 0 || index + step > grid.cells[axis]) continue;
      const gain = sign * values[node + step * grid.strides[axis]] - height;
      // Of equal nodes, the first stands for all.
      if (gain < 0 || (gain === 0 && step < 0)) return false;
      rise = Math.max(rise, gain);
    }
  }
  return height < NEAR * rise;
}

/** A point within a cell of a dip at which the level has the other sign, if a search along each axis in turn finds one. */
export function searchDip(level: Sampler, grid: Grid, node: number): number[] | undefined {
  const point = pointOf(grid, node);
  const sign = Math.sign(level.at(...point));
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (let axis = 0; axis < grid.dimension; axis++) {
      const index = indexAlong(grid, node, axis);
      const ts = grid.coordinates[axis];
      const along = (t: number): number => {
        point[axis] = t;
        return sign * level.at(point[0], point[1], point[2]);
      };
      point[axis] = findMinimum(along, ts[Math.max(index - 1, 0)], ts[Math.min(index + 1, grid.cells[axis])]);
    }
  }
  return sign * level.at(...point) < 0 ? point : undefined;
}
