import { defineMethod, type Feature, missingFeatures } from "@jumpgrid/core";
import type { GhostPointOptions } from "./api.js";
import { ghostPointStages } from "./discretize.js";
import { estimateBytes } from "./memory.js";

const ID = "ghost-point";
const FEATURES: readonly Feature[] = ["domain", "neumann", "robin", "matrix"];

/**
 * Coco and Russo's ghost-point differences and multigrid: each region extends one node beyond its surface, and the
 * equation of each such ghost is a jump or boundary condition at the nearest point of the surface.
 */
export const ghostPoint = defineMethod<GhostPointOptions>(
  {
    id: ID,
    orders: [2],
    defaultOrder: 2,
    options: {
      cycle: { summary: "the multigrid cycle", choices: ["V", "W", "F"] },
      preSmooth: { summary: "relaxations before the coarse correction", range: [1, 20], whole: true },
      postSmooth: { summary: "relaxations after the coarse correction", range: [0, 20], whole: true },
      coarsestCells: { summary: "the fewest cells along an axis of a coarse grid", range: [4, 4096], whole: true },
    },
  },
  (order, options) => ({
    name: ID,
    order,
    summary: "ghost values that obey the jumps at the nearest surface point, with a geometric multigrid",
    abilities: {
      dimensions: [2, 3],
      variableDiffusion: true,
      reaction: true,
      jumps: true,
      features: FEATURES,
      contrast: 1e9,
      interfaceOrder: 2,
      exactDegree: 2,
    },
    obstacles: (problem) => [
      ...(problem.dimension === 1 ? [`${ID} does not take 1D problems`] : []),
      ...missingFeatures(ID, FEATURES, problem),
    ],
    memory: estimateBytes,
    discretize: ghostPointStages(options),
  }),
);
