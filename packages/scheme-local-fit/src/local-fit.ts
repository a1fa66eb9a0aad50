import { defineMethod, FEATURES, type Method, type Scheme } from "@jumpgrid/core";
import { fitReach } from "@jumpgrid/relations";
import { onNodes } from "@jumpgrid/space";
import { assemble } from "./discretize.js";
import { estimateBytes } from "./memory.js";

/** Central differences away from interfaces, and least-squares polynomial fits beside them. */
export const localFit: Method = defineMethod(
  { id: "local-fit", orders: [2, 4, 6, 8], defaultOrder: 4, options: {} },
  scheme,
);

function scheme(order: number): Scheme {
  return {
    name: "local-fit",
    order,
    summary: "central differences, with least-squares polynomial fits beside interfaces",
    abilities: {
      dimensions: [1, 2, 3],
      variableDiffusion: true,
      reaction: true,
      jumps: true,
      features: FEATURES,
      contrast: 1e9,
      interfaceOrder: order,
      exactDegree: order + 1,
      isCentralInBox: true,
    },
    reach: (grid) => fitReach(grid, order),
    obstacles: () => [],
    memory: (cells, problem) => estimateBytes(cells, order, problem),
    discretize: onNodes((problem, layout, options) => assemble(problem, layout, order, options)),
  };
}
