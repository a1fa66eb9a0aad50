import type { Paper } from "../paper.js";

export const dengItoLi3d: Paper = {
  caveats: ["Misprint corrected"],
  unknownRule: (column) => (column === "iterations" ? "the paper does not give the tolerance of GMRES" : undefined),
};
