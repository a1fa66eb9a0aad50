import type { Dimension, Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { atMidpoints, AXES, type RegularScheme } from "../assembly/regular-scheme.js";

/** Central differences with the diffusion at the midpoints of the edges: Li and Ito's (3.10), Deng, Ito and Li's (27). */
export function fluxForm(dimension: Dimension): RegularScheme {
  const directions = AXES.slice(0, dimension);
  return {
    directions,
    conductances: (problem, layout) => directions.map((_, axis) => conductancesAlong(axis, problem, layout)),
  };
}

/** An edge that is cut twice counts as whole: the method sees only the regions of its ends. */
function conductancesAlong(axis: number, problem: Problem, layout: Layout): Float64Array {
  const { grid, regions } = layout;
  const stride = grid.strides[axis];
  const diffusions = problem.regions.map(({ material }) => material.diffusion);
  const conductances = atMidpoints(layout, diffusions, axis, (node) => regions[node] === regions[node + stride]);
  for (let node = 0; node < grid.size; node++) conductances[node] /= grid.spacing[axis] ** 2;
  return conductances;
}
