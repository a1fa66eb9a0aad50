import type { Paper } from "../paper.js";

export const fengZhaoFftBox: Paper = {
  figures: {
    // The mean is over the unknowns of the padded grid. A result does not keep the padding, whose error counts as 0.
    paddedRmsError({ result }) {
      const share = result.cells.reduce((product, cells) => (product * (cells + 1)) / (cells + result.order + 1), 1);
      return result.errors({ gradients: false }).rmsError * Math.sqrt(share);
    },
  },
  // The paper's tolerance where a table names none.
  settings: (stated, { table }) =>
    table.method === "amib-box" ? { ...stated, tolerance: stated.tolerance ?? 1e-15 } : stated,
};
