import { nodesWithin } from "@jumpgrid/core";
import { solveDense } from "@jumpgrid/linalg";
import { cellOf, type Surface } from "./surface.js";

/** In cells. */
const RADIUS = 2.5;
/** Keeps the fit regular in a gap too narrow to show how the slope varies. */
const RIDGE = 1e-6;

/** ∂u/∂n at the surface's points, from the nodal values of a u that has one value all over the surface. */
export type NormalSlopes = (nodal: Float64Array, onSurface: number) => Float64Array;

/**
 * With d the distance from the surface, u − (its value there) = d·w for a smooth w, and ∂u/∂n = w. So w is fitted by a
 * linear function on the nodes outside the cavity, which is of second order. The weights serve every solve on one shape.
 */
export function normalSlopes(surface: Surface, distance: Float64Array): NormalSlopes {
  const { grid } = surface;
  const cell = cellOf(grid);
  const [xs, ys, zs] = grid.coordinates;
  const stencils = surface.points.map((point) => {
    const [x, y, z] = point;
    const [[i0, i1], [j0, j1], [k0, k1]] = point.map((along, axis) => nodesWithin(grid, axis, along, RADIUS * cell));
    const rows: { node: number; weight: number; terms: number[] }[] = [];
    const gram = new Float64Array(16);
    for (let k = k0; k <= k1; k++) {
      for (let j = j0; j <= j1; j++) {
        for (let i = i0; i <= i1; i++) {
          const node = i + j * grid.strides[1] + k * grid.strides[2];
          const [d, dx, dy, dz] = [distance[node] / cell, (xs[i] - x) / cell, (ys[j] - y) / cell, (zs[k] - z) / cell];
          const weight = 1 - (dx * dx + dy * dy + dz * dz) / RADIUS ** 2;
          if (d <= 0 || weight <= 0) continue;
          const terms = [d, d * dx, d * dy, d * dz];
          for (let entry = 0; entry < 16; entry++) gram[entry] += weight * terms[entry >> 2] * terms[entry & 3];
          rows.push({ node, weight, terms });
        }
      }
    }
    for (let entry = 0; entry < 16; entry += 5) gram[entry] += RIDGE;
    const first = solveDense(gram, [1, 0, 0, 0])!;
    return {
      nodes: rows.map(({ node }) => node),
      weights: rows.map(({ weight, terms }) => (weight / cell) * terms.reduce((sum, t, i) => sum + t * first[i], 0)),
    };
  });
  return (nodal, onSurface) =>
    Float64Array.from(stencils, ({ nodes, weights }) =>
      nodes.reduce((sum, node, index) => sum + weights[index] * (nodal[node] - onSurface), 0),
    );
}
