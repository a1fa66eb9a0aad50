import {
  constantField,
  defineMethod,
  type Feature,
  type Method,
  missingFeatures,
  type Problem,
  type Scheme,
} from "@jumpgrid/core";
import type { AugmentedOptions, FitRule, Recipe } from "../schur/api.js";
import { AUGMENTED_OPTIONS, discretizeAugmented } from "../schur/discretize.js";
import { augmentedMemory } from "../schur/memory.js";
import { multigridBulk } from "./multigrid-bulk.js";

const NAME = "iim-augmented";
const FEATURES: readonly Feature[] = ["domain", "neumann", "fluxWeights"];
/** The rows, their matrix, its Galerkin hierarchy and the copies made while that is built. */
const BYTES_PER_NODE = 600;

/**
 * The augmented immersed interface method of Li, Ji and Chen (2017). With [∂u/∂n] as one more unknown on the interface,
 * the equation over its diffusion keeps the 5-point stencil and an M-matrix, whatever the contrast. GMRES finds that
 * unknown from the flux condition. The solution and its gradient on each side are of second order.
 */
export const iimAugmented: Method<AugmentedOptions> = defineMethod(
  { id: NAME, orders: [2], defaultOrder: 2, options: AUGMENTED_OPTIONS },
  scheme,
);

/** The three nearest nodes, (2.11), and in the plane a ball of nodes, (4.23). */
const ON_A_LINE: FitRule = { least: 3, most: 3, weight: () => 1 };
const IN_THE_PLANE: FitRule = {
  least: 9,
  most: Infinity,
  weight: (squaredDistance) => 1 / (1 + squaredDistance),
};

function recipe({ dimension }: Problem): Recipe {
  return {
    name: NAME,
    expandAt: "crossings",
    fit: dimension === 1 ? ON_A_LINE : IN_THE_PLANE,
    filler: () => ({ diffusion: constantField(1), reaction: constantField(0), source: constantField(0) }),
    bulk: multigridBulk,
  };
}

function scheme(_order: number, { balance }: AugmentedOptions): Scheme {
  return {
    name: NAME,
    order: 2,
    summary: "variable coefficients on a 5-point stencil, with second-order gradients on each side of the interface",
    abilities: {
      dimensions: [1, 2],
      variableDiffusion: true,
      reaction: true,
      jumps: true,
      features: FEATURES,
      domainFeatures: ["robin"],
      contrast: balance === false ? 10 : 1e9,
      interfaceOrder: 2,
      exactDegree: 0,
    },
    obstacles: (problem) => [
      ...(problem.dimension === 3 ? [`${NAME} works only in 1D and 2D`] : []),
      ...missingFeatures(NAME, problem.domain ? [...FEATURES, "robin"] : FEATURES, problem),
    ],
    memory: (cells) => augmentedMemory(cells) + BYTES_PER_NODE * cells.reduce((nodes, count) => nodes * (count + 1), 1),
    discretize: (problem, grid, monitor) =>
      discretizeAugmented({ ...recipe(problem), balance }, problem, grid, monitor),
  };
}
