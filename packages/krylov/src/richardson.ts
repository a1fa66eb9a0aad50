import type { LinearResult, LinearSystem } from "@jumpgrid/core";
import { iterate } from "./iterate.js";
import type { KrylovOptions } from "./iteration.js";

/** The stationary iteration x ← x + M(b − A·x). It converges if I − M·A contracts, as for a multigrid cycle. */
export function richardson(system: LinearSystem, options: KrylovOptions = {}): Promise<LinearResult> {
  return iterate("richardson", system, options, async (iteration, { z, correction }) => {
    iteration.space.combine(1, z, 1, correction);
    // The step takes M for the inverse, and so expects to leave nothing.
    iteration.estimate = 0;
  });
}
