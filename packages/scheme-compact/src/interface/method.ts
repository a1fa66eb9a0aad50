import { defineMethod, type Method } from "@jumpgrid/core";
import { compactScheme } from "../system/scheme.js";
import { InterfaceDesign } from "./design.js";

/** Feng, Han and Minev's nine-point scheme for interfaces between variable coefficients of high contrast. */
export const compactInterface: Method = defineMethod(
  { id: "compact-interface", orders: [4], defaultOrder: 4, options: {} },
  (order) =>
    compactScheme({
      name: "compact-interface",
      order,
      summary: "nine-point rows from Taylor series, across the interface too",
      abilities: {
        dimensions: [2],
        variableDiffusion: true,
        reaction: false,
        jumps: true,
        contrast: 1e6,
        interfaceOrder: 3,
        exactDegree: 3,
      },
      stretch: 2,
      fallbacks: ["mixedSignRows", "unresolvedRows"],
      designer: (problem, layout, tally) => new InterfaceDesign(problem, layout, tally),
    }),
);
