import type { Paper } from "../paper.js";

export const liItoMaximumPrinciple: Paper = {
  caveats: ["Table 1 depends on weights the paper does not state", "off by a factor 10", "ASSUMED"],
};
