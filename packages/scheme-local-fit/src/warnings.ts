import { type Grid, nodeIndices, type Notice, pointOf } from "@jumpgrid/core";
import type { Unknowns } from "@jumpgrid/space";
import type { Coefficients } from "./coefficients.js";
import { LARGEST_PECLET, LARGEST_PHASE, RESOLVED_BODY_WIDTH, RESOLVED_FEATURE_WIDTH } from "./constants.js";

/** A notice's place, and a grid that is finer by some factor. */
function advice(grid: Grid, node: number, factor: number): Pick<Notice, "at" | "cells"> {
  return {
    at: pointOf(grid, node).slice(0, grid.dimension),
    cells: grid.cells.slice(0, grid.dimension).map((count) => Math.ceil(factor * count)),
  };
}

/** Says where fits had to lower their degree. */
export function geometryNotices({ layout: { grid, crossings } }: Unknowns, lowered: readonly number[]): Notice[] {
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
  const factor = Math.min(Math.max(RESOLVED_FEATURE_WIDTH / width, 2), 16);
  const wording =
    "the grid does not resolve the geometry near {at}, so {count} {count|node has|nodes have} a lower order; " +
    "try {cells} cells";
  return [
    { code: "unresolved-geometry", wording, ...advice(grid, lowered[0], factor), figures: { count: lowered.length } },
  ];
}

/** Says where the smallest of the bodies is whose surrounding field the grid cannot resolve. */
export function smallBodyNotices(grid: Grid, bodies: ReadonlyMap<number, number>): Notice[] {
  if (bodies.size === 0) return [];
  const [node, nodes] = [...bodies].reduce((least, body) => (body[1] < least[1] ? body : least));
  const wording =
    `the grid does not resolve a body near {at}${bodies.size > 1 ? " (the smallest of {count})" : ""}: ` +
    "it holds {nodes} {nodes|node|nodes}, so the field round it may be far off; try {cells} cells, or finite-volume";
  const factor = RESOLVED_BODY_WIDTH / nodes ** (1 / grid.dimension);
  return [{ code: "unresolved-body", wording, ...advice(grid, node, factor), figures: { count: bodies.size, nodes } }];
}

/** Says where convection or a wave is too strong for the grid. */
export function coefficientNotices(unknowns: Unknowns, { terms, reaction }: Coefficients): Notice[] {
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
        const local = drift ? (Math.abs(drift[at]) * h) / (2 * diffusion[at]) : 0;
        if (local > peclet.value) Object.assign(peclet, { value: local, node: node + step });
        const angle = reaction && reaction[at] < 0 ? h * Math.sqrt(-reaction[at] / diffusion[at]) : 0;
        if (angle > phase.value) Object.assign(phase, { value: angle, node: node + step });
      }
    }
  }
  const notices: Notice[] = [];
  if (peclet.node >= 0) {
    notices.push({
      code: "convection-dominates",
      wording:
        "convection dominates: the cell Péclet number is {peclet} near {at}, so the solution oscillates if it has " +
        "thin layers; use {cells} cells, or finite-volume, which is monotone",
      ...advice(grid, peclet.node, peclet.value / LARGEST_PECLET),
      figures: { peclet: peclet.value },
    });
  }
  if (phase.node >= 0) {
    notices.push({
      code: "unresolved-wave",
      wording: "the grid has only {cellsPerWavelength:2} cells a wavelength near {at}; use at least {cells} cells",
      ...advice(grid, phase.node, (2 * phase.value) / LARGEST_PHASE),
      figures: { cellsPerWavelength: (2 * Math.PI) / phase.value },
    });
  }
  return notices;
}
