import { interiorGradientErrors } from "../interior-gradients.js";
import type { Paper } from "../paper.js";

export const xiaWeiGalerkin: Paper = {
  figures: {
    gradientMaxError: (run) => interiorGradientErrors(run)?.max,
    // The mean of (71) is over the components too.
    gradientRmsError(run) {
      const errors = interiorGradientErrors(run);
      return errors && errors.rms / Math.sqrt(run.result.grid.dimension);
    },
  },
  caveats: ["ASSUMED", "depend severalfold on how the fictitious values are fitted"],
  isLong: ({ row }) => Number(row.cells) > 100,
};
