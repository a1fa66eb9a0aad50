import { type Feature, featuresOf, type Grid, type Problem } from "@jumpgrid/core";
import type { Balances } from "./balances.js";

const NETWORK_FEATURES: readonly Feature[] = ["domain", "neumann", "robin", "periodic", "resistance"];

/** Whether the balances are those of a network of real resistors, which multigrid applies without a matrix. */
export function isNetwork(problem: Problem): boolean {
  return featuresOf(problem).every((feature) => NETWORK_FEATURES.includes(feature));
}

/** A diffusion matrix keeps the symmetry, unless a condition on ∂u/∂n brings in a slope along the boundary. */
export function isSelfAdjoint({ unknowns, irregular }: Balances): boolean {
  const keepsSymmetry = (feature: Feature): boolean => feature === "matrix" || NETWORK_FEATURES.includes(feature);
  if (!featuresOf(unknowns.problem).every(keepsSymmetry)) return false;
  return [...irregular.values()].every((terms) => terms.every(({ kind }) => kind !== "slope"));
}

/** A balance looks a few cells away. Beyond a network it needs slopes along surfaces, which are fitted over √cells / 2. */
export function reach(grid: Grid, problem: Problem): number[] {
  const cells = 4 + (isNetwork(problem) ? 0 : Math.ceil(Math.sqrt(Math.max(...grid.cells)) / 2));
  return problem.box.map(() => cells);
}
