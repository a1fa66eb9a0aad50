import { measureErrors } from "@jumpgrid/analysis";
import {
  type CompiledProblem,
  ConvergenceError,
  createGrid,
  createMonitor,
  InputError,
  type Solution,
} from "@jumpgrid/core";
import type { ProblemSpec } from "@jumpgrid/problem";
import type { SolveOptions, SolveReport, SolveResult } from "./api.js";
import { compiled } from "./compiled.js";
import { planSolve } from "./plan.js";

/**
 * Solves a problem on one grid. It rejects with an `InputError` if the problem, an option or a limit is at fault,
 * with a `ConvergenceError` if the linear solver falls short, and with the signal's reason if it is cancelled.
 */
export async function solve(input: ProblemSpec | CompiledProblem, options: SolveOptions = {}): Promise<SolveResult> {
  const source = compiled(input);
  const { problem, exact } = source;
  const { scheme, solver, cells } = planSolve(source, options);
  const monitor = createMonitor(options);
  options.signal?.throwIfAborted();

  const started = performance.now();
  const discrete = await scheme.discretize(problem, createGrid(problem.box, cells), monitor);
  const assembled = performance.now();
  const { tolerance = discrete.tolerance, maxIterations } = options;
  const { x, iterations, residual } = await solver(discrete.system, { tolerance, maxIterations, monitor });
  const solution = discrete.solution(x);
  if (!allFinite(solution.values)) {
    throw new ConvergenceError("the solve did not converge: it gave values that are not finite", iterations, residual);
  }
  const finished = performance.now();
  options.signal?.throwIfAborted();

  return {
    problem: solution.problem,
    grid: solution.grid,
    values: solution.values,
    regions: solution.regions,
    gradients: solution.gradients.bind(solution),
    fluxes: solution.fluxes.bind(solution),
    at: solution.at.bind(solution),
    method: scheme.name,
    order: scheme.order,
    cells,
    unknowns: discrete.unknowns,
    iterations,
    seconds: {
      total: (finished - started) / 1000,
      setup: (assembled - started) / 1000,
      solve: (finished - assembled) / 1000,
    },
    diagnostics: discrete.diagnostics,
    warnings: discrete.warnings,
    errors: errorsOf(solution, exact),
  };
}

/** A result without its arrays. */
export function reportOf(result: SolveResult): SolveReport {
  const { method, order, cells, unknowns, iterations, seconds, diagnostics, warnings } = result;
  return { method, order, cells, unknowns, iterations, seconds, diagnostics, warnings };
}

function errorsOf(solution: Solution, exact: CompiledProblem["exact"]): SolveResult["errors"] {
  return ((options?: { gradients?: boolean }) => {
    if (!exact) throw new InputError("errors need an exact solution: give `exact` in every material");
    return measureErrors(solution, exact, options);
  }) as SolveResult["errors"];
}

function allFinite(values: Float64Array): boolean {
  for (let node = 0; node < values.length; node++) if (!Number.isFinite(values[node])) return false;
  return true;
}
