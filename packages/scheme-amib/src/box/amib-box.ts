import { defineMethod, type Feature, type Method, missingFeatures, nodeCount } from "@jumpgrid/core";
import { poissonMemory } from "@jumpgrid/fft";
import { onNodes } from "@jumpgrid/space";
import { augmentedMemory, lineCount } from "../augmented/memory.js";
import { materialObstacles } from "../padded/constant-material.js";
import { fastCount } from "../padded/padded-lattice.js";
import { assembleBox } from "./discretize.js";
import { assembleUnpadded } from "./unpadded.js";

export interface AmibBoxOptions {
  /** False leaves the bare sine-transform solver: Dirichlet faces only, and order 2 in general. Default true. */
  readonly padding?: boolean;
}

/** Beside the solver's own vector: U₀, the solution, the layout, and an index while a matrix is built. */
const BYTES_PER_NODE = 22;

/** Feng and Zhao's augmented MIB method for a box with any mix of Dirichlet, Neumann and Robin faces. */
export const amibBox: Method<AmibBoxOptions> = defineMethod<AmibBoxOptions>(
  {
    id: "amib-box",
    orders: [2, 4, 6, 8],
    defaultOrder: 4,
    options: { padding: { summary: "Pad the box and correct the differences at its faces", choices: [true, false] } },
  },
  (order, { padding = true }) => {
    const features: Feature[] = padding ? ["neumann", "robin"] : [];
    const name = padding ? "amib-box" : "amib-box without padding";
    return {
      name: "amib-box",
      order,
      summary: "Augmented MIB for constant coefficients on a box, solved by sine transforms (Feng and Zhao)",
      abilities: {
        dimensions: [1, 2, 3],
        variableDiffusion: false,
        reaction: true,
        jumps: false,
        features,
        surfaces: "none",
        contrast: 1,
        interfaceOrder: padding ? order : 2,
        exactDegree: padding ? order : 1,
        usesTransforms: true,
      },
      obstacles: (problem) => [...missingFeatures(name, features, problem), ...materialObstacles(name, problem)],
      memory(cells) {
        const padded = cells.map((count) => fastCount(count + order + 2));
        const jumps = padding ? augmentedMemory(2 * lineCount(cells), order, order ** 2 / 2) : 0;
        return poissonMemory(padded) + BYTES_PER_NODE * nodeCount(padded) + jumps;
      },
      discretize: onNodes((problem, layout, { monitor }) =>
        (padding ? assembleBox : assembleUnpadded)(order, problem, layout, monitor),
      ),
    };
  },
);
