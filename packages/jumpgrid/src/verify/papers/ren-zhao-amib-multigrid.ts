import type { Paper } from "../paper.js";

export const renZhaoAmibMultigrid: Paper = {
  figures: {
    gradientRmsError({ result }) {
      const { spacing, size } = result.grid;
      return result.errors().gradientL2Error / Math.sqrt(spacing[0] * spacing[1] * spacing[2] * size);
    },
  },
  isLong: ({ reference, row }) => /^Example [567]/.test(reference.example ?? "") && Number(row.cells) > 128,
};
