import { defineMethod, type Feature, type Method, missingFeatures, type Problem, type Scheme } from "@jumpgrid/core";
import { memory, onMesh } from "../assembly/discretize.js";
import { cnAb2 } from "./cn-ab2.js";
import { type IimOptions, iimParts } from "./parts.js";

const FEATURES: readonly Feature[] = ["convection"];

/**
 * The maximum-principle immersed interface method: Li and Ito's in 2D, and Deng, Ito and Li's in 3D.
 * A node beside the interface takes the weights nearest the standard ones that
 * are consistent with the jump conditions and have the signs of an M-matrix. The 2D multigrid and the time steps are
 * those of Adams and Li.
 */
export const iim: Method<IimOptions> = defineMethod<IimOptions>(
  {
    id: "iim",
    orders: [1, 2],
    defaultOrder: 2,
    options: {
      multigrid: {
        summary: "the cycle in 2D: Adams and Li's, or the algebraic one that 3D always uses",
        choices: ["interface", "algebraic"],
      },
      coarsestCells: {
        summary: "the interface multigrid solves directly once no axis has more cells",
        range: [2, 1024],
        whole: true,
      },
      convectionOrder: {
        summary: "the highest derivatives that the weights for convection match beside the interface",
        choices: [1, 2],
      },
    },
  },
  scheme,
);

function scheme(order: number, options: IimOptions): Scheme {
  const dimensions = order === 1 ? ([2] as const) : ([2, 3] as const);
  const parts = iimParts(order === 1 ? 1 : 2, options);
  const obstacles = (problem: Problem): string[] => [
    ...(problem.dimension === 1 ? ["iim does not take 1D problems"] : []),
    ...(problem.dimension === 3 && order === 1 ? ["iim has only order 2 in 3D"] : []),
    ...(problem.dimension === 3 && options.multigrid === "interface"
      ? ["the interface multigrid works only in 2D"]
      : []),
    ...missingFeatures("iim", FEATURES, problem),
  ];
  return {
    name: "iim",
    order,
    summary: "immersed interface method whose matrix keeps the maximum principle",
    abilities: {
      dimensions,
      variableDiffusion: true,
      reaction: true,
      jumps: true,
      features: FEATURES,
      contrast: 1e6,
      interfaceOrder: order,
      exactDegree: order,
    },
    stepper: cnAb2(parts, obstacles),
    obstacles,
    memory,
    discretize: onMesh(parts),
  };
}
