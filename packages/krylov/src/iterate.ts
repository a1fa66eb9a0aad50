import type { LinearResult, LinearSolverOptions, LinearSystem } from "@jumpgrid/core";
import { Iteration } from "./iteration.js";

/** What a run starts from. Work vectors from slot 0 up are its own. */
export interface Start {
  /** The residual, which the run must leave as it is. */
  readonly r: Float64Array;
  /** M·r; the run may overwrite it. */
  readonly z: Float64Array;
  /** Zeros, to which the run adds its solution of A·correction = r. */
  readonly correction: Float64Array;
  /** ‖r‖ */
  readonly norm: number;
  /** The residual norm to aim for. */
  readonly goal: number;
}

/** Improves the correction until the goal seems met, a restart is due, or the iterations run out. */
export type Run = (iteration: Iteration, start: Start) => Promise<void>;

/** Aiming a little below the need saves a last run for a trifle. */
const MARGIN = 0.5;

/**
 * Iterative refinement around any method, until ‖r‖ ≤ tolerance·‖b‖ and ‖M·r‖ ≤ tolerance·‖x‖.
 * Each run's correction is applied to r by the operator itself, so no recurrence is trusted. Taking r from x instead
 * would add the rounding of x, which at high contrast is far above any tolerance and yet harmless.
 */
export async function iterate(
  name: string,
  system: LinearSystem,
  options: LinearSolverOptions,
  run: Run,
): Promise<LinearResult> {
  const iteration = new Iteration(name, system, options);
  try {
    const reference = iteration.norm(system.rightSide);
    if (reference === 0) return { x: iteration.x.fill(0), iterations: 0, residual: 0 };
    await refine(iteration, run, reference, options.x !== undefined);
    return { x: iteration.x, iterations: iteration.count, residual: iteration.residual };
  } finally {
    iteration.vectors.release();
  }
}

async function refine(iteration: Iteration, run: Run, reference: number, hasGuess: boolean): Promise<void> {
  const { space, system, x, vectors, tolerance } = iteration;
  const [r, z, correction] = [vectors.borrow(), vectors.borrow(), vectors.borrow()];
  const subtractImage = (of: Float64Array): void => {
    system.operator.apply(of, z);
    space.combine(-1, z, 1, r);
  };

  space.combine(1, system.rightSide, 1, r);
  if (hasGuess) subtractImage(x);
  for (let norm = iteration.norm(r); norm > 0; norm = iteration.norm(r)) {
    iteration.precondition(r, z);
    const change = iteration.norm(z);
    if (change === 0) iteration.fail("broke down: the preconditioner maps the residual to zero");
    const size = system.preconditioner ? iteration.norm(x) : 0;
    const residual = Math.max(norm / reference, size > 0 ? change / size : 0);
    iteration.residualPerNorm = residual / norm;
    await iteration.report(norm);
    if (residual <= tolerance) return;

    await run(iteration, { r, z, correction, norm, goal: (MARGIN * tolerance * norm) / residual });
    space.combine(1, correction, 1, x);
    subtractImage(correction);
    correction.fill(0);
  }
  await iteration.report(0);
}
