import type { Problem, Triple } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { nodalValues } from "@jumpgrid/relations";
import { AXES, type RegularScheme, stridesOf } from "../assembly/regular-scheme.js";

/** Which diagonal cuts each cell: from its top left to its bottom right corner, or from bottom left to top right. */
export type Diagonal = "falling" | "rising";

/**
 * The stiffness rows of linear elements over the area of a cell: (13) for a constant matrix A. Since
 * ±2·Δx·Δy = (Δx ± Δy)² − Δx² − Δy², a triangle's energy is a sum over its edges, each with a weight that is linear in A.
 * Each triangle takes the mean of its three nodal matrices, (18).
 */
export function linearElements(diagonal: Diagonal): RegularScheme {
  const slope = diagonal === "rising" ? 1 : -1;
  const directions: Triple[] = [AXES[0], AXES[1], [slope, 1, 0]];
  return {
    directions,
    conductances(problem, layout) {
      const [hx, hy] = layout.grid.spacing;
      const across = nodalEntry(problem, layout, 0, 1).map((entry) => (slope * entry) / (hx * hy));
      const [alongX, alongY] = [hx, hy].map((spacing, axis) =>
        nodalEntry(problem, layout, axis, axis).map((entry, node) => entry / spacing ** 2 - across[node]),
      );
      const [east, north, oblique] = stridesOf(layout, directions);
      return [
        meanOverTriangles(alongX, east, slope > 0 ? oblique : north),
        meanOverTriangles(alongY, north, oblique),
        meanOverTriangles(across, oblique, north),
      ];
    },
  };
}

function nodalEntry({ regions }: Problem, layout: Layout, row: number, column: number): Float64Array {
  const fields = regions.map(
    ({ material }) => material.diffusionMatrix?.[row][column] ?? (row === column ? material.diffusion : undefined),
  );
  return nodalValues(layout, fields);
}

/** The two triangles at the edge from i to i + step have their third corners at i + apex and i + step − apex. */
function meanOverTriangles(nodal: Float64Array, step: number, apex: number): Float64Array {
  const means = new Float64Array(nodal.length);
  const end = nodal.length - Math.max(step, apex);
  for (let node = Math.max(0, apex - step); node < end; node++) {
    means[node] = (2 * (nodal[node] + nodal[node + step]) + nodal[node + apex] + nodal[node + step - apex]) / 6;
  }
  return means;
}
