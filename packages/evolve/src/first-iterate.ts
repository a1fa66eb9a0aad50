import { constantField, type Field, InputError, multiplyFields, type Problem, withMaterials } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { nodalValues } from "@jumpgrid/relations";
import type { LinearSolves } from "./linear-solves.js";
import { type Fluxes, linearize, sampleFluxes, type Space, whereDefined } from "./linearize.js";
import { combine, type State } from "./state.js";

/** Diffusion answers a source f with about f·L²/(8β), and convection with f·L/speed. */
const EVEN_PECLET = 8;
const MOST_HALVINGS = 60;
const TAME_CELL_PECLET = 10;
const DIFFUSION_RATIO = 4;

/**
 * Where a stationary iteration starts. With the flux linearised about 0 there may be no convection, and the response to
 * the source is then too large by the Péclet number. So only the share of it is taken that its own speed would allow.
 */
export async function firstIterate(
  problem: Problem,
  fluxes: Fluxes,
  space: Space,
  solves: LinearSolves,
): Promise<State> {
  const zeros = new Float64Array(space.layout.grid.size);
  const linear = whereDefined(() => linearize(problem, fluxes, space, zeros, false)) ?? problem;
  const driven = await solves.solve(linear, { operator: 0 });
  if (driven.solution.floating) {
    throw new InputError(
      "convectiveFlux depends on the level of u, which nothing fixes: add a Dirichlet or Robin condition, or a reaction",
    );
  }
  const rest = whereDefined(() => sampleFluxes(space.layout, fluxes, zeros).speed);
  const lengths = problem.box.map(([low, high]) => high - low);
  const allows = (share: number, { values }: State): boolean => {
    const speed = whereDefined(() => sampleFluxes(space.layout, fluxes, values).speed);
    return speed !== undefined && share * peclet(problem, space.layout, lengths, speed, rest) <= EVEN_PECLET;
  };
  if (allows(1, driven)) return driven;

  const idle = await solves.solve(
    withMaterials(linear, () => ({ source: constantField(0) })),
    { operator: 0 },
  );
  for (let halvings = 1; halvings <= MOST_HALVINGS; halvings++) {
    const share = 2 ** -halvings;
    const blend = combine([share, 1 - share], [driven, idle]);
    if (allows(share, blend)) return blend;
  }
  return idle;
}

/**
 * Problems with more diffusion that lead to this one, from one whose layers the grid resolves. Where convection
 * dominates each cell, no iteration finds its way from a rough guess.
 */
export function smootherProblems(problem: Problem, fluxes: Fluxes, layout: Layout, guess: State): Problem[] {
  const { speed } = sampleFluxes(layout, fluxes, guess.values);
  const cellPeclet = peclet(problem, layout, layout.grid.spacing, speed);
  if (cellPeclet <= TAME_CELL_PECLET) return [];
  const levels = Math.ceil(Math.log(cellPeclet / 2) / Math.log(DIFFUSION_RATIO));
  return Array.from({ length: levels }, (_, level) => {
    const scale = (field: Field): Field => multiplyFields(field, DIFFUSION_RATIO ** (levels - level));
    return withMaterials(problem, ({ diffusion, diffusionMatrix }) => ({
      diffusion: scale(diffusion),
      diffusionMatrix: diffusionMatrix?.map((row) => row.map(scale)),
    }));
  });
}

/** The largest Péclet number over a length for each axis, of the speed beyond that at rest. */
function peclet(
  { regions }: Problem,
  layout: Layout,
  lengths: readonly number[],
  speed: readonly Float64Array[],
  rest?: readonly Float64Array[],
): number {
  const diffusion = nodalValues(
    layout,
    regions.map(({ material }) => material.diffusion),
  );
  let largest = 0;
  for (const [axis, along] of speed.entries()) {
    for (let node = 0; node < along.length; node++) {
      const ratio = ((Math.abs(along[node]) - Math.abs(rest?.[axis][node] ?? 0)) * lengths[axis]) / diffusion[node];
      if (ratio > largest) largest = ratio;
    }
  }
  return largest;
}
