import { ConvergenceError, type Grid, InputError, type Instant } from "@jumpgrid/core";
import type { SteadyOptions, SteadyResult } from "./api.js";

/** Solves a stationary problem. */
export async function solveSteady(instant: Instant, grid: Grid, options: SteadyOptions): Promise<SteadyResult> {
  const { problem } = instant;
  if (instant.convectiveFlux || problem.pointSources?.length) {
    throw new InputError("only linear problems without point sources can be solved");
  }
  const { scheme, solver, maxIterations, monitor } = options;
  const started = performance.now();
  const discrete = await scheme.discretize(problem, grid, monitor);
  const assembled = performance.now();
  const tolerance = options.tolerance ?? discrete.tolerance;
  const { x, iterations, residual } = await solver(discrete.system, { tolerance, maxIterations, monitor });
  if (!x.every(Number.isFinite)) {
    throw new ConvergenceError("the solve did not converge: it gave values that are not finite", iterations, residual);
  }
  const solution = discrete.solution(x);
  return {
    solution,
    unknowns: discrete.unknowns,
    iterations,
    diagnostics: discrete.diagnostics,
    warnings: [...discrete.warnings, ...(solution.warnings ?? [])],
    seconds: { setup: (assembled - started) / 1000, solve: (performance.now() - assembled) / 1000 },
  };
}
