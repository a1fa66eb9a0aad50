import type { Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import type { Workspace } from "@jumpgrid/kernels";
import { forEachInnerLine, sampleByRegion } from "@jumpgrid/relations";

/** The equation as −diffusion·Δu + drift·∇u + reaction·u = source, at the nodes off the box. */
export interface Coefficients {
  readonly diffusion: Float64Array;
  /** −∇β for each axis, unless every diffusion is constant. */
  readonly drift?: Float64Array[];
  readonly reaction?: Float64Array;
  readonly source: Float64Array;
}

export function sampleCoefficients(problem: Problem, layout: Layout, workspace: Workspace): Coefficients {
  const { grid, regions } = layout;
  const materials = problem.regions.map(({ material }) => material);
  const fields = materials.map((material) => material.diffusion);
  const sample = (key: "diffusion" | "reaction" | "source"): Float64Array => {
    const values = workspace.vector(grid.size);
    const data = materials.map((material) => material[key]);
    sampleByRegion(layout, data, values);
    return values;
  };
  const sampleDrift = (): Float64Array[] => {
    const drift = problem.box.map(() => workspace.vector(grid.size));
    const gradient = new Float64Array(3);
    const [xs, ys, zs] = grid.coordinates;
    forEachInnerLine(grid, (start, j, k) => {
      for (let i = 1, node = start + 1; i < grid.cells[0]; i++, node++) {
        const field = fields[regions[node]];
        if (field.constant !== undefined) continue;
        field.gradient(gradient, xs[i], ys[j], zs[k]);
        for (let axis = 0; axis < drift.length; axis++) drift[axis][node] = -gradient[axis];
      }
    });
    return drift;
  };
  return {
    diffusion: sample("diffusion"),
    drift: fields.some(({ constant }) => constant === undefined) ? sampleDrift() : undefined,
    reaction: materials.some(({ reaction }) => reaction.constant !== 0) ? sample("reaction") : undefined,
    source: sample("source"),
  };
}
