import type { Dimension, Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { AXES, type RegularScheme } from "../assembly/regular-scheme.js";

/** Central differences with the diffusion at the midpoints of the edges: Li and Ito's (3.10), Deng, Ito and Li's (27). */
export function fluxForm(dimension: Dimension): RegularScheme {
  const directions = AXES.slice(0, dimension);
  return {
    directions,
    conductances: (problem, layout) => directions.map((_, axis) => conductancesAlong(axis, problem, layout)),
  };
}

function conductancesAlong(axis: number, problem: Problem, { grid, regions }: Layout): Float64Array {
  const [stride, spacing] = [grid.strides[axis], grid.spacing[axis]];
  const [xs, ys, zs] = grid.coordinates.map((nodes, along) =>
    along === axis ? nodes.slice(1).map((end) => end - spacing / 2) : nodes,
  );
  const conductances = new Float64Array(grid.size);
  for (let k = 0; k < zs.length; k++) {
    for (let j = 0; j < ys.length; j++) {
      const start = j * grid.strides[1] + k * grid.strides[2];
      const line = conductances.subarray(start, start + xs.length);
      for (let from = 0, to = 0; from < xs.length; from = to = Math.max(to, from + 1)) {
        const region = regions[start + from];
        while (to < xs.length && regions[start + to] === region && regions[start + to + stride] === region) to++;
        if (to > from) problem.regions[region].material.diffusion.line(line, xs, from, to, ys[j], zs[k]);
      }
      for (let i = 0; i < line.length; i++) line[i] /= spacing ** 2;
    }
  }
  return conductances;
}
