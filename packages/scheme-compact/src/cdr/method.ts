import { defineMethod, type Method } from "@jumpgrid/core";
import { compactScheme } from "../system/scheme.js";
import { CdrDesign } from "./design.js";

/** Feng, Han and Minev's nine-point scheme for convection, diffusion and reaction in thin and winding domains. */
export const compactCdr: Method = defineMethod(
  { id: "compact-cdr", orders: [4], defaultOrder: 4, options: {} },
  (order) =>
    compactScheme({
      name: "compact-cdr",
      order,
      summary: "nine-point rows for convection, diffusion and reaction, on the nodes of a curved domain alone",
      abilities: {
        dimensions: [2],
        variableDiffusion: true,
        reaction: true,
        jumps: false,
        features: ["domain", "convection"],
        surfaces: "domains",
        contrast: 1,
        interfaceOrder: 4,
        exactDegree: 3,
      },
      stretch: 2,
      fallbacks: ["mixedSignRows", "widenedRows", "loweredRows", "unresolvedRows"],
      designer: (problem, layout, tally) => new CdrDesign(problem, layout, tally),
    }),
);
