import { interiorGradientErrors } from "../interior-gradients.js";
import type { Paper } from "../paper.js";

export const renZhaoAmibMultigrid: Paper = {
  // The paper differences its solution at the interior nodes only.
  figures: {
    gradientMaxError: (run) => interiorGradientErrors(run)?.max,
    gradientRmsError: (run) => interiorGradientErrors(run)?.rms,
  },
  isLong: ({ reference, row }) => /^Example [567]/.test(reference.example ?? "") && Number(row.cells) > 128,
};
