import { type Grid, type Instant, noticesOf } from "@jumpgrid/core";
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
  if (convectiveFlux) {
    const solves = await LinearSolves.on(problem, grid, options);
    const iteration = new NonlinearIteration(solves, await solves.layOut(), options);
    const { solution, notices } = await iteration.solve(problem, convectiveFlux);
    solves.warn(notices);
    return solves.result(solution);
  }
  const smooth = subtractPointSources(problem, options.scheme.order);
  const solves = await LinearSolves.on(smooth.problem, grid, options);
  const { solution, notices } = await solves.solve(smooth.problem);
  const restored = smooth.restore(solution);
  solves.warn([...smooth.notices, ...notices, ...noticesOf(restored)]);
  return solves.result(restored);
}
