import { pointOf } from "@jumpgrid/core";
import type { StencilTerm } from "@jumpgrid/kernels";
import { lineStencils } from "@jumpgrid/linalg";
import type { Unknowns } from "@jumpgrid/space";
import { sampled, type Stencil } from "./stencil.js";

/** −β·Δu − ∇β·∇u by central differences of any even order. */
export function centralStencil(unknowns: Unknowns, order: number): Stencil {
  const { grid, regions } = unknowns.layout;
  const { dimension, spacing, strides } = grid;
  const diffusions = unknowns.problem.regions.map(({ material }) => material.diffusion);
  const reach = order / 2;
  const [first, second] = [1, 2].map((d) => lineStencils(order + 1, d)[reach].weights.slice(reach + 1));
  const gradient = new Float64Array(3);
  let [latest, beta] = [-1, 0];
  const moveTo = (node: number): void => {
    if (node === latest) return;
    const diffusion = diffusions[regions[(latest = node)]];
    beta = diffusion.constant ?? diffusion.at(...pointOf(grid, node));
    if (diffusion.constant === undefined) diffusion.gradient(gradient, ...pointOf(grid, node));
    else gradient.fill(0);
  };
  const offsetsAlong = (axis: number): number[] =>
    [-1, 1].flatMap((step) => first.map((_, k) => step * (k + 1) * strides[axis]));

  return {
    arm(node, axis, step) {
      moveTo(node);
      const h = spacing[axis];
      return second.map((weight, k) => -((beta * weight) / h + step * gradient[axis] * first[k]) / h);
    },
    terms(workspace, runs) {
      const axes = [0, 1, 2].slice(0, dimension);
      const laplacian: StencilTerm = {
        offsets: axes.flatMap(offsetsAlong),
        weights: axes.flatMap((axis) => [...second, ...second].map((weight) => -weight / spacing[axis] ** 2)),
        coefficient: sampled(unknowns, diffusions, workspace),
      };
      if (diffusions.every(({ constant }) => constant !== undefined)) return [laplacian];
      const drifts = axes.map((axis) => ({
        offsets: offsetsAlong(axis),
        weights: [-1, 1].flatMap((step) => first.map((weight) => (-step * weight) / spacing[axis])),
        coefficient: workspace.vector(grid.size),
      }));
      for (let run = 0; run < runs.length; run += 2) {
        for (let node = runs[run]; node < runs[run + 1]; node++) {
          moveTo(node);
          for (let axis = 0; axis < dimension; axis++) drifts[axis].coefficient[node] = gradient[axis];
        }
      }
      return [laplacian, ...drifts];
    },
  };
}
