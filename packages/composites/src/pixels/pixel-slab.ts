import type { Grid, Problem } from "@jumpgrid/core";
import { sidesOf } from "@jumpgrid/geometry";

/**
 * The cells of a grid in some layers across its last axis, with one more layer on each side unless they fill the ring.
 * Cell (i, j, k) has the index i + counts[0]·(j + counts[1]·k).
 */
export interface PixelSlab {
  readonly problem: Problem;
  readonly grid: Grid;
  /** For each of three axes, the coordinates of the cells' centres. */
  readonly centers: readonly Float64Array[];
  /** The region at each centre. */
  readonly regions: Uint8Array;
  /** The cells first ≤ i < end are the slab's own. */
  readonly first: number;
  readonly end: number;
}

/** @param layers the slab owns from ≤ layer < to. Default: all. */
export function pixelSlab(problem: Problem, grid: Grid, layers?: readonly [from: number, to: number]): PixelSlab {
  const last = grid.dimension - 1;
  const centers = grid.coordinates.map((nodes, axis) =>
    axis > last ? nodes : nodes.subarray(1).map((high, i) => (nodes[i] + high) / 2),
  );
  if (layers) {
    const [ring, [from, to]] = [centers[last], layers];
    centers[last] = Float64Array.from({ length: to - from + 2 }, (_, i) => ring.at((from + i - 1) % ring.length)!);
  }
  const regions = sampleRegions(problem, centers);
  const margin = layers ? regions.length / centers[last].length : 0;
  return { problem, grid, centers, regions, first: margin, end: regions.length - margin };
}

function sampleRegions({ regions, domain }: Problem, [xs, ys, zs]: readonly Float64Array[]): Uint8Array {
  const found = new Uint8Array(xs.length * ys.length * zs.length).fill(regions.length - 1);
  const levels = new Float64Array(xs.length);
  // Later marks overwrite earlier ones, so the first region comes last but for what is beyond the domain.
  for (const region of [...[...regions.keys()].reverse(), regions.length]) {
    const isRegion = region < regions.length;
    const shape = isRegion ? regions[region].shape : domain;
    if (!shape) continue;
    for (let line = 0; line < ys.length * zs.length; line++) {
      sidesOf(shape).line(levels, xs, 0, xs.length, ys[line % ys.length], zs[Math.floor(line / ys.length)]);
      for (let i = 0; i < xs.length; i++) if (levels[i] < 0 === isRegion) found[line * xs.length + i] = region;
    }
  }
  return found;
}

/** Visits every cell in order, with its indices and its centre. Both arrays are reused. */
export function forEachCell(
  { centers: [xs, ys, zs] }: PixelSlab,
  visit: (cell: number, indices: Int32Array, center: Float64Array) => void,
): void {
  const [indices, center] = [new Int32Array(3), new Float64Array(3)];
  for (let k = 0, cell = 0; k < zs.length; k++) {
    for (let j = 0; j < ys.length; j++) {
      indices[1] = j;
      indices[2] = k;
      center[1] = ys[j];
      center[2] = zs[k];
      for (let i = 0; i < xs.length; i++) {
        indices[0] = i;
        center[0] = xs[i];
        visit(cell++, indices, center);
      }
    }
  }
}
