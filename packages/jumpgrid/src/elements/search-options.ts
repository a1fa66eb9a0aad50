import { createGrid, createMonitor, type LinearSolver, type Problem } from "@jumpgrid/core";
import type { SearchOptions } from "@jumpgrid/scheme-cut-cell/internal";
import type { SolveOptions } from "../api.js";
import type { Plan } from "../plan.js";

/** A plan for `cut-cell`, as its searches take it. */
export function searchOptions(
  problem: Problem,
  plan: Plan,
  solver: LinearSolver,
  options: SolveOptions,
): SearchOptions {
  const { scheme, cells, refinement, tolerance } = plan;
  const { maxIterations, memoryLimit, threads } = options;
  return {
    order: scheme.order,
    grid: createGrid(problem.box, refinement?.firstCells ?? cells),
    goal: refinement,
    isStrict: options.accuracy !== undefined,
    solver,
    tolerance,
    maxIterations,
    memoryLimit,
    threads,
    monitor: createMonitor(options),
  };
}
