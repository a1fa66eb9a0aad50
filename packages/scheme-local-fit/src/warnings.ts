import { type Grid, nodeIndices, placeOf } from "@jumpgrid/core";
import type { Unknowns } from "@jumpgrid/space";
import type { Coefficients } from "./coefficients.js";

/** Above this cell Péclet number central differences oscillate at a layer. */
const LARGEST_PECLET = 2;
/** The wave number times the cell width, at four cells a wavelength. */
const LARGEST_PHASE = Math.PI / 2;

/** In cells; a body this wide has a field that polynomials can follow. */
const RESOLVED_WIDTH = 8;

function refined({ cells, dimension }: Grid, factor: number): string {
  return cells
    .slice(0, dimension)
    .map((count) => Math.ceil(factor * count))
    .join("x");
}

/** Says where fits had to lower their degree. A full fit needs a feature some three cells wide. */
export function geometryWarnings({ layout: { grid, crossings } }: Unknowns, lowered: readonly number[]): string[] {
  if (lowered.length === 0) return [];
  const centre = nodeIndices(grid, lowered[0]);
  let width = Infinity;
  for (let axis = 0; axis < grid.dimension; axis++) {
    const cuts = [-2, -1, 0, 1]
      .filter((step) => centre[axis] + step >= 0 && centre[axis] + step < grid.cells[axis])
      .flatMap((step) =>
        (crossings.get(lowered[0] + step * grid.strides[axis]) ?? [])
          .filter((crossing) => crossing.axis === axis)
          .map(({ fraction }) => step + fraction),
      );
    for (let k = 1; k < cuts.length; k++) width = Math.min(width, cuts[k] - cuts[k - 1]);
  }
  const factor = Math.min(Math.max(3 / width, 2), 16);
  return [
    `the grid does not resolve the geometry near ${placeOf(grid, lowered[0])}, so ${lowered.length} ` +
      `${lowered.length === 1 ? "node has" : "nodes have"} a lower order; try ${refined(grid, factor)} cells`,
  ];
}

/** Says where the smallest of the bodies is whose surrounding field the grid cannot resolve. */
export function speckWarnings(grid: Grid, specks: ReadonlyMap<number, number>): string[] {
  if (specks.size === 0) return [];
  const [node, nodes] = [...specks].reduce((least, speck) => (speck[1] < least[1] ? speck : least));
  const others = specks.size > 1 ? ` (the smallest of ${specks.size})` : "";
  return [
    `the grid does not resolve a body near ${placeOf(grid, node)}${others}: it holds ${nodes} ` +
      `${nodes === 1 ? "node" : "nodes"}, so the field round it may be far off; ` +
      `try ${refined(grid, RESOLVED_WIDTH / nodes ** (1 / grid.dimension))} cells, or finite-volume`,
  ];
}

/** Says where convection or a wave is too strong for the grid. */
export function coefficientWarnings(unknowns: Unknowns, { terms, reaction }: Coefficients): string[] {
  const { grid } = unknowns.layout;
  const convects = unknowns.problem.regions.some(({ material }) => material.velocity);
  const peclet = { value: LARGEST_PECLET, node: -1 };
  const phase = { value: LARGEST_PHASE, node: -1 };
  for (let axis = 0; axis < grid.dimension && (convects || reaction); axis++) {
    const valuesOf = (...axes: number[]): Float64Array | undefined =>
      terms.find(({ derivatives }) => derivatives.some((derivative) => derivative.join() === axes.join()))?.values;
    const [diffusion, drift, h] = [valuesOf(axis, axis)!, convects ? valuesOf(axis) : undefined, grid.spacing[axis]];
    for (const { from, to, node, position } of unknowns.runs) {
      for (let step = 0, at = position; step < to - from; step++, at++) {
        if (!(diffusion[at] > 0)) continue;
        const local = drift ? (Math.abs(drift[at]) * h) / diffusion[at] : 0;
        if (local > peclet.value) Object.assign(peclet, { value: local, node: node + step });
        const angle = reaction && reaction[at] < 0 ? h * Math.sqrt(-reaction[at] / diffusion[at]) : 0;
        if (angle > phase.value) Object.assign(phase, { value: angle, node: node + step });
      }
    }
  }
  const warnings: string[] = [];
  if (peclet.node >= 0) {
    warnings.push(
      `convection dominates: the cell Péclet number is ${Number(peclet.value.toPrecision(3))} near ` +
        `${placeOf(grid, peclet.node)}, so the solution oscillates if it has thin layers; ` +
        `use ${refined(grid, peclet.value / LARGEST_PECLET)} cells, or finite-volume, which is monotone`,
    );
  }
  if (phase.node >= 0) {
    warnings.push(
      `the grid has only ${((2 * Math.PI) / phase.value).toPrecision(2)} cells a wavelength near ` +
        `${placeOf(grid, phase.node)}; use at least ${refined(grid, (2 * phase.value) / LARGEST_PHASE)} cells`,
    );
  }
  return warnings;
}
