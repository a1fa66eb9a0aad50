import { defineMethod, type Feature, type Method, missingFeatures, type Scheme } from "@jumpgrid/core";
import { onNodes } from "@jumpgrid/space";
import { ExtendedGrid } from "../fictitious/extended-grid.js";
import { substitution } from "../fictitious/substitution.js";
import { estimateBytes } from "../system/memory.js";
import { substitutedOperator } from "../system/substituted-system.js";
import { gaussSources } from "./gauss-sources.js";

export interface MibFvmOptions {
  /** How the source is averaged over a control volume: at its centre (the default), or at 2 Gauss points an axis. */
  readonly sourceRule?: "midpoint" | "gauss";
}

const FEATURES: readonly Feature[] = ["domain", "neumann", "robin"];

/** The MIB finite-volume method of Cao, Wang, Xia and Wei. */
export const mibFvm: Method<MibFvmOptions> = defineMethod<MibFvmOptions>(
  {
    id: "mib-fvm",
    orders: [2],
    defaultOrder: 2,
    options: {
      sourceRule: { summary: "how the source is averaged over a control volume", choices: ["midpoint", "gauss"] },
    },
  },
  scheme,
);

function scheme(order: number, { sourceRule = "midpoint" }: MibFvmOptions): Scheme {
  return {
    name: "mib-fvm",
    order,
    summary: "flux balances over uncut control volumes, with MIB fictitious values across interfaces",
    abilities: {
      dimensions: [2, 3],
      variableDiffusion: true,
      reaction: true,
      jumps: true,
      features: FEATURES,
      contrast: 1e6,
      interfaceOrder: order,
      exactDegree: sourceRule === "midpoint" ? 2 : 1,
    },
    obstacles: (problem) => [
      ...(problem.dimension === 1 ? ["mib-fvm takes 2D and 3D problems; in 1D use mib"] : []),
      ...missingFeatures("mib-fvm", FEATURES, problem),
    ],
    memory: (cells, problem) => estimateBytes(cells, order, problem),
    discretize: onNodes(async (problem, layout, options) => {
      const extended = new ExtendedGrid(problem, layout, { order, L: 2 });
      const writeSources = sourceRule === "gauss" ? gaussSources(extended.unknowns) : undefined;
      return substitutedOperator({ ...substitution(extended), writeSources }, options);
    }),
  };
}
