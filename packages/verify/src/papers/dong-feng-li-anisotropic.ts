import { nodeIndices, isOnBox } from "@jumpgrid/core";
import { closestPoint } from "@jumpgrid/geometry";
import type { Figure, Paper } from "../paper.js";

/** (55): the largest error of ∂u/∂n from one side, over the projections of the irregular nodes of (5). */
function normalDerivativeError(side: number): Figure {
  return ({ compiled: { problem, exact }, result }) => {
    const { grid, regions } = result;
    const { shape } = problem.regions[0];
    if (!exact || !shape) return undefined;
    const steps = [1, grid.strides[1], grid.strides[1] - 1].flatMap((step) => [-step, step]);
    const reach = 2 * Math.max(grid.spacing[0], grid.spacing[1]);
    const slope = new Float64Array(3);
    let largest = 0;
    for (let node = 0; node < grid.size; node++) {
      const [i, j] = nodeIndices(grid, node);
      if (isOnBox(grid, i, j, 0) || steps.every((step) => regions[node + step] === regions[node])) continue;
      const foot = closestPoint(shape, [grid.coordinates[0][i], grid.coordinates[1][j]], { dimension: 2, reach });
      if (!foot) return undefined;
      const { gradient } = result.at(foot.point.slice(0, 2), side);
      exact[side].gradient(slope, ...foot.point);
      const error = (gradient[0] - slope[0]) * foot.normal[0] + (gradient[1] - slope[1]) * foot.normal[1];
      largest = Math.max(largest, Math.abs(error));
    }
    return largest;
  };
}

export const dongFengLiAnisotropic: Paper = {
  figures: {
    normalDerivativeInsideMaxError: normalDerivativeError(0),
    normalDerivativeOutsideMaxError: normalDerivativeError(1),
  },
  caveats: ["ASSUMED"],
};
