import { pointOf, type Field, type Grid } from "@jumpgrid/core";
import { findRoot, findRoots } from "./roots.js";
import type { LineSearch } from "./solid.js";

/** Takes note that a surface meets the edge from `node` along `axis`, at `position` on that axis. */
export type Report = (node: number, axis: number, position: number) => void;

/** Asks a shape for its crossings of every grid line along `axis`, up to `margin` beyond the box. */
export function traceLines(search: LineSearch, grid: Grid, axis: number, margin: number, report: Report): void {
  const ts = grid.coordinates[axis];
  const cells = grid.cells[axis];
  const stride = grid.strides[axis];
  for (let slab = 0; slab < grid.size; slab += stride * (cells + 1)) {
    for (let start = slab; start < slab + stride; start++) {
      for (const position of search(pointOf(grid, start), axis, ts[0] - margin, ts[cells] + margin)) {
        let edge = Math.min(Math.max(Math.floor((position - ts[0]) / grid.spacing[axis]), 0), cells - 1);
        // A part of a periodic grid may skip the layers between its two ends.
        while (edge > 0 && ts[edge] - position > margin) edge--;
        report(start + edge * stride, axis, position);
      }
    }
  }
}

/** Finds the zeros of a level set on the edges along `axis`, guided by its `values` at the nodes. */
export function traceLevel(level: Field, values: Float64Array, grid: Grid, axis: number, report: Report): void {
  const cells = grid.cells[axis];
  const stride = grid.strides[axis];
  const ts = grid.coordinates[axis];
  let point = [0, 0, 0];
  const along = (t: number): number =>
    level.at(axis === 0 ? t : point[0], axis === 1 ? t : point[1], axis === 2 ? t : point[2]);

  const search = (node: number, index: number): void => {
    const a = values[node];
    const b = values[node + stride];
    const bendBefore = Math.abs(index > 0 ? values[node - stride] - 2 * a + b : 0);
    const bendAfter = Math.abs(index < cells - 1 ? a - 2 * b + values[node + 2 * stride] : 0);
    // The second differences bound how far the level strays from its chord, at a kink too.
    const bend = bendBefore + bendAfter;
    const changes = a < 0 !== b < 0;
    const clearance = Math.min(Math.abs(a), Math.abs(b));
    // In a complement, a lone zero at a node parts that node from the rest of the edge.
    if (a === 0 && b > 0 && (index === 0 || values[node - stride] !== 0)) report(node, axis, ts[index]);
    if (b === 0 && a > 0 && (index === cells - 1 || values[node + 2 * stride] !== 0)) report(node, axis, ts[index + 1]);
    // In an edge at the box, a kink can leave the second differences at 0.
    const blind = (index === 0 || index === cells - 1) && clearance < Math.abs(b - a);
    const monotone = !blind && Math.abs(b - a) > 2 * bend;
    if (!changes && !blind && (monotone || clearance >= bend)) return;
    point = pointOf(grid, node);
    if (monotone) report(node, axis, findRoot(along, ts[index], a, ts[index + 1], b));
    else for (const root of findRoots(along, ts[index], a, ts[index + 1], b)) report(node, axis, root);
  };

  // A zero needs a steep edge nearby: one on which the level changes by over half its size.
  const searchedUpTo = new Int32Array(stride);
  for (let slab = 0; slab < grid.size; slab += stride * (cells + 1)) {
    searchedUpTo.fill(0);
    const end = slab + stride * cells;
    for (let node = nextSteep(values, slab, end, stride); node < end; node = nextSteep(values, node + 1, end, stride)) {
      const index = Math.floor((node - slab) / stride);
      const line = node - slab - index * stride;
      const last = Math.min(index + 1, cells - 1);
      for (let edge = Math.max(index - 1, searchedUpTo[line]); edge <= last; edge++) {
        search(slab + line + edge * stride, edge);
      }
      searchedUpTo[line] = last + 1;
    }
  }
}

function nextSteep(values: Float64Array, from: number, to: number, stride: number): number {
  let node = from;
  while (node < to && 2 * Math.abs(values[node + stride] - values[node]) <= Math.abs(values[node])) node++;
  return node;
}
