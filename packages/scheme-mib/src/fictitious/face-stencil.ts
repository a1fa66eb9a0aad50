import { indexAlong, InputError, nodeIndices, pointOf } from "@jumpgrid/core";
import type { StencilTerm, Workspace } from "@jumpgrid/kernels";
import type { Unknowns } from "@jumpgrid/space";
import { centralStencil } from "./central-stencil.js";
import type { Fallbacks } from "./fallbacks.js";
import type { Stencil } from "./stencil.js";

/**
 * The conservative difference of order 2, with the node's own β continued to the centres of its cell's faces:
 * (48) of Zhou et al., and (12)-(14) of Cao et al. divided by the cell's volume.
 */
export function faceStencil(unknowns: Unknowns, fallbacks: Fallbacks): Stencil {
  const { grid, regions } = unknowns.layout;
  const { spacing, strides, coordinates } = grid;
  const diffusions = unknowns.problem.regions.map(({ material }) => material.diffusion);
  if (diffusions.every(({ constant }) => constant !== undefined)) return centralStencil(unknowns, 2);
  const gradient = new Float64Array(3);

  const atFace = (node: number, axis: number, step: number): number => {
    const diffusion = diffusions[regions[node]];
    const point = pointOf(grid, node);
    const next = indexAlong(grid, node, axis) + step;
    if (next >= 0 && next <= grid.cells[axis]) {
      const [x, y, z] = point.with(axis, (point[axis] + coordinates[axis][next]) / 2);
      try {
        return diffusion.at(x, y, z);
      } catch (error) {
        if (!(error instanceof InputError) || regions[node + step * strides[axis]] === regions[node]) throw error;
        fallbacks.add("extrapolatedDiffusions", node);
      }
    }
    // Extrapolating log β keeps it positive.
    const beta = diffusion.at(...point);
    diffusion.gradient(gradient, ...point);
    return beta * Math.exp(Math.max(-1, Math.min(1, (step * spacing[axis] * gradient[axis]) / (2 * beta))));
  };

  const termsAlong = (axis: number, workspace: Workspace, runs: readonly number[]): StencilTerm[] => {
    // Entry i is the face before node i, and so entry i + stride is the face after it.
    const faces = workspace.vector(grid.size + strides[axis]);
    const middles = coordinates[axis].map((x, i, xs) => (i > 0 ? (xs[i - 1] + x) / 2 : x));
    const [xs, ys, zs] = coordinates.with(axis, middles);
    const line = new Float64Array(xs.length);
    for (let run = 0; run < runs.length; run += 2) {
      const [first, length] = [runs[run], runs[run + 1] - runs[run]];
      for (const start of [first, first + strides[axis]]) {
        const [i, j, k] = nodeIndices(grid, start);
        diffusions[regions[first]].line(line, xs, i, i + length, ys[j], zs[k]);
        faces.set(line.subarray(i, i + length), start);
      }
    }
    return [-1, 1].map((step) => ({
      offsets: [step * strides[axis]],
      weights: [-1 / spacing[axis] ** 2],
      coefficient: step < 0 ? faces : faces.subarray(strides[axis]),
    }));
  };

  return {
    arm: (node, axis, step) => [-atFace(node, axis, step) / spacing[axis] ** 2],
    terms: (workspace, runs) => [0, 1, 2].slice(0, grid.dimension).flatMap((axis) => termsAlong(axis, workspace, runs)),
  };
}
