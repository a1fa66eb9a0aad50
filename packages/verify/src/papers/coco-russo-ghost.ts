import { createGrid, nodeIndices, type Solution } from "@jumpgrid/core";
import { ghostPoint } from "@jumpgrid/scheme-ghost-point";
import type { GhostPointDiscretization } from "@jumpgrid/scheme-ghost-point/internal";
import type { Figure, Paper, Run } from "../paper.js";

interface Norms {
  readonly max: number;
  readonly l1: number;
  readonly gradientMax: number;
  readonly gradientL1: number;
}

/** Writes the true gradient at a node, and returns the true value. */
type Truth = (node: number, gradient: Float64Array) => number;

/** Sections 7.3 and 7.5 compare with the solution on this grid. */
const REFERENCE_CELLS = 1024;
/** Formula (61). */
const SETTLED = 1e-3;
/** Formula (62). */
const MEAN_CYCLES = 10;
const MOST_CYCLES = 60;

/** The paper does not define its norms. These are the ones that give the figures of its Example 1. */
function norms(solution: Solution, truth: Truth): Norms {
  const { grid, values } = solution;
  const gradients = solution.gradients();
  const gradient = new Float64Array(3);
  let [max, sum, gradientMax, gradientSum, count] = [0, 0, 0, 0, 0];
  for (let node = 0; node < grid.size; node++) {
    if (solution.regions[node] === solution.problem.regions.length) continue;
    const error = Math.abs(values[node] - truth(node, gradient));
    let square = 0;
    for (let axis = 0; axis < grid.dimension; axis++) square += (gradients[axis][node] - gradient[axis]) ** 2;
    max = Math.max(max, error);
    gradientMax = Math.max(gradientMax, Math.sqrt(square));
    sum += error;
    gradientSum += Math.sqrt(square);
    count++;
  }
  return { max, l1: sum / (2 * grid.size), gradientMax, gradientL1: gradientSum / count };
}

/** Several columns share one measurement. */
function oncePerRun<T>(measure: (run: Run) => T): (run: Run) => T {
  const known = new WeakMap<Run, T>();
  return (run) => known.get(run) ?? (known.set(run, measure(run)).get(run) as T);
}

const errors = oncePerRun(({ result, compiled: { exact } }) => {
  const { grid, regions } = result;
  const [xs, ys, zs] = grid.coordinates;
  return (
    exact &&
    norms(result, (node, gradient) => {
      const [i, j, k] = nodeIndices(grid, node);
      exact[regions[node]].gradient(gradient, xs[i], ys[j], zs[k]);
      return exact[regions[node]].at(xs[i], ys[j], zs[k]);
    })
  );
});

const differences = oncePerRun(async ({ result, solve }) => {
  const reference = await solve({ cells: REFERENCE_CELLS });
  const { grid, regions } = result;
  return norms(result, (node, gradient) => {
    const point = nodeIndices(grid, node).map((index, axis) => grid.coordinates[axis][index]);
    const sample = reference.at(point.slice(0, grid.dimension), regions[node]);
    gradient.set(sample.gradient);
    return sample.value;
  });
});

/** The ratios of successive maximum residuals of the paper's equations, as cycles drive u = 1 towards the solution 0. */
const residualRatios = oncePerRun(async ({ compiled: { problem }, options, result }) => {
  const discretization = await ghostPoint(2, options.options).discretize(
    problem,
    createGrid(problem.box, result.cells),
  );
  const { system, rowScales } = discretization as GhostPointDiscretization;
  const [u, image, change] = [0, 1, 2].map(() => new Float64Array(system.operator.size));
  const residual = (): number => {
    system.operator.apply(u, image);
    return image.reduce((most, entry, row) => Math.max(most, Math.abs(entry / rowScales[row])), 0);
  };
  u.fill(1);
  const ratios: number[] = [];
  for (let before = residual(); ratios.length < MOST_CYCLES;) {
    system.preconditioner?.apply(image, change);
    for (let row = 0; row < u.length; row++) u[row] -= change[row];
    const after = residual();
    ratios.push(after / before);
    before = after;
    if (ratios.length >= MEAN_CYCLES && settledRatio(ratios) !== undefined) break;
  }
  return ratios;
});

function settledRatio(ratios: readonly number[]): number | undefined {
  return ratios.find((ratio, m) => m > 0 && Math.abs(ratio - ratios[m - 1]) < SETTLED * ratio);
}

function geometricMean(ratios: readonly number[]): number {
  return ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
}

const error =
  (norm: keyof Norms): Figure =>
  (run) =>
    errors(run)?.[norm];
const difference =
  (norm: keyof Norms): Figure =>
  async (run) =>
    (await differences(run))[norm];

export const cocoRussoGhost: Paper = {
  figures: {
    l1Error: error("l1"),
    gradientMaxError: error("gradientMax"),
    gradientL1Error: error("gradientL1"),
    maxVsReference: difference("max"),
    l1VsReference: difference("l1"),
    gradientMaxVsReference: difference("gradientMax"),
    gradientL1VsReference: difference("gradientL1"),
    // With complex leading eigenvalues the ratio swings for ever; its limit is then that of its running mean.
    async convergenceFactor(run) {
      const ratios = await residualRatios(run);
      return settledRatio(ratios) ?? geometricMean(ratios.slice(MEAN_CYCLES));
    },
    meanConvergenceFactor: async (run) => geometricMean((await residualRatios(run)).slice(1, MEAN_CYCLES)),
  },
};
