import { once, type Problem, type Sample, type Solution } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { nodalValues, reconstruct } from "@jumpgrid/relations";
import type { Pair } from "../taylor/series.js";
import type { Design } from "./design.js";
import type { NodeSet } from "./node-set.js";
import { PaperGradients } from "./paper-gradients.js";

export interface Setting {
  readonly problem: Problem;
  readonly layout: Layout;
  readonly order: number;
  readonly design: Design;
  readonly nodes: NodeSet;
  /** The values at the box's nodes. */
  readonly known: ReadonlyMap<number, number>;
}

/** Within this many cells of a node or a base point, a point is taken to be there. */
export const SAME_PLACE = 1e-10;

/** Gradients come from the paper's formulas where it has them. No array over the box is made until it is asked for. */
export function compactSolution(setting: Setting, x: Float64Array): Solution {
  const { problem, layout, order, design, nodes } = setting;
  const { grid, regions } = layout;
  const values = once(() => onGrid(setting, x));
  const fitted = once(() => reconstruct(problem, layout, values(), order));
  const formulas = once(() => new PaperGradients(problem, layout, design, values()));
  const gradients = once(() => {
    const slopes = fitted().gradients();
    for (const run of nodes.runs) {
      const [alongX, alongY] = slopes.map((slope) => slope.subarray(run.j * grid.nodes[0] + run.from));
      formulas().write(run, alongX, alongY);
    }
    return slopes;
  });
  const fluxes = once(() => {
    const fields = problem.regions.map(({ material }) => material.diffusion);
    const diffusion = nodalValues(layout, fields);
    return gradients().map((slopes) => slopes.map((slope, node) => diffusion[node] * slope));
  });

  function atNode(point: readonly number[], sample: Sample): { value: number; gradient: Pair } | undefined {
    const place = point.map((coordinate, axis) => (coordinate - grid.coordinates[axis][0]) / grid.spacing[axis]);
    const [i, j] = place.map(Math.round);
    const node = i + j * grid.nodes[0];
    if (Math.hypot(place[0] - i, place[1] - j) > SAME_PLACE || regions[node] !== sample.region) return undefined;
    const [alongX, alongY] = sample.gradient.map((slope) => Float64Array.of(slope));
    if (nodes.members[nodes.positionOf(i, j)]) formulas().write({ from: i, to: i + 1, j }, alongX, alongY);
    return { value: values()[node], gradient: [alongX[0], alongY[0]] };
  }

  return {
    problem,
    grid,
    regions,
    get values() {
      return values();
    },
    gradients,
    fluxes,
    at(point, side) {
      const sample = fitted().at(point, side);
      const own = design.boundarySample?.(point, values()) ?? atNode(point, sample);
      if (!own) return sample;
      const diffusion = problem.regions[sample.region].material.diffusion.at(point[0], point[1], 0);
      const flux = own.gradient.map((slope) => diffusion * slope);
      return { region: sample.region, value: own.value, gradient: [...own.gradient], flux };
    },
  };
}

function onGrid({ layout: { grid }, nodes, known }: Setting, x: Float64Array): Float64Array {
  const values = new Float64Array(grid.size).fill(NaN);
  for (const { from, to, j, position } of nodes.runs) {
    values.set(x.subarray(position, position + to - from), from + j * grid.nodes[0]);
  }
  for (const [node, value] of known) values[node] = value;
  return values;
}
