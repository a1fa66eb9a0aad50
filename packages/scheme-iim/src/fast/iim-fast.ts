import type { Method, Problem } from "@jumpgrid/core";
import { poissonMemory } from "@jumpgrid/fft";
import type { AugmentedOptions } from "../schur/api.js";
import { augmentedMethod } from "../schur/method.js";
import { poissonBulk } from "./poisson-bulk.js";

const NAME = "iim-fast";
/** Two ways to write one ratio differ by rounding. */
const ROUNDING = 1e-13;

/**
 * The fast immersed interface method of Deng, Ito and Li (2003). With [∂u/∂n] as one more unknown on the surface, the
 * equation over its diffusion is the plain 7-point Laplacian with a corrected right side. GMRES finds that unknown from
 * the flux condition, or from the boundary condition of a curved domain, with one fast Poisson solve for each step.
 */
export const iimFast: Method<AugmentedOptions> = augmentedMethod({
  name: NAME,
  summary: "3D interfaces between constant diffusions, and curved domains, by FFT and GMRES on the surface",
  // It takes only a reaction that is the same multiple of the diffusion everywhere.
  abilities: { dimensions: [3], variableDiffusion: false, reaction: false, usesTransforms: true },
  obstacles,
  expandAt: "projections",
  // The weights of least norm on the 50 nearest nodes, (65)-(67).
  fit: () => ({ least: 50, most: 50, weight: () => 1 }),
  reactionBeyond: (problem) => reactionRatios(problem)[0],
  bulk: poissonBulk,
  bulkMemory: (cells) => poissonMemory(cells),
});

/** NaN for a region in which either varies. */
function reactionRatios({ regions }: Problem): number[] {
  return regions.map(({ material }) => (material.reaction.constant ?? NaN) / (material.diffusion.constant ?? NaN));
}

function obstacles(problem: Problem): string[] {
  const reasons = problem.dimension === 3 ? [] : [`${NAME} works only in 3D`];
  const ratios = reactionRatios(problem);
  if (problem.regions.some(({ material }) => material.diffusion.constant === undefined)) {
    reasons.push(`${NAME} needs a diffusion that is a constant number in each region`);
  } else if (!ratios.every((ratio) => Math.abs(ratio - ratios[0]) <= ROUNDING * Math.abs(ratio))) {
    reasons.push(`${NAME} needs a reaction that is the same constant multiple of the diffusion in every region`);
  }
  return reasons;
}
