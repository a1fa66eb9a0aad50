import { curvedGradientSites, type GradientSites } from "@jumpgrid/scheme-compact";
import type { SolveResult } from "@jumpgrid/solve";
import type { Figure, Paper, Run } from "../paper.js";

/** The paper's reference grid, h = 1/240. */
const REFERENCE_CELLS = 960;

/** Our numbers and the true ones, side by side. */
type Comparison = readonly [ours: number[], truth: number[]];

/** (6.2) with the norms (5.12). The count of points cancels. */
function relativeNorm([ours, truth]: Comparison, q: number): number {
  const norm = (values: readonly number[]): number =>
    q === Infinity
      ? values.reduce((most, value) => Math.max(most, Math.abs(value)), 0)
      : values.reduce((sum, value) => sum + Math.abs(value) ** q, 0) ** (1 / q);
  return norm(ours.map((value, k) => value - truth[k])) / norm(truth);
}

const sitesOf = ({ problem, grid, order }: SolveResult): Promise<GradientSites> =>
  curvedGradientSites(problem, grid, order);

async function gradientsAgainstExact({ compiled, result }: Run): Promise<Comparison> {
  const { nodes, basePoints } = await sitesOf(result);
  const [xs, ys] = result.grid.coordinates;
  const slope = new Float64Array(3);
  const truthAt = ([x, y]: readonly number[]): number[] => {
    compiled.exact![0].gradient(slope, x, y, 0);
    return [slope[0], slope[1]];
  };
  const [alongX, alongY] = result.gradients();
  return [
    [...nodes.flatMap((node) => [alongX[node], alongY[node]]), ...basePoints.flatMap((at) => result.at(at).gradient)],
    [...nodes.map((node) => [xs[node % xs.length], ys[Math.floor(node / xs.length)]]), ...basePoints].flatMap(truthAt),
  ];
}

/** Base points on the boundary differ from grid to grid, so the paper compares gradients at interior nodes only. */
async function againstReference({ result, solve }: Run, quantity: "value" | "gradient"): Promise<Comparison> {
  const reference = await solve({ cells: REFERENCE_CELLS });
  const [width] = result.grid.nodes;
  const ratio = REFERENCE_CELLS / result.cells[0];
  const finer = (node: number): number => ratio * ((node % width) + Math.floor(node / width) * (REFERENCE_CELLS + 1));
  // A node on the boundary may round to either side.
  const isInside = (node: number): boolean => result.regions[node] === 0 && reference.regions[finer(node)] === 0;
  const nodes = quantity === "value" ? [...result.regions.keys()].filter(isInside) : (await sitesOf(result)).nodes;
  const [ours, truth] = [result, reference].map((one) => (quantity === "value" ? [one.values] : one.gradients()));
  return [
    ours.flatMap((array) => nodes.map((node) => array[node])),
    truth.flatMap((array) => nodes.map((node) => array[finer(node)])),
  ];
}

const compared = new WeakMap<SolveResult, Promise<Comparison>>();

function gradientError(q: number): Figure {
  return async (run) => {
    if (!compared.has(run.result)) compared.set(run.result, gradientsAgainstExact(run));
    return relativeNorm(await compared.get(run.result)!, q);
  };
}

function referenceError(quantity: "value" | "gradient", q: number): Figure {
  return async (run) => relativeNorm(await againstReference(run, quantity), q);
}

export const hanSimCurved: Paper = {
  figures: {
    relativeGradientMaxError: gradientError(Infinity),
    relativeGradientL2Error: gradientError(2),
    relativeGradientL1Error: gradientError(1),
    relativeMaxErrorVsReference: referenceError("value", Infinity),
    relativeL2ErrorVsReference: referenceError("value", 2),
    relativeGradientMaxErrorVsReference: referenceError("gradient", Infinity),
    relativeGradientL1ErrorVsReference: referenceError("gradient", 1),
  },
  caveats: ["gives g(t) = cos(5 cos t) but no parametrisation"],
};
