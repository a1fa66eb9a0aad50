import { type AdaptiveOptions, createGrid, createMonitor, type Problem, type Scheme } from "@jumpgrid/core";
import type { SolveOptions } from "./api.js";
import { type GuardedSolver, guardedSolver } from "./guarded-solver.js";
import type { Plan } from "./plan/plan.js";

/** All that is needed to carry out a plan. On a uniform grid `sampling` has the cells of `grid`, and there is no `goal`. */
export interface Job extends AdaptiveOptions {
  readonly scheme: Scheme;
}

/** The job, and a function that adds to its result what its solver has to report. */
export function jobOf(problem: Problem, plan: Plan, options: SolveOptions): [Job, GuardedSolver["annotate"]] {
  const { scheme, cells, refinement, tolerance } = plan;
  const { maxIterations, memoryLimit, threads } = options;
  const { solver, annotate } = guardedSolver(problem, plan, options);
  const job = {
    scheme,
    grid: createGrid(problem.box, refinement?.firstCells ?? cells),
    sampling: createGrid(problem.box, cells),
    goal: refinement,
    isStrict: options.accuracy !== undefined,
    solver,
    tolerance,
    maxIterations,
    memoryLimit,
    threads,
    monitor: createMonitor(options),
  };
  return [job, annotate];
}
