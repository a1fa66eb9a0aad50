// How well a grid resolves the lower-order terms: the layers that convection makes, and the waves of a negative reaction.
import { coordinatesOf, type Grid, type Notice } from "@jumpgrid/core";
import { diffusionAlong, modulusSampler } from "./network/coefficients.js";
import { forEachStretch } from "./sample-unknowns.js";
import type { Unknowns } from "./unknowns.js";

/** Above this cell Péclet number central differences oscillate at a layer. */
const LARGEST_PECLET = 1;
/** The phase of a wave across one cell, at four cells a wavelength. */
const LARGEST_PHASE = Math.PI / 2;

/** The largest value of something over the unknowns, and the node that has it; 0 and −1 if it is nowhere positive. */
export interface Peak {
  value: number;
  node: number;
}

export interface Resolution {
  /** The cell Péclet number |v|·h/2β, along any axis. */
  readonly peclet: Peak;
  /** For each axis, the phase k·h of a wave across one cell, where k² = −reaction/β. */
  readonly phases: readonly Peak[];
}

/** Samples the coefficients at the unknowns. It costs nothing without a velocity or a reaction that may be negative. */
export function measureResolution(unknowns: Unknowns): Resolution {
  const { problem, layout } = unknowns;
  const { spacing, coordinates } = layout.grid;
  const peclet: Peak = { value: 0, node: -1 };
  const phases = problem.box.map((): Peak => ({ value: 0, node: -1 }));
  const materials = problem.regions.map(({ material }) => material);
  const mayWave = materials.map(({ reaction }) => (reaction.constant ?? -1) < 0);
  if (!mayWave.includes(true) && materials.every(({ velocity }) => !velocity)) return { peclet, phases };

  const [xs, ys, zs] = coordinates;
  const sampleModulus = modulusSampler(xs);
  const [reactions, diffusions, speeds] = [0, 1, 2].map(() => new Float64Array(xs.length));
  forEachStretch(unknowns, (run, region, from, to) => {
    const material = materials[region];
    const [y, z, start] = [ys[run.j], zs[run.k], run.node - run.from];
    if (mayWave[region]) material.reaction.line(reactions, xs, from, to, y, z);
    const hasWave = mayWave[region] && reactions.subarray(from, to).some((reaction) => reaction < 0);
    if (!hasWave && !material.velocity) return;
    for (const [axis, phase] of phases.entries()) {
      const h = spacing[axis];
      if (axis === 0 || material.diffusionMatrix) {
        sampleModulus(diffusionAlong(material, axis), 1, diffusions, 0, from, to, y, z);
      }
      if (material.velocity) {
        sampleModulus(material.velocity[axis], 1, speeds, 0, from, to, y, z);
        for (let i = from; i < to; i++) raise(peclet, (speeds[i] * h) / (2 * diffusions[i]), start + i);
      }
      if (!hasWave) continue;
      for (let i = from; i < to; i++) {
        if (reactions[i] < 0) raise(phase, h * Math.sqrt(-reactions[i] / diffusions[i]), start + i);
      }
    }
  });
  return { peclet, phases };
}

/** An infinite value comes of a diffusion that vanishes at the node, and is passed over. */
function raise(peak: Peak, value: number, node: number): void {
  if (!(value > peak.value && value < Infinity)) return;
  peak.value = value;
  peak.node = node;
}

/** The cells of a grid that is finer by some factor, for a notice. */
export function refinedCells({ cells, dimension }: Grid, factor: number): number[] {
  return cells.slice(0, dimension).map((count) => Math.ceil(factor * count));
}

/** For central differences: the notices "convection-dominates" and "unresolved-wave", where they apply. */
export function resolutionNotices(unknowns: Unknowns): Notice[] {
  const { grid } = unknowns.layout;
  const { peclet, phases } = measureResolution(unknowns);
  const phase = phases.reduce((most, other) => (other.value > most.value ? other : most));
  const notices: Notice[] = [];
  if (peclet.value > LARGEST_PECLET) {
    notices.push({
      code: "convection-dominates",
      wording:
        "convection dominates: the cell Péclet number is {peclet} near {at}, so the solution oscillates if it has " +
        "thin layers; use {cells} cells, or finite-volume, which is monotone",
      at: coordinatesOf(grid, peclet.node),
      cells: refinedCells(grid, peclet.value / LARGEST_PECLET),
      figures: { peclet: peclet.value },
    });
  }
  if (phase.value > LARGEST_PHASE) {
    notices.push({
      code: "unresolved-wave",
      wording: "the grid has only {perWavelength:2} cells a wavelength near {at}; use at least {cells} cells",
      at: coordinatesOf(grid, phase.node),
      cells: refinedCells(grid, (2 * phase.value) / LARGEST_PHASE),
      figures: { perWavelength: (2 * Math.PI) / phase.value },
    });
  }
  return notices;
}
