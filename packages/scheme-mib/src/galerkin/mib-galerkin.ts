import { defineMethod, type Method, missingFeatures, type Scheme } from "@jumpgrid/core";
import { onNodes } from "@jumpgrid/space";
import { estimateBytes } from "../system/memory.js";
import { substitutedOperator } from "../system/substituted-system.js";
import { Mesh } from "./mesh.js";
import { galerkinSubstitution } from "./substitution.js";

export interface MibGalerkinOptions {
  /** Each cell is a trilinear brick (the default), or five or six linear tetrahedra. */
  readonly element?: "hex" | "tet5" | "tet6";
}

/** The MIB Galerkin method of Xia and Wei (2014). */
export const mibGalerkin: Method<MibGalerkinOptions> = defineMethod<MibGalerkinOptions>(
  {
    id: "mib-galerkin",
    orders: [2],
    defaultOrder: 2,
    options: {
      element: { summary: "a brick, or five or six tetrahedra, in each cell", choices: ["hex", "tet5", "tet6"] },
    },
  },
  scheme,
);

function scheme(order: number, { element = "hex" }: MibGalerkinOptions): Scheme {
  return {
    name: "mib-galerkin",
    order,
    summary: "finite elements on uncut cells, with fitted fictitious values across interfaces",
    abilities: {
      dimensions: [2, 3],
      variableDiffusion: true,
      reaction: true,
      jumps: true,
      contrast: 1e6,
      interfaceOrder: order,
      exactDegree: element === "tet5" ? 1 : 2,
    },
    obstacles: (problem) => [
      ...(problem.dimension === 1 ? ["mib-galerkin takes 2D and 3D problems; in 1D use mib"] : []),
      ...missingFeatures("mib-galerkin", [], problem),
    ],
    memory: (cells, problem) => estimateBytes(cells, order, problem),
    discretize: onNodes(async (problem, layout, options) => {
      const mesh = new Mesh(layout, element);
      return substitutedOperator(galerkinSubstitution(problem, mesh), options);
    }),
  };
}
