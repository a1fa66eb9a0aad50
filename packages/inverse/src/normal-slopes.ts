import { nodesWithin } from "@jumpgrid/core";
import { WeightedFit } from "@jumpgrid/relations";
import { cellOf, type Surface } from "./surface.js";

/** In cells. */
const RADIUS = 2.5;
/** Keeps the fit regular, though three terms share two tangents and a narrow gap has few nodes. */
const RIDGE = 1e-6;
const TERMS = 6;

/** ∂u/∂n at the surface's points, from the nodal values of a u that has one value all over the surface. */
export type NormalSlopes = (nodal: Float64Array, onSurface: number) => Float64Array;

/**
 * With d the distance from the surface, u − (its value there) = d·w for a smooth w, and ∂u/∂n = w. So w is fitted on the
 * nodes outside the cavity, by a quadratic in d plus a linear function along the surface.
 * The weights serve every solve on one shape.
 */
export function normalSlopes(surface: Surface, distance: Float64Array): NormalSlopes {
  const { grid } = surface;
  const cell = cellOf(grid);
  const [xs, ys, zs] = grid.coordinates;
  const stencils = surface.points.map((point, index) => {
    const [x, y, z] = point;
    const [nx, ny, nz] = surface.normals[index];
    const [[i0, i1], [j0, j1], [k0, k1]] = point.map((along, axis) => nodesWithin(grid, axis, along, RADIUS * cell));
    const nodes: number[] = [];
    const fit = new WeightedFit(TERMS, { ridge: RIDGE });
    for (let k = k0; k <= k1; k++) {
      for (let j = j0; j <= j1; j++) {
        for (let i = i0; i <= i1; i++) {
          const node = i + j * grid.strides[1] + k * grid.strides[2];
          const [d, dx, dy, dz] = [distance[node] / cell, (xs[i] - x) / cell, (ys[j] - y) / cell, (zs[k] - z) / cell];
          const weight = 1 - (dx * dx + dy * dy + dz * dz) / RADIUS ** 2;
          if (d <= 0 || weight <= 0) continue;
          const up = dx * nx + dy * ny + dz * nz;
          const terms = [d, d * d, d * d * d, d * (dx - up * nx), d * (dy - up * ny), d * (dz - up * nz)];
          fit.addRow(Math.sqrt(weight), terms);
          nodes.push(node);
        }
      }
    }
    return { nodes, weights: fit.weightsOf([1 / cell, 0, 0, 0, 0, 0]).weights };
  });
  return (nodal, onSurface) =>
    Float64Array.from(stencils, ({ nodes, weights }) =>
      nodes.reduce((sum, node, index) => sum + weights[index] * (nodal[node] - onSurface), 0),
    );
}
