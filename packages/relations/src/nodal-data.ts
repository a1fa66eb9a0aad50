import type { Field, Grid, Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { conditionAt } from "./unknowns.js";

/** Calls `visit` for each grid line along x that is not in a face of the box, with the index of its node i = 0. */
export function forEachInnerLine(grid: Grid, visit: (start: number, j: number, k: number) => void): void {
  const [, firstJ, firstK] = grid.cells.map((cells) => Math.min(cells, 1));
  for (let k = firstK; k < grid.nodes[2] - firstK; k++) {
    for (let j = firstJ; j < grid.nodes[1] - firstJ; j++) visit(j * grid.strides[1] + k * grid.strides[2], j, k);
  }
}

/** Sets `out` at each node off the box to the value of the field of that node's region. */
export function sampleByRegion({ grid, regions }: Layout, fields: readonly Field[], out: Float64Array): void {
  const [xs, ys, zs] = grid.coordinates;
  forEachInnerLine(grid, (start, j, k) => {
    const line = out.subarray(start, start + xs.length);
    for (let from = 1, to = 1; from < grid.cells[0]; from = to) {
      const region = regions[start + from];
      while (to < grid.cells[0] && regions[start + to] === region) to++;
      const field = fields[region];
      if (field.constant === undefined) field.line(line, xs, from, to, ys[j], zs[k]);
      else line.fill(field.constant, from, to);
    }
  });
}

/** Sets `out` at the nodes on the box to their Dirichlet values. */
export function boundaryValues(problem: Problem, layout: Layout, out: Float64Array): void {
  const { grid } = layout;
  const [xs, ys, zs] = grid.coordinates;
  const isEnd = (index: number, axis: number): boolean => axis < grid.dimension && index % grid.cells[axis] === 0;
  for (let k = 0; k < zs.length; k++) {
    for (let j = 0; j < ys.length; j++) {
      const start = j * grid.strides[1] + k * grid.strides[2];
      const step = isEnd(j, 1) || isEnd(k, 2) ? 1 : grid.cells[0];
      for (let i = 0; i < xs.length; i += step) {
        const axis = [i, j, k].findIndex(isEnd);
        const side = 2 * axis + Math.sign([i, j, k][axis]);
        out[start + i] = conditionAt(problem, layout, start + i, side).value;
      }
    }
  }
}

/** The number of nodes off the box. */
export function unknownCount({ cells, dimension }: Grid): number {
  return cells.slice(0, dimension).reduce((product, count) => product * (count - 1), 1);
}

/** The diffusion at every node. */
export function sampleDiffusion(problem: Problem, { grid, regions }: Layout): Float64Array {
  const [xs, ys, zs] = grid.coordinates;
  const diffusion = new Float64Array(grid.size);
  let node = 0;
  for (const z of zs) {
    for (const y of ys) {
      for (const x of xs) diffusion[node] = problem.regions[regions[node++]].material.diffusion.at(x, y, z);
    }
  }
  return diffusion;
}
