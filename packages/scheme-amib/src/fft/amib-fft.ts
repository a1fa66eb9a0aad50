import { defineMethod, type Feature, type Method, missingFeatures, nodeCount } from "@jumpgrid/core";
import { poissonMemory } from "@jumpgrid/fft";
import { onNodes } from "@jumpgrid/space";
import { augmentedMemory, lineCount } from "../augmented/memory.js";
import { materialObstacles } from "../padded/constant-material.js";
import { fastCount } from "../padded/padded-lattice.js";
import { assembleDomain } from "./discretize.js";

export interface AmibFftOptions {
  /** "cartesian" imposes Dirichlet conditions along grid lines. Default "ray-casting", along normals. */
  readonly fictitious?: "ray-casting" | "cartesian";
  /** A first sample nearer to a Dirichlet boundary than this share of a step is passed over. Default 0.2. */
  readonly shiftThreshold?: number;
}

const FEATURES: readonly Feature[] = ["domain", "neumann", "robin"];
/** Beside the solver's own vector: U₀, the solution, the layout, and an index while a matrix is built. */
const BYTES_PER_NODE = 22;

/** Ren, Feng and Zhao's augmented ray-casting MIB method for curved domains. */
export const amibFft: Method<AmibFftOptions> = defineMethod<AmibFftOptions>(
  {
    id: "amib-fft",
    orders: [4, 6, 8],
    defaultOrder: 4,
    options: {
      fictitious: { summary: "Where Dirichlet conditions are imposed", choices: ["ray-casting", "cartesian"] },
      shiftThreshold: { summary: "Pass over a sample this near to a Dirichlet boundary, in steps", range: [0, 1] },
    },
  },
  (order, { fictitious = "ray-casting", shiftThreshold = 0.2 }) => ({
    name: "amib-fft",
    order,
    summary:
      "Augmented MIB for constant coefficients on a curved domain, solved by sine transforms (Ren, Feng and Zhao)",
    abilities: {
      dimensions: [2, 3],
      variableDiffusion: false,
      reaction: true,
      jumps: false,
      features: FEATURES,
      surfaces: "domains",
      contrast: 1,
      interfaceOrder: order,
      exactDegree: order,
      usesTransforms: true,
    },
    obstacles: (problem) => [
      ...(problem.dimension === 1 ? ["amib-fft does not take 1D problems"] : []),
      ...missingFeatures("amib-fft", FEATURES, problem),
      ...materialObstacles("amib-fft", problem),
    ],
    memory(cells) {
      const padded = cells.map((count) => fastCount(count + order + 2));
      // For a ball that fills two thirds of the box's width; about a third as many fictitious values as ghosts.
      const terms = (order / 3) * order * (order + 1) ** (cells.length - 1);
      const jumps = augmentedMemory(0.8 * lineCount(cells), order, terms);
      return poissonMemory(padded) + BYTES_PER_NODE * nodeCount(padded) + jumps;
    },
    discretize: onNodes((problem, layout, { monitor }) =>
      assembleDomain({ order, isCartesian: fictitious === "cartesian", shiftThreshold }, problem, layout, monitor),
    ),
  }),
);
