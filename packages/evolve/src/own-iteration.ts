import {
  type Grid,
  type ImplicitStepper,
  type Instant,
  type LinearSolver,
  noticesOf,
  type OwnIteration,
  type TimeStepper,
  warned,
} from "@jumpgrid/core";
import { checkObstacles } from "@jumpgrid/core/internal";
import type { SteadyOptions, SteadyResult } from "./api.js";
import { STEPPER_ORDERS } from "./steppers.js";

/** Runs a scheme's own iteration on a stationary problem. All but its linear solves count as set-up. */
export async function solveOwn(
  iteration: OwnIteration,
  { problem, convectiveFlux }: Instant,
  grid: Grid,
  options: SteadyOptions,
): Promise<SteadyResult> {
  const { scheme, tolerance, maxIterations, monitor } = options;
  checkObstacles(scheme, problem);
  const started = performance.now();
  let solve = 0;
  const solver: LinearSolver = async (system, limits) => {
    const called = performance.now();
    const result = await options.solver(system, limits);
    solve += (performance.now() - called) / 1000;
    return result;
  };
  const state = await iteration.solve({ problem, convectiveFlux }, grid, { solver, tolerance, maxIterations, monitor });
  const { unknowns, iterations, diagnostics } = state;
  const seconds = { setup: (performance.now() - started) / 1000 - solve, solve };
  return { solution: state.solution(), unknowns, iterations, diagnostics, ...warned(noticesOf(state)), seconds };
}

/** A scheme's own form of an implicit stepper, with the steps that were planned for it. */
export function ownImplicitStepper(iteration: OwnIteration, name: ImplicitStepper, steps: number): TimeStepper {
  return {
    name,
    order: STEPPER_ORDERS[name],
    obstacles: () => [],
    defaultSteps: () => steps,
    march: (evolution, grid, settings) => iteration.march(name, evolution, grid, settings),
  };
}
