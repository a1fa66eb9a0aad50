import { defineMethod, type Grid, type Method, type Problem } from "@jumpgrid/core";
import { layOut } from "@jumpgrid/geometry";
import { Unknowns } from "@jumpgrid/space";
import { hasRegularGradient } from "../system/paper-gradients.js";
import { compactScheme } from "../system/scheme.js";
import { Tally } from "../system/tally.js";
import { CurvedDesign } from "./design.js";

const NAME = "compact-curved";

/** Han and Sim's M-matrix scheme for Dirichlet problems on curved domains, on the nodes inside alone. */
export const compactCurved: Method = defineMethod(
  { id: NAME, orders: [2, 4, 6], defaultOrder: 6, options: {} },
  (order) =>
    compactScheme({
      name: NAME,
      order,
      summary: "an M-matrix of compact rows on the nodes inside a curved domain, with a superconvergent gradient",
      abilities: {
        dimensions: [2],
        variableDiffusion: true,
        reaction: false,
        jumps: false,
        features: ["domain"],
        surfaces: "domains",
        contrast: 1,
        interfaceOrder: order,
        exactDegree: order - 1,
      },
      stretch: 1,
      fallbacks: ["signCorrectedRows", "widenedRows", "loweredRows", "unresolvedRows"],
      designer: (problem, layout, tally) => new CurvedDesign(problem, layout, tally, order),
    }),
);

/** Where a solution of `compact-curved` has its gradient from the paper's own formulas. */
export interface GradientSites {
  /** Interior nodes, by their index in `solution.gradients()`. */
  readonly nodes: readonly number[];
  /** One point of the boundary for each node beside it, for `solution.at`. */
  readonly basePoints: readonly (readonly number[])[];
}

/** The set on which Han and Sim prove the gradient's order (Theorem 5.4). */
export async function curvedGradientSites(problem: Problem, grid: Grid, order = 6): Promise<GradientSites> {
  const layout = await layOut(problem, grid);
  const design = new CurvedDesign(problem, layout, new Tally(NAME, grid, []), order);
  const nodes = new Unknowns(problem, layout).runs
    .flatMap(({ from, to, node }) => Array.from({ length: to - from }, (_, k) => node + k))
    .filter((node) => hasRegularGradient(layout, design, node));
  return { nodes, basePoints: [...design.special].map((node) => design.basePoint(node).point.slice(0, 2)) };
}
