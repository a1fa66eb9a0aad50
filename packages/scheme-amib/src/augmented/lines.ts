import { type Grid, indexAlong, type Triple } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import type { Cut, Line, Side } from "./api.js";

/** Two crossings whose normals have a smaller cosine than this are on opposite banks of a gap. */
const OPPOSED = -0.5;

/**
 * The grid lines that a surface cuts. If the lattice is padded, the faces of the box cut them too. All crossings of one
 * edge make one cut.
 */
export function cutLines(layout: Layout, beyond: number, isPadded: boolean): Line[] {
  const { grid, regions, crossings } = layout;
  const lines: Line[] = [];
  const nodes = Int32Array.from(crossings.keys()).sort();
  for (let axis = 0; axis < grid.dimension; axis++) {
    const [stride, last] = [grid.strides[axis], grid.cells[axis]];
    const byStart = new Map<number, Cut[]>();
    const cutsFrom = (start: number): Cut[] => byStart.get(start) ?? byStart.set(start, []).get(start)!;
    for (const node of nodes) {
      const own = crossings.get(node)!.filter((crossing) => crossing.axis === axis);
      if (own.length === 0) continue;
      const index = indexAlong(grid, node, axis);
      const cut: Cut = {
        index,
        fraction: own[0].fraction,
        regions: [regions[node], regions[node + stride]],
        crossings: [own[0], own[own.length - 1]],
      };
      if (!isBridged(cut, cut, beyond)) cutsFrom(node - index * stride).push(cut);
    }
    for (const start of isPadded ? lineStarts(grid, axis) : []) {
      const [low, high] = [regions[start], regions[start + last * stride]];
      if (low !== beyond) cutsFrom(start).unshift({ index: -1, fraction: 1, regions: [beyond, low] });
      if (high !== beyond) cutsFrom(start).push({ index: last, fraction: 0, regions: [high, beyond] });
    }
    for (const [node, cuts] of byStart) lines.push({ axis, node, cuts });
  }
  return lines;
}

/** The nodes on the low face across an axis. */
export function lineStarts({ size, nodes, strides }: Grid, axis: number): Int32Array {
  const stride = strides[axis];
  return new Int32Array(size / nodes[axis]).map(
    (_, line) => (line % stride) + Math.floor(line / stride) * stride * nodes[axis],
  );
}

/** Whether one smooth solution holds before `first` and after `last`, as where a line only grazes a surface. */
export function isBridged(first: Cut, last: Cut, beyond: number): boolean {
  if (first.regions[0] !== last.regions[1]) return false;
  return first.regions[0] === beyond || cosine(normalFrom(first, 0), normalFrom(last, 1)) > OPPOSED;
}

/** The normal that points out of the region on one side of a cut within the box. */
export function normalFrom({ crossings }: Cut, side: Side): Triple {
  const { before, after, nx, ny, nz } = crossings![side];
  return before < after === (side === 0) ? [nx, ny, nz] : [-nx, -ny, -nz];
}

export function cosine(a: Triple, b: Triple): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

/** The number of the last cut that lies between cut `from` and a node, `from` included. */
export function lastCutTowards(cuts: readonly Cut[], from: number, index: number): number {
  let last = from;
  if (index > cuts[from].index) while (last + 1 < cuts.length && cuts[last + 1].index < index) last++;
  else while (last > 0 && cuts[last - 1].index >= index) last--;
  return last;
}
