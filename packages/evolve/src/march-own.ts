import {
  ConvergenceError,
  type Evolution,
  type Grid,
  InputError,
  type MarchedState,
  noticesOf,
  type TimeStepper,
  warned,
} from "@jumpgrid/core";
import { layOut } from "@jumpgrid/geometry";
import type { EvolveOptions, EvolveResult } from "./api.js";
import { timeAt } from "./implicit-stage.js";
import { initialSolution } from "./initial-solution.js";

/** Runs a scheme's own stepper. Its time until the first step is done counts as set-up. */
export async function marchOwn(
  stepper: TimeStepper,
  stated: Evolution,
  grid: Grid,
  options: EvolveOptions,
): Promise<EvolveResult> {
  const { solver, tolerance, maxIterations, monitor, onStep } = options;
  const { start, end, initial, operatorVaries } = stated;
  const evolution: Evolution = {
    start,
    end,
    initial,
    operatorVaries,
    at: (time) => ({ ...stated.at(time), exact: undefined }),
  };
  const obstacles = stepper.obstacles(evolution);
  if (stated.at(start).problem.pointSources?.length) obstacles.push("it does not take point sources");
  if (obstacles.length > 0) {
    throw new InputError(`${stepper.name} cannot take this problem: ${obstacles.join("; ")}`, { key: "stepper" });
  }
  const steps = options.steps ?? stepper.defaultSteps(evolution, grid);
  if (onStep) {
    const { problem } = evolution.at(start);
    await onStep({
      step: 0,
      steps,
      time: start,
      solution: initialSolution(problem, await layOut(problem, grid), initial),
    });
  }

  const seconds = { setup: 0, solve: 0 };
  let step = 0;
  let last: MarchedState | undefined;
  let resumed = performance.now();
  const progress = monitor && ((): Promise<void> => monitor("time steps", step / steps));
  for await (last of stepper.march(evolution, grid, { steps, solver, tolerance, maxIterations, monitor: progress })) {
    seconds[step++ === 0 ? "setup" : "solve"] += (performance.now() - resumed) / 1000;
    await progress?.();
    await onStep?.({ step, steps, time: timeAt(evolution, step, steps), solution: last.solution() });
    resumed = performance.now();
  }
  if (!last || step !== steps) throw new ConvergenceError(`${stepper.name} took ${step} of ${steps} steps`, 0, NaN);
  const { unknowns, iterations, diagnostics } = last;
  return {
    solution: last.solution(),
    unknowns,
    iterations,
    diagnostics,
    ...warned(noticesOf(last)),
    seconds,
    steps,
    stepper: stepper.name,
    time: end,
  };
}
