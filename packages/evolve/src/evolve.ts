import { type CompiledProblem, type Grid, InputError } from "@jumpgrid/core";
import { layOut } from "@jumpgrid/geometry";
import { addFields, constantField, multiplyFields, nodalFields, withMaterials } from "@jumpgrid/relations";
import type { EvolveOptions, EvolveResult } from "./api.js";
import { initialSolution } from "./initial-solution.js";
import { LinearSolves } from "./linear-solves.js";
import { checkNonlinear, NonlinearIteration } from "./nonlinear-iteration.js";
import { checkSteps, instability, planSteps } from "./plan-steps.js";
import { isStable, leastDampedWaves } from "./stability.js";
import { march, type Stage } from "./steppers.js";

/**
 * Solves a time-dependent problem in equal implicit steps. Each is a stationary problem for the scheme, with
 * capacity·rate added to the reaction and capacity·rate·history to the source.
 */
export async function evolve(compiled: CompiledProblem, grid: Grid, options: EvolveOptions): Promise<EvolveResult> {
  const { evolution } = compiled;
  if (!evolution) throw new InputError("the problem does not depend on time: give it a `time` with `start` and `end`");
  checkNonlinear(options);
  checkSteps(options);
  const { scheme, monitor, onStep } = options;
  const { start, end, operatorVaries } = evolution;
  const first = evolution.at(start);
  const layout = await layOut(first.problem, grid, monitor);
  let solution = initialSolution(first.problem, layout, evolution.initial);
  const initial = { values: solution.values, imaginary: solution.imaginary?.values };

  const moments = operatorVaries ? [first, evolution.at((start + end) / 2), compiled] : [first];
  const waves = moments.flatMap((instant) => leastDampedWaves(instant, layout, initial.values));
  const { stepper, steps, warnings } = planSteps(options, grid, end - start, waves);
  const timeAt = (step: number): number => (step === steps ? end : start + ((end - start) * step) / steps);
  let step = 0;

  const solves = new LinearSolves(grid, options, steps);
  solves.warn(warnings);
  solves.monitor = monitor && (() => monitor("time steps", step / steps));
  const iteration = new NonlinearIteration(solves, layout, options);
  const stage: Stage = async (time, rate, history, guess) => {
    const { problem, capacity, convectiveFlux } = evolution.at(timeAt(time));
    const past = nodalFields(problem, layout, history.values, scheme.order, history.imaginary);
    const implicit = withMaterials(problem, ({ reaction, source }, region) => {
      const inertia = multiplyFields(capacity?.[region] ?? constantField(1), (rate * steps) / (end - start));
      return {
        reaction: addFields(reaction, inertia),
        source: addFields(source, multiplyFields(inertia, past[region])),
      };
    });
    const solved = await (convectiveFlux
      ? iteration.solve(implicit, convectiveFlux, guess)
      : solves.solve(implicit, guess.x, operatorVaries ? undefined : rate));
    solves.warn(solved.warnings);
    return solved;
  };

  await onStep?.({ step, steps, time: start, solution });
  for await ({ solution } of march(stepper, stage, initial, steps)) {
    step++;
    await monitor?.("time steps", step / steps);
    await onStep?.({ step, steps, time: timeAt(step), solution });
  }
  // The speed of a nonlinear flux is known only now.
  if (
    compiled.convectiveFlux &&
    !isStable(stepper, leastDampedWaves(compiled, layout, solution.values), end - start, steps)
  ) {
    solves.warn([instability(stepper, steps)]);
  }
  return { ...solves.result(solution), steps, stepper, time: end };
}
