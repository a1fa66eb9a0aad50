import type { Problem, Triple } from "@jumpgrid/core";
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
