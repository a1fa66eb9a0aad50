import {
  checkPoint,
  InputError,
  type Notice,
  once,
  type Problem,
  regionAt,
  regionIndex,
  type Sample,
  type Solution,
} from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { fluxAt, nodalFluxes, Unknowns } from "@jumpgrid/space";
import { FitSampler } from "./fit-sampler.js";
import { nodalGradients } from "./nodal-gradients.js";

/**
 * Extends nodal values to a solution everywhere: values at the given order, and gradients at worst one lower.
 * Where the grid does not resolve the geometry, a sample may be of lower order, and then has a notice.
 */
export function reconstruct(
  problem: Problem,
  layout: Layout,
  values: Float64Array,
  order: number,
  imaginaryValues?: Float64Array,
): Solution {
  const { grid, regions } = layout;
  const parts = problem.complex ? [values, imaginaryValues ?? new Float64Array(grid.size)] : [values];
  const sampler = once(() => new FitSampler(new Unknowns(problem, layout), parts, order));
  const gradients = once(() => nodalGradients(layout, problem.regions.length, parts, order, sampler));
  const fluxes = once(() => nodalFluxes(problem, layout, gradients()));

  const sample = (part: number, point: readonly number[], side?: number | string): Sample => {
    checkPoint(problem, point);
    const [x, y = 0, z = 0] = point;
    const region = side === undefined ? regionOfPoint(problem, [x, y, z]) : regionIndex(problem, side);
    const { name, material } = problem.regions[region];
    const fitted = sampler().at([x, y, z], region);
    if (!fitted) throw new InputError(`the grid meets no part of region "${name}" near (${point.join(", ")})`);
    const { value, gradient } = fitted.parts[part];
    const both = fitted.parts.map((each) => each.gradient);
    return {
      region,
      value,
      gradient,
      ...(fitted.degree < order && { notices: [loweredSample(point, fitted.degree)] }),
      // A little beyond its region the solution extends smoothly, but the diffusion need not be defined.
      get flux() {
        return fluxAt(material, both, x, y, z)[part];
      },
    };
  };
  const [real, imaginary] = parts.map((partValues, part): Solution => ({
    problem,
    grid,
    values: partValues,
    regions,
    gradients: () => gradients()[part],
    fluxes: () => fluxes()[part],
    at: (point, side) => sample(part, point, side),
  }));
  return imaginary ? { ...real, imaginary } : real;
}

/** A real solution with a scheme's own nodal gradients, and the fluxes that follow from them. */
export function withGradients(solution: Solution, differentiate: () => readonly Float64Array[]): Solution {
  const gradients = once(differentiate);
  return { ...solution, gradients, fluxes: once(() => nodalFluxes(solution.problem, solution, [gradients()])[0]) };
}

function loweredSample(at: readonly number[], degree: number): Notice {
  const wording = "the grid does not resolve the geometry near {at}, so this sample is exact only to degree {degree}";
  return { code: "lowered-order", wording, at: [...at], figures: { degree } };
}

/** A point on the domain's boundary, to rounding, belongs to the region beside it. */
function regionOfPoint(problem: Problem, point: readonly number[]): number {
  const { box, regions } = problem;
  let region = regionAt(problem, point[0], point[1], point[2]);
  for (let corner = 0; region === regions.length && corner < 1 << box.length; corner++) {
    const [x, y = 0, z = 0] = box.map(
      ([low, high], axis) => point[axis] + ((corner >> axis) & 1 ? -1e-12 : 1e-12) * (high - low),
    );
    region = regionAt(problem, x, y, z);
  }
  if (region < regions.length) return region;
  throw new InputError(`the point (${point.slice(0, box.length).join(", ")}) is outside the domain`);
}
