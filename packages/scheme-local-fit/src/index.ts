import { FEATURES, InputError, type Scheme } from "@jumpgrid/core";
import { discretize } from "./discretize.js";
import { estimateBytes } from "./memory.js";

const ORDERS = [2, 4, 6, 8];

/** Central differences away from interfaces, and least-squares polynomial fits beside them. */
export function localFit(order = 4): Scheme {
  if (!ORDERS.includes(order)) throw new InputError(`local-fit has orders ${ORDERS.join(", ")}, not ${order}`);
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
    },
    obstacles: () => [],
    memory: (cells, problem) => estimateBytes(cells, order, problem),
    discretize: (problem, grid, monitor) => discretize(problem, grid, order, monitor),
  };
}
