import { InputError, type Problem, regionAt, type Sample, type Solution, suggestion } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { FitSampler } from "./fit-sampler.js";
import { sampleDiffusion } from "./nodal-data.js";
import { nodalGradients } from "./nodal-gradients.js";

/** Extends nodal values to a solution everywhere: values at the given order, and gradients at worst one lower. */
export function reconstruct(problem: Problem, layout: Layout, values: Float64Array, order: number): Solution {
  const { grid, regions } = layout;
  let sampler: FitSampler | undefined;
  let gradients: Float64Array[] | undefined;
  let fluxes: Float64Array[] | undefined;
  const fits = (): FitSampler => (sampler ??= new FitSampler(problem, layout, values, order));
  const nodal = (): Float64Array[] => (gradients ??= nodalGradients(layout, values, order, fits));

  return {
    problem,
    grid,
    values,
    regions,
    gradients: nodal,
    fluxes() {
      if (fluxes) return fluxes;
      const diffusion = sampleDiffusion(problem, layout);
      return (fluxes = nodal().map((component) => component.map((slope, node) => slope * diffusion[node])));
    },
    at(point, side): Sample {
      checkPoint(problem, point);
      const [x, y = 0, z = 0] = point;
      const region = side === undefined ? regionAt(problem, x, y, z) : regionIndex(problem, side);
      const { name, material } = problem.regions[region];
      const sample = fits().at([x, y, z], region);
      if (!sample) throw new InputError(`the grid meets no part of region "${name}" near (${point.join(", ")})`);
      const diffusion = material.diffusion.at(x, y, z);
      return { region, ...sample, flux: sample.gradient.map((slope) => diffusion * slope) };
    },
  };
}

function checkPoint({ box }: Problem, point: readonly number[]): void {
  if (point.length !== box.length) {
    throw new InputError(`the point (${point.join(", ")}) needs ${box.length} coordinates`);
  }
  const inBox = box.every(([low, high], axis) => {
    const rounding = 4 * Number.EPSILON * Math.max(Math.abs(low), Math.abs(high));
    return point[axis] >= low - rounding && point[axis] <= high + rounding;
  });
  if (!inBox) throw new InputError(`the point (${point.join(", ")}) is outside the box`);
}

function regionIndex({ regions }: Problem, side: number | string): number {
  const names = regions.map(({ name }) => name);
  const index = typeof side === "number" ? side : names.indexOf(side);
  if (regions[index] === undefined) {
    throw new InputError(`there is no region "${side}" among ${names.join(", ")}${suggestion(String(side), names)}`);
  }
  return index;
}
