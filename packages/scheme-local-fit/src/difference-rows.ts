import { type Grid, nodeIndices } from "@jumpgrid/core";
import type { DifferenceRow, StencilTerm } from "@jumpgrid/kernels";
import { lineStencils } from "@jumpgrid/relations";
import type { Coefficients } from "./coefficients.js";
import { stencilRange } from "./node-kinds.js";

/** Central differences for −diffusion·Δu + drift·∇u. */
export function centralTerms(grid: Grid, order: number, { diffusion, drift = [] }: Coefficients): StencilTerm[] {
  const along = (axis: number, derivative: number, sign: number): { offsets: number[]; weights: number[] } => {
    const { first, weights } = lineStencils(order + 1, derivative)[order / 2];
    const arms = weights.map((_, k) => k).filter((k) => k + first !== 0);
    return {
      offsets: arms.map((k) => (k + first) * grid.strides[axis]),
      weights: arms.map((k) => (sign * weights[k]) / grid.spacing[axis] ** derivative),
    };
  };
  const second = Array.from({ length: grid.dimension }, (_, axis) => along(axis, 2, -1));
  return [
    {
      offsets: second.flatMap(({ offsets }) => offsets),
      weights: second.flatMap(({ weights }) => weights),
      coefficient: diffusion,
    },
    ...drift.map((coefficient, axis) => ({ ...along(axis, 1, 1), coefficient })),
  ];
}

/** Makes rows for the same equation with stencils shifted to stay in the box. A row is valid until the next. */
export function shiftedRows(grid: Grid, order: number, coefficients: Coefficients): (node: number) => DifferenceRow {
  const { diffusion, drift, reaction } = coefficients;
  const [central, shifted] = [order + 1, order + 2].map((points) => [lineStencils(points, 1), lineStencils(points, 2)]);
  const columns: number[] = [];
  const weights: number[] = [];
  return (node) => {
    const indices = nodeIndices(grid, node);
    let count = 0;
    for (let axis = 0; axis < grid.dimension; axis++) {
      const [first, last] = stencilRange(indices[axis], grid.cells[axis], order);
      const behind = indices[axis] - first;
      const stencils = last - first === order ? central : shifted;
      const h = grid.spacing[axis];
      const slope = drift ? drift[axis][node] / h : 0;
      const curvature = diffusion[node] / (h * h);
      for (let k = 0; k <= last - first; k++) {
        if (k === behind) continue;
        columns[count] = node + (k - behind) * grid.strides[axis];
        weights[count++] = slope * stencils[0][behind].weights[k] - curvature * stencils[1][behind].weights[k];
      }
    }
    return { node, count, columns, weights, rowSum: reaction ? reaction[node] : 0 };
  };
}
