import { defineMethod, type Method, missingFeatures, nodeCount } from "@jumpgrid/core";
import { onNodes } from "@jumpgrid/space";
import { pimOperator } from "./discretize.js";

export interface PimOptions {
  /** The multigrid cycle that preconditions the solve. Default "F". */
  readonly cycle?: "V" | "W" | "F";
}

/** Peak use, while the first coarse matrix is formed. */
const BYTES_PER_NODE = 600;

/** Chen and Strain's piecewise-polynomial interface method (J. Comput. Phys. 227, 2008), with its interface multigrid. */
export const pim: Method<PimOptions> = defineMethod<PimOptions>(
  {
    id: "pim",
    orders: [2],
    defaultOrder: 2,
    options: { cycle: { summary: "the multigrid cycle that preconditions the solve", choices: ["V", "W", "F"] } },
  },
  (order, { cycle = "F" }) => ({
    name: "pim",
    order,
    summary: "Piecewise quadratics fitted round each cut edge, for corners and layers thinner than a cell",
    abilities: {
      dimensions: [1, 2],
      variableDiffusion: true,
      reaction: true,
      jumps: true,
      contrast: 1e6,
      interfaceOrder: 2,
      exactDegree: 2,
    },
    obstacles: (problem) => [
      ...(problem.dimension === 3 ? ["pim does not take 3D problems"] : []),
      ...missingFeatures("pim", [], problem),
    ],
    memory: (cells) => BYTES_PER_NODE * nodeCount(cells),
    discretize: onNodes((problem, layout, { monitor }) => pimOperator(problem, layout, cycle, monitor)),
  }),
);
