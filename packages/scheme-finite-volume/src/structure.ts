import { type Feature, missingFeatures, type Problem } from "@jumpgrid/core";
import type { Balances } from "./balances.js";

const NETWORK_FEATURES: readonly Feature[] = ["domain", "neumann", "robin", "periodic", "resistance"];

/** Whether the balances are those of a network of real resistors, which multigrid applies without a matrix. */
export function isNetwork(problem: Problem): boolean {
  return missingFeatures("", NETWORK_FEATURES, problem).length === 0;
}

/** A diffusion matrix keeps the symmetry, unless a condition on ∂u/∂n brings in a slope along the boundary. */
export function isSelfAdjoint({ unknowns, irregular }: Balances): boolean {
  if (missingFeatures("", [...NETWORK_FEATURES, "matrix"], unknowns.problem).length > 0) return false;
  return [...irregular.values()].every((terms) => terms.every(({ kind }) => kind !== "slope"));
}
