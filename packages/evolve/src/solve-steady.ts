import type { Grid, Instant } from "@jumpgrid/core";
import { layOut } from "@jumpgrid/geometry";
import { subtractPointSources } from "@jumpgrid/point-sources";
import type { SteadyOptions, SteadyResult } from "./api.js";
import { LinearSolves } from "./linear-solves.js";
import { checkFluxes, checkNonlinear, NonlinearIteration } from "./nonlinear-iteration.js";
import { solveOwn } from "./own-iteration.js";

/** Solves a stationary problem: a linear one in one solve, and one with a `convectiveFlux` by iteration. */
export async function solveSteady(instant: Instant, grid: Grid, options: SteadyOptions): Promise<SteadyResult> {
  const { problem, convectiveFlux } = instant;
  checkNonlinear(options);
  checkFluxes(instant);
  const own = options.scheme.iteration;
  if (convectiveFlux && own) return solveOwn(own, instant, grid, options);
  const solves = new LinearSolves(grid, options);
  if (convectiveFlux) {
    const iteration = new NonlinearIteration(solves, await layOut(problem, grid, options.monitor), options);
    const { solution, warnings } = await iteration.solve(problem, convectiveFlux);
    solves.warn(warnings);
    return solves.result(solution);
  }
  const smooth = subtractPointSources(problem, options.scheme.order);
  const { solution, warnings } = await solves.solve(smooth.problem);
  const restored = smooth.restore(solution);
  solves.warn([...smooth.warnings, ...warnings, ...(restored.warnings ?? [])]);
  return solves.result(restored);
}
