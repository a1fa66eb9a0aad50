import type { LinearResult, LinearSolverOptions, LinearSystem } from "@jumpgrid/core";
import { Iteration } from "./iteration.js";

/** What a run starts from. It may overwrite both vectors, which are work vectors 0 and 1. */
export interface Start {
  /** b − A·x */
  readonly r: Float64Array;
  /** M·r */
  readonly z: Float64Array;
  /** ‖z‖ */
  readonly norm: number;
  /** The value of ‖M·r‖ to aim for. */
  readonly goal: number;
}

export interface Outcome {
  /** ‖M·r‖ at the end, as far as the recurrence knows it. */
  readonly estimate: number;
  /** The largest terms that cancelled to give the estimate. Without it the estimate is always checked. */
  readonly magnitude?: number;
}

/** Improves `iteration.x` until the goal seems met, a restart is due, or the iterations run out. */
export type Run = (iteration: Iteration, start: Start) => Promise<Outcome>;

/** A recurrence is believed to half the digits of its largest term; ill-conditioning may have taken the rest. */
const RECURRENCE_ACCURACY = Math.sqrt(Number.EPSILON);
/** So many false claims of convergence without any gain mean that rounding hides the tolerance. */
const FRUITLESS_CLAIMS = 3;

/** The stopping rule ‖M(b − A·x)‖ ≤ tolerance·‖M·b‖, shared by all methods: run, check the true residual, repeat. */
export async function iterate(
  name: string,
  system: LinearSystem,
  options: LinearSolverOptions,
  run: Run,
): Promise<LinearResult> {
  const iteration = new Iteration(name, system, options);
  try {
    if (iteration.norm(system.rightSide) === 0) return { x: iteration.x.fill(0), iterations: 0, residual: 0 };
    await converge(iteration, run, options.x !== undefined && iteration.norm(options.x) > 0);
    return { x: iteration.x, iterations: iteration.count, residual: iteration.residual };
  } finally {
    iteration.vectors.release();
  }
}

async function converge(iteration: Iteration, run: Run, hasGuess: boolean): Promise<void> {
  const { space, system, x, vectors } = iteration;
  const r = vectors.at(0);
  const z = vectors.at(1);
  const trueResidual = (): number => {
    system.operator.apply(x, r);
    space.combine(1, system.rightSide, -1, r);
    iteration.precondition(r, z);
    return iteration.norm(z);
  };

  space.combine(1, system.rightSide, 0, r);
  iteration.precondition(r, z);
  const reference = (iteration.reference = iteration.norm(z));
  if (reference === 0) iteration.fail("broke down: the preconditioner maps the right side to zero");
  const target = iteration.tolerance * reference;

  let norm = hasGuess ? trueResidual() : reference;
  let best = norm;
  let goal = target;
  let fruitless = 0;
  await iteration.report(norm);
  while (norm > target) {
    if (fruitless === FRUITLESS_CLAIMS) iteration.fail("stalled: rounding errors exceed the tolerance");
    const { estimate, magnitude = Infinity } = await run(iteration, { r, z, norm, goal });
    const doubt = RECURRENCE_ACCURACY * Math.max(magnitude, reference);
    if (goal === target && estimate + doubt <= target) return iteration.report(estimate);
    norm = trueResidual();
    await iteration.report(norm);
    if (estimate <= goal) {
      goal /= 2;
      if (norm >= best) fruitless++;
    }
    best = Math.min(best, norm);
  }
}
