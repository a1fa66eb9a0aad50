import { defineMethod, type Feature, inStages, type Method, missingFeatures, type Scheme } from "@jumpgrid/core";
import { adaptivityOf } from "./adaptivity.js";
import { cutSpace } from "./discretize.js";
import { gridBytes } from "./memory.js";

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

/** Discontinuous Galerkin elements on the connected pieces of each region within each cell. */
export const cutCell: Method = defineMethod(
  { id: "cut-cell", orders: [2, 3, 4, 5, 6], defaultOrder: 4, options: {} },
  scheme,
);

function scheme(order: number): Scheme {
  const onGrid: Scheme = {
    name: "cut-cell",
    order,
    summary: "conservative Galerkin elements on cut cells, refined where the error is",
    abilities: {
      dimensions: [1, 2, 3],
      variableDiffusion: true,
      reaction: true,
      jumps: true,
      features: FEATURES,
      contrast: 1e9,
      interfaceOrder: order,
      exactDegree: order - 1,
    },
    obstacles: (problem) => missingFeatures("cut-cell", FEATURES, problem),
    memory: (cells, problem) => gridBytes(cells, order - 1, problem),
    discretize: inStages(async (_, grid) => cutSpace(grid, order)),
  };
  return { ...onGrid, adaptive: adaptivityOf(onGrid) };
}
