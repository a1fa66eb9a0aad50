import { defineMethod, type Method, missingFeatures, nodeCount } from "@jumpgrid/core";
import { onNodes } from "@jumpgrid/space";
import { augmentedMemory, lineCount } from "../augmented/memory.js";
import { assembleInterface } from "./discretize.js";
import { ORDER } from "./operator.js";

export interface AmibMultigridOptions {
  /** Fictitious values come from the jump conditions along normals. */
  readonly fictitious?: "ray-casting";
}

/** The levels' coefficients and work vectors, U₀, the solution and the layout. */
const BYTES_PER_NODE = 100;

/** Ren and Zhao's augmented ray-casting MIB method for interfaces with variable coefficients. */
export const amibMultigrid: Method<AmibMultigridOptions> = defineMethod<AmibMultigridOptions>(
  {
    id: "amib-multigrid",
    orders: [ORDER],
    defaultOrder: ORDER,
    options: { fictitious: { summary: "Where the jump conditions are imposed", choices: ["ray-casting"] } },
  },
  () => ({
    name: "amib-multigrid",
    order: ORDER,
    summary: "Augmented MIB for interfaces with variable coefficients, solved by multigrid (Ren and Zhao)",
    abilities: {
      dimensions: [2, 3],
      variableDiffusion: true,
      reaction: true,
      jumps: true,
      contrast: 100,
      interfaceOrder: ORDER,
      exactDegree: ORDER,
    },
    obstacles: (problem) => [
      ...(problem.dimension === 1 ? ["amib-multigrid does not take 1D problems"] : []),
      ...missingFeatures("amib-multigrid", [], problem),
    ],
    // For a ball half as wide as the box; a cut has about two fictitious values of its own.
    memory: (cells) =>
      BYTES_PER_NODE * nodeCount(cells) +
      augmentedMemory(0.5 * lineCount(cells), ORDER, 4 * ORDER * (ORDER + 1) ** (cells.length - 1)),
    discretize: onNodes(assembleInterface),
  }),
);
