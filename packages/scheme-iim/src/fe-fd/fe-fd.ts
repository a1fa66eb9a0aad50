import {
  defineMethod,
  type Feature,
  type Method,
  missingFeatures,
  type Notice,
  type Problem,
  type Scheme,
} from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { memory, onMesh } from "../assembly/discretize.js";
import type { Attempt } from "../assembly/irregular-row.js";
import { algebraicCycle } from "../assembly/system.js";
import { type Diagonal, linearElements } from "./linear-elements.js";
import { solutionWithLimits } from "./one-sided.js";
import { scalingOn } from "./scaling.js";

export interface FeFdOptions {
  /**
   * The diagonal that cuts each cell into triangles. The paper's, and the default, is "falling", which has the signs of
   * an M-matrix only where A₁₂ ≤ 0; "rising" has them only where A₁₂ ≥ 0.
   */
  readonly diagonal?: Diagonal;
}

const FEATURES: readonly Feature[] = ["matrix"];

/** Section 3.3 adds nodes until the program is feasible. Beyond 7 × 7 the signs are given up, and the order kept. */
export const ATTEMPTS: readonly Attempt[] = [
  { stencil: "block", order: 2, signed: true },
  { stencil: 2, order: 2, signed: true, fallback: "widenedRows" },
  { stencil: 3, order: 2, signed: true, fallback: "widenedRows" },
  { stencil: "block", order: 2, signed: false, fallback: "unsignedRows" },
  { stencil: 2, order: 2, signed: false, fallback: "unsignedRows" },
];

/**
 * Dong, Feng and Li's method for a diffusion matrix that jumps across an interface: linear finite elements at regular
 * nodes, and at irregular ones the maximum-principle differences of `iim`.
 */
export const feFd: Method<FeFdOptions> = defineMethod<FeFdOptions>(
  {
    id: "fe-fd",
    orders: [2],
    defaultOrder: 2,
    options: {
      diagonal: { summary: "the diagonal that cuts each cell into triangles", choices: ["falling", "rising"] },
    },
  },
  scheme,
);

function scheme(order: number, { diagonal = "falling" }: FeFdOptions): Scheme {
  const recipe = { regular: linearElements(diagonal), attempts: ATTEMPTS };
  return {
    name: "fe-fd",
    order,
    summary: "linear elements with immersed interface rows, for anisotropic diffusion",
    abilities: {
      dimensions: [2],
      variableDiffusion: true,
      reaction: true,
      jumps: true,
      features: FEATURES,
      contrast: 1e6,
      interfaceOrder: 2,
      exactDegree: 2,
    },
    obstacles: (problem) => [
      ...(problem.dimension === 2 ? [] : [`fe-fd does not take ${problem.dimension}D problems`]),
      ...missingFeatures("fe-fd", FEATURES, problem),
    ],
    memory,
    discretize: onMesh({
      recipe: () => recipe,
      multigrid: () => algebraicCycle,
      solution: solutionWithLimits,
      notices: (problem, layout, { widenedRows, unsignedRows }) =>
        widenedRows + unsignedRows > 0 ? scalingAdvice(problem, layout) : [],
    }),
  };
}

function scalingAdvice(problem: Problem, layout: Layout): Notice[] {
  const { cells } = scalingOn(problem, layout);
  const change = cells[0] / layout.grid.cells[0];
  if (Math.max(change, 1 / change) < 1.2) return [];
  const wording = "{cells} cells would suit the diffusion at the interface better, and need fewer wide stencils";
  return [{ code: "unsuited-cell-shape", wording, cells }];
}
