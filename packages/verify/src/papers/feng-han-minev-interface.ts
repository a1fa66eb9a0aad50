import type { Problem, Solution } from "@jumpgrid/core";
import { factorSparse, multiplySparse } from "@jumpgrid/linalg";
import { transposeSparse } from "@jumpgrid/linalg/internal";
import { compactInterface } from "@jumpgrid/scheme-compact";
import type { Figure, Paper } from "../paper.js";

type Quantity = "value" | "gradient" | "flux";
type Nodes = "all" | "regular" | "irregular";

/** Enough for a singular value to two digits, unless the next is near it; then that one serves as well. */
const POWER_STEPS = 20;
/** Condition numbers are shown but not judged, and on finer grids they would cost far more than the rest of a table. */
const MOST_CELLS_FACTORED = 64;

function arraysOf(solution: Solution, quantity: Quantity): readonly Float64Array[] {
  return quantity === "value" ? [solution.values] : quantity === "gradient" ? solution.gradients() : solution.fluxes();
}

/** The paper's norms leave out the box. A node is irregular if its 3×3 block holds both sides. */
function eachNode(
  { grid, regions }: Solution,
  nodes: Nodes,
  visit: (node: number, i: number, j: number) => void,
): void {
  const [width] = grid.nodes;
  const block = [-width, 0, width].flatMap((line) => [line - 1, line, line + 1]);
  for (let j = 1; j < grid.cells[1]; j++) {
    for (let i = 1, node = 1 + j * width; i < grid.cells[0]; i++, node++) {
      const isRegular = block.every((step) => regions[node + step] === regions[node]);
      if (nodes === "all" || isRegular === (nodes === "regular")) visit(node, i, j);
    }
  }
}

function relativeError(quantity: Quantity, nodes: Nodes): Figure {
  return ({ compiled: { exact }, result }) => {
    if (!exact) return undefined;
    const [xs, ys] = result.grid.coordinates;
    const ours = arraysOf(result, quantity);
    const truth = new Float64Array(3);
    let [error, size] = [0, 0];
    eachNode(result, nodes, (node, i, j) => {
      const region = result.regions[node];
      if (quantity === "value") truth[0] = exact[region].at(xs[i], ys[j], 0);
      else exact[region].gradient(truth, xs[i], ys[j], 0);
      const factor = quantity === "flux" ? result.problem.regions[region].material.diffusion.at(xs[i], ys[j], 0) : 1;
      ours.forEach((array, axis) => {
        error += (array[node] - factor * truth[axis]) ** 2;
        size += (factor * truth[axis]) ** 2;
      });
    });
    return Math.sqrt(error / size);
  };
}

function difference(quantity: Quantity): Figure {
  return async ({ result, solve }) => {
    const finer = await solve({ cells: result.cells.map((count) => 2 * count) });
    const [coarse, fine] = [result, finer].map((solution) => arraysOf(solution, quantity));
    let sum = 0;
    eachNode(result, "all", (node, i, j) =>
      coarse.forEach((array, axis) => (sum += (array[node] - fine[axis][2 * (i + j * finer.grid.nodes[0])]) ** 2)),
    );
    return result.grid.spacing[0] * Math.sqrt(sum);
  };
}

/** In the 2-norm, of our rows at unit size. The paper states neither its norm nor its scaling. */
async function conditionNumber(problem: Problem, { grid }: Solution): Promise<number> {
  const matrix = (await compactInterface().discretize(problem, grid)).system.matrix!();
  const both = [matrix, transposeSparse(matrix)];
  const norm = (steps: readonly ((x: Float64Array, y: Float64Array) => void)[]): number => {
    let [x, y] = [
      Float64Array.from({ length: matrix.size }, (_, k) => 1 + Math.sin(k * k)),
      new Float64Array(matrix.size),
    ];
    let length = 1;
    for (let step = 0; step < POWER_STEPS; step++) {
      steps[step % 2](x, y);
      length = Math.sqrt(y.reduce((sum, entry) => sum + entry * entry, 0));
      [x, y] = [y.map((entry) => entry / length), x];
    }
    return length;
  };
  const inverses = both.map((part) => factorSparse(part));
  return (
    norm(both.map((part) => (x, y) => multiplySparse(part, x, y))) *
    norm(inverses.map((factors) => (x, y) => factors.solve(x, y)))
  );
}

const NAMES = { value: "relativeL2Error", gradient: "relativeGradientL2Error", flux: "relativeFluxL2Error" } as const;

export const fengHanMinevInterface: Paper = {
  figures: {
    ...Object.fromEntries(
      (Object.keys(NAMES) as Quantity[]).flatMap((quantity) => [
        [NAMES[quantity], relativeError(quantity, "all")],
        [`${NAMES[quantity]}Regular`, relativeError(quantity, "regular")],
        [`${NAMES[quantity]}Irregular`, relativeError(quantity, "irregular")],
      ]),
    ),
    l2Difference: difference("value"),
    gradientL2Difference: difference("gradient"),
    fluxL2Difference: difference("flux"),
    conditionNumber: ({ compiled, result }) =>
      result.cells[0] > MOST_CELLS_FACTORED ? undefined : conditionNumber(compiled.problem, result),
  },
};
