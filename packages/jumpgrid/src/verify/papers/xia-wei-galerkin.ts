import { isOnBox, nodeIndices } from "@jumpgrid/core";
import type { Paper, Run } from "../paper.js";

/** (71): the errors of each component of the gradient at the interior nodes. The mean divides by all nodes. */
function interiorGradientErrors({ compiled: { exact }, result }: Run): { max: number; rms: number } | undefined {
  if (!exact) return undefined;
  const { grid, regions } = result;
  const [xs, ys, zs] = grid.coordinates;
  const gradients = result.gradients();
  const slope = new Float64Array(3);
  let [max, squares] = [0, 0];
  for (let node = 0; node < grid.size; node++) {
    const [i, j, k] = nodeIndices(grid, node);
    if (isOnBox(grid, i, j, k)) continue;
    exact[regions[node]].gradient(slope, xs[i], ys[j], zs[k]);
    for (let axis = 0; axis < grid.dimension; axis++) {
      const error = Math.abs(gradients[axis][node] - slope[axis]);
      max = Math.max(max, error);
      squares += error * error;
    }
  }
  return { max, rms: Math.sqrt(squares / (grid.dimension * grid.size)) };
}

export const xiaWeiGalerkin: Paper = {
  figures: {
    gradientMaxError: (run) => interiorGradientErrors(run)?.max,
    gradientRmsError: (run) => interiorGradientErrors(run)?.rms,
  },
  caveats: ["ASSUMED", "depend severalfold on how the fictitious values are fitted"],
  isLong: ({ row }) => Number(row.cells) > 100,
};
