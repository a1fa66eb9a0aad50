import type { Field, Problem, Triple } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";

/** The rows Σ c·(uᵢ − uⱼ) over the edges at a node whose neighbours all lie in its own region. */
export interface RegularScheme {
  /** The steps to half of the neighbours; the others lie opposite. The first are those along the axes. */
  readonly directions: readonly Triple[];
  /** For each direction, at index i, c for the edge that starts at node i. Only edges at regular nodes are read. */
  conductances(problem: Problem, layout: Layout): Float64Array[];
}

export const AXES: readonly Triple[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** The step in the node index for each direction. */
export function stridesOf({ grid }: Layout, directions: readonly Triple[]): number[] {
  return directions.map(([i, j, k]) => i + j * grid.strides[1] + k * grid.strides[2]);
}

/** At index i, the field of node i's region at the middle of the edge that starts there; 0 unless the edge `isWhole`. */
export function atMidpoints(
  { grid, regions }: Layout,
  fields: readonly Field[],
  axis: number,
  isWhole: (node: number) => boolean,
): Float64Array {
  const [xs, ys, zs] = grid.coordinates.map((nodes, along) =>
    along === axis ? nodes.slice(1).map((end) => end - grid.spacing[axis] / 2) : nodes,
  );
  const values = new Float64Array(grid.size);
  for (let k = 0; k < zs.length; k++) {
    for (let j = 0; j < ys.length; j++) {
      const start = j * grid.strides[1] + k * grid.strides[2];
      const line = values.subarray(start, start + xs.length);
      for (let from = 0, to = 0; from < xs.length; from = Math.max(to, from + 1)) {
        const region = regions[start + from];
        to = from;
        while (to < xs.length && regions[start + to] === region && isWhole(start + to)) to++;
        if (to > from) fields[region].line(line, xs, from, to, ys[j], zs[k]);
      }
    }
  }
  return values;
}
