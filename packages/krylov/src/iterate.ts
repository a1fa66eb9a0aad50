import type { LinearResult, LinearSystem } from "@jumpgrid/core";
import { Iteration, type KrylovOptions } from "./iteration.js";
import { Refinement, type Run } from "./refinement.js";

/** Solves by iterative refinement around any method, until ‖r‖ ≤ tolerance·‖b‖ and ‖M·r‖ ≤ tolerance·‖x‖. */
export async function iterate(
  name: string,
  system: LinearSystem,
  options: KrylovOptions,
  run: Run,
): Promise<LinearResult> {
  const iteration = new Iteration(name, system, options);
  try {
    const reference = iteration.norm(system.rightSide);
    if (reference === 0) return { x: iteration.x.fill(0), iterations: 0, residual: 0 };
    await new Refinement(iteration, run, reference).solve();
    return { x: iteration.x, iterations: iteration.count, residual: iteration.residual };
  } finally {
    iteration.vectors.release();
  }
}
