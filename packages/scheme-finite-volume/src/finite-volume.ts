import { defineMethod, type Feature, type Method, missingFeatures, type Scheme } from "@jumpgrid/core";
import { onNodes } from "@jumpgrid/space";
import { assemble, ORDER } from "./discretize.js";
import { memory } from "./memory.js";
import { reach } from "./structure.js";

const FEATURES: readonly Feature[] = [
  "domain",
  "neumann",
  "robin",
  "periodic",
  "matrix",
  "convection",
  "complex",
  "resistance",
  "fluxWeights",
];

/**
 * Balances the fluxes along the grid edges at each node:
 *
 *     Σⱼ cᵢⱼ (uᵢ − uⱼ) + reactionᵢ·uᵢ = sourceᵢ + jump terms,    cᵢⱼ = 1/(h ∫ dx/β).
 *
 * With real scalar diffusion and no negative reaction this is an M-matrix, however poorly the grid resolves the shapes
 * or the flow. The error is of second order on a box, and of first order with an interface or a curved boundary.
 */
export const finiteVolume: Method = defineMethod(
  { id: "finite-volume", orders: [ORDER], defaultOrder: ORDER, options: {} },
  scheme,
);

function scheme(): Scheme {
  return {
    name: "finite-volume",
    order: ORDER,
    summary: "conservative and monotone on any geometry; first order at an interface",
    abilities: {
      dimensions: [1, 2, 3],
      variableDiffusion: true,
      reaction: true,
      jumps: true,
      features: FEATURES,
      contrast: 1e9,
      interfaceOrder: 1,
      exactDegree: 0,
      isNetwork: true,
      isCentralInBox: true,
    },
    obstacles: (problem) => missingFeatures("finite-volume", FEATURES, problem),
    memory,
    reach,
    discretize: onNodes(assemble),
  };
}
