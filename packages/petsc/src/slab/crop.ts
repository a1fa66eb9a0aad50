import type { Solution } from "@jumpgrid/core";
import type { Crossing, Layout } from "@jumpgrid/geometry";
import { gridOfLayers, type Layers, layerSize, range } from "./layers.js";
import type { Window } from "./window.js";

/** The nodes of a window that make up some consecutive layers of the whole grid. */
function nodesOf(window: Window, [from, to]: Layers): [first: number, end: number] {
  const size = layerSize(window.whole);
  const first = window.layers[window.whole.dimension - 1].indexOf(from) * size;
  return [first, first + (to - from) * size];
}

/** A solution on a window, cut down to some layers. Between the nodes it still draws on the whole window. */
export function cropSolution(window: Window, solution: Solution, layers: Layers): Solution {
  const nodes = nodesOf(window, layers);
  const { problem } = solution;
  const periodic = problem.periodic?.with(problem.dimension - 1, false);
  return {
    problem: nodes[1] - nodes[0] === window.whole.size ? problem : { ...problem, periodic },
    grid: gridOfLayers(window.whole, range(layers)),
    values: solution.values.subarray(...nodes),
    regions: solution.regions.subarray(...nodes),
    gradients: () => solution.gradients().map((component) => component.subarray(...nodes)),
    fluxes: () => solution.fluxes().map((component) => component.subarray(...nodes)),
    at: (point, region) => solution.at(point, region),
  };
}

export function cropLayout(window: Window, layout: Layout, layers: Layers): Layout {
  const [first, end] = nodesOf(window, layers);
  const grid = gridOfLayers(window.whole, range(layers));
  const crossings = new Map<number, Crossing[]>();
  for (const [node, all] of layout.crossings) {
    const kept = all.filter(({ axis }) => node >= first && node + grid.strides[axis] < end);
    if (kept.length > 0)
      crossings.set(
        node - first,
        kept.map((crossing) => ({ ...crossing, node: node - first })),
      );
  }
  return { grid, regions: layout.regions.subarray(first, end), cuts: layout.cuts.subarray(first, end), crossings };
}
