import { isOnBox, nodeIndices, pointOf } from "@jumpgrid/core";
import { layOut, surfaceFinder, type SurfacePoint } from "@jumpgrid/geometry";
import type { Figure, Paper, Run } from "../paper.js";

const [INSIDE, OUTSIDE] = [0, 1];

/** The closest interface points of the outside nodes that have a neighbour inside. */
async function interfacePoints({ result: { problem, grid, regions } }: Run): Promise<SurfacePoint[]> {
  const finder = surfaceFinder(problem, await layOut(problem, grid));
  const steps = [1, -1, grid.strides[1], -grid.strides[1]];
  const points: SurfacePoint[] = [];
  for (let node = 0; node < grid.size; node++) {
    const isIrregular = regions[node] === OUTSIDE && steps.some((step) => regions[node + step] === INSIDE);
    const foot = isIrregular && !isOnBox(grid, ...nodeIndices(grid, node)) && finder.nearest(pointOf(grid, node));
    if (foot) points.push(foot);
  }
  return points;
}

function normalDerivativeError(side: number): Figure {
  return async (run) => {
    const exact = run.compiled.exact?.[side];
    if (!exact) return undefined;
    const expected = new Float64Array(3);
    const errors = (await interfacePoints(run)).map(({ point, normal }) => {
      exact.gradient(expected, ...point);
      const { gradient } = run.result.at(point.slice(0, 2), side);
      return Math.abs(gradient.reduce((sum, slope, axis) => sum + (slope - expected[axis]) * normal[axis], 0));
    });
    return Math.max(...errors);
  };
}

export const liJiChenAugmented: Paper = {
  figures: {
    normalDerivativeInsideMaxError: normalDerivativeError(INSIDE),
    normalDerivativeOutsideMaxError: normalDerivativeError(OUTSIDE),
    interfacePoints: ({ result }) => result.diagnostics.controlPoints,
  },
  caveats: ["ASSUMED", "Misprint corrected"],
};
