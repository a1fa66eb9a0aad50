import {
  constantField,
  defineMethod,
  type Feature,
  type Method,
  missingFeatures,
  type Problem,
  type Scheme,
} from "@jumpgrid/core";
import { poissonMemory } from "@jumpgrid/fft";
import type { AugmentedOptions, Recipe } from "../schur/api.js";
import { AUGMENTED_OPTIONS, discretizeAugmented } from "../schur/discretize.js";
import { augmentedMemory } from "../schur/memory.js";
import { poissonBulk } from "./poisson-bulk.js";

const NAME = "iim-fast";
const FEATURES: readonly Feature[] = ["domain", "neumann", "fluxWeights"];
/** Two ways to write one ratio differ by rounding. */
const ROUNDING = 1e-13;

/**
 * The fast immersed interface method of Deng, Ito and Li (2003). With [∂u/∂n] as one more unknown on the surface, the
 * equation over its diffusion is the plain 7-point Laplacian with a corrected right side. GMRES finds that unknown from
 * the flux condition, or from the boundary condition of a curved domain, with one fast Poisson solve for each step.
 */
export const iimFast: Method<AugmentedOptions> = defineMethod(
  { id: NAME, orders: [2], defaultOrder: 2, options: AUGMENTED_OPTIONS },
  scheme,
);

const RECIPE: Recipe = {
  name: NAME,
  expandAt: "projections",
  // The weights of least norm on the 50 nearest nodes, (65)-(67).
  fit: { least: 50, most: 50, weight: () => 1 },
  filler: (problem) => ({
    diffusion: constantField(1),
    reaction: constantField(reactionRatios(problem)[0]),
    source: constantField(0),
  }),
  bulk: poissonBulk,
};

function scheme(_order: number, { balance }: AugmentedOptions): Scheme {
  return {
    name: NAME,
    order: 2,
    summary: "3D interfaces between constant diffusions, and curved domains, by FFT and GMRES on the surface",
    abilities: {
      dimensions: [3],
      variableDiffusion: false,
      // Only one that is the same multiple of the diffusion everywhere.
      reaction: false,
      jumps: true,
      features: FEATURES,
      domainFeatures: ["robin"],
      contrast: balance === false ? 10 : 1e9,
      interfaceOrder: 2,
      exactDegree: 0,
    },
    obstacles,
    memory: (cells) => augmentedMemory(cells) + poissonMemory(cells),
    discretize: (problem, grid, monitor) => discretizeAugmented({ ...RECIPE, balance }, problem, grid, monitor),
  };
}

/** NaN for a region in which either varies. */
function reactionRatios({ regions }: Problem): number[] {
  return regions.map(({ material }) => (material.reaction.constant ?? NaN) / (material.diffusion.constant ?? NaN));
}

function obstacles(problem: Problem): string[] {
  const reasons = missingFeatures(NAME, problem.domain ? [...FEATURES, "robin"] : FEATURES, problem);
  if (problem.dimension !== 3) reasons.push(`${NAME} works only in 3D`);
  const ratios = reactionRatios(problem);
  if (problem.regions.some(({ material }) => material.diffusion.constant === undefined)) {
    reasons.push(`${NAME} needs a diffusion that is a constant number in each region`);
  } else if (!ratios.every((ratio) => Math.abs(ratio - ratios[0]) <= ROUNDING * Math.abs(ratio))) {
    reasons.push(`${NAME} needs a reaction that is the same constant multiple of the diffusion in every region`);
  }
  return reasons;
}
