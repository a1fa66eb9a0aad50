import { defineMethod, inStages, type Method, type Scheme } from "@jumpgrid/core";
import { adaptivityOf } from "./adaptivity.js";
import { cutSpace } from "./discretize.js";
import { gridBytes } from "./memory.js";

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
      features: [
        "domain",
        "neumann",
        "robin",
        "periodic",
        "matrix",
        "convection",
        "complex",
        "resistance",
        "fluxWeights",
      ],
      contrast: 1e9,
      interfaceOrder: order,
      exactDegree: order - 1,
    },
    obstacles: () => [],
    memory: (cells, problem) => gridBytes(cells, order - 1, problem),
    discretize: inStages(async (_, grid) => cutSpace(grid, order)),
  };
  return { ...onGrid, adaptive: adaptivityOf(onGrid) };
}
