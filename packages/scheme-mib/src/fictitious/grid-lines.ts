import { indexAlong } from "@jumpgrid/core";
import type { Crossing, Layout } from "@jumpgrid/geometry";

/** How many nodes in a row, up to `most`, share the region of `node`, counting from it in steps of ±1 along an axis. */
export function stretchLength(
  { grid, regions }: Layout,
  node: number,
  axis: number,
  step: number,
  most: number,
): number {
  const index = indexAlong(grid, node, axis);
  const limit = Math.min(most, 1 + (step > 0 ? grid.cells[axis] - index : index));
  const stride = step * grid.strides[axis];
  let length = 1;
  while (length < limit && regions[node + length * stride] === regions[node]) length++;
  return length;
}

/**
 * Where the edge from `node` to the next one passes from the region of one end to that of the other, or undefined if a
 * third region lies between. Of several such crossings, the squarest.
 */
export function crossingOf({ grid, regions, crossings }: Layout, node: number, axis: number): Crossing | undefined {
  let best: Crossing | undefined;
  for (const crossing of crossings.get(node) ?? []) {
    if (crossing.axis !== axis || crossing.before !== regions[node]) continue;
    if (crossing.after !== regions[node + grid.strides[axis]]) continue;
    if (!best || squareness(crossing) > squareness(best)) best = crossing;
  }
  return best;
}

/**
 * Whether a path in the region of `node` leads to the node `steps` further along an axis, by a parallel line at most
 * `reach` cells away. If so the line only grazes what lies between, and the two nodes belong to one smooth solution.
 */
export function hasDetour(layout: Layout, node: number, axis: number, steps: number, reach: number): boolean {
  const { dimension, strides } = layout.grid;
  const target = node + steps * strides[axis];
  const [first, length] = [Math.min(node, target), Math.abs(steps)];
  for (let across = 0; across < dimension; across++) {
    for (const step of across === axis ? [] : [-1, 1]) {
      const room = Math.min(...[node, target].map((end) => stretchLength(layout, end, across, step, reach + 1)));
      for (let away = 1; away < room; away++) {
        const start = first + away * step * strides[across];
        let edges = 0;
        while (edges < length && !(layout.cuts[start + edges * strides[axis]] & (1 << axis))) edges++;
        if (edges === length) return true;
      }
    }
  }
  return false;
}

/** The cosine between a crossing's line and the normal. */
function squareness({ nx, ny, nz, axis }: Crossing): number {
  return Math.abs(axis === 0 ? nx : axis === 1 ? ny : nz);
}

/** Whether a crossing's line is the surface's normal, so that it needs no transverse derivative. */
export function isSquare({ nx, ny, nz, axis }: Crossing): boolean {
  return [nx, ny, nz].every((component, other) => other === axis || Math.abs(component) < 1e-9);
}
