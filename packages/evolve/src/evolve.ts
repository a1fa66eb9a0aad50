import {
  type CompiledProblem,
  ConvergenceError,
  coordinatesOf,
  type Grid,
  InputError,
  type Notice,
  sentenceOf,
  type Solution,
  warned,
} from "@jumpgrid/core";
import { checkObstacles, distinctNotices } from "@jumpgrid/core/internal";
import type { Layout } from "@jumpgrid/geometry";
import { roughlyContinuedNodes } from "@jumpgrid/relations/internal";
import type { EvolveOptions, EvolveResult } from "./api.js";
import { GrowthWatch } from "./growth-watch.js";
import { implicitStage, timeAt } from "./implicit-stage.js";
import { initialSolution } from "./initial-solution.js";
import { LinearSolves } from "./linear-solves.js";
import { marchOwn } from "./march-own.js";
import { checkNonlinear } from "./nonlinear-iteration.js";
import { ownImplicitStepper } from "./own-iteration.js";
import { checkSteps, instability, planSteps } from "./plan-steps.js";
import { finiteState } from "./singular-sources.js";
import { isStable, leastDampedWaves } from "./stability.js";
import { march } from "./steppers.js";

/** Solves a time-dependent problem in equal steps: the scheme's own, or implicit ones that are stationary problems. */
export async function evolve(compiled: CompiledProblem, grid: Grid, options: EvolveOptions): Promise<EvolveResult> {
  const { evolution } = compiled;
  if (!evolution) throw new InputError("the problem does not depend on time: give it a `time` with `start` and `end`");
  checkNonlinear(options);
  checkSteps(options);
  const own = options.scheme.stepper;
  if (own && (options.stepper ?? own.name) === own.name) return marchOwn(own, evolution, grid, options);
  const { monitor, onStep } = options;
  const { start, end } = evolution;
  const first = evolution.at(start);
  const { iteration } = options.scheme;
  if (iteration) checkObstacles(options.scheme, first.problem);
  const solves = await LinearSolves.on({ ...first.problem, pointSources: undefined }, grid, options);
  const layout = await solves.layOut();
  let solution = initialSolution(first.problem, layout, evolution.initial);
  const initial = finiteState(solution);

  const moments = evolution.operatorVaries ? [first, evolution.at((start + end) / 2), compiled] : [first];
  const waves = moments.flatMap((instant) => leastDampedWaves(instant, layout, initial.values));
  const { stepper, steps, notices } = planSteps(options, grid, end - start, waves);
  // The speed of a nonlinear flux is known only at the end.
  const lateNotices = ({ values }: Solution): Notice[] => {
    const finalWaves = compiled.convectiveFlux ? leastDampedWaves(compiled, layout, values) : [];
    return isStable(stepper, finalWaves, end - start, steps) ? [] : [instability(stepper, steps)];
  };
  if (iteration) {
    const result = await marchOwn(ownImplicitStepper(iteration, stepper, steps), evolution, grid, options);
    return { ...result, ...warned(distinctNotices([...notices, ...result.notices, ...lateNotices(result.solution)])) };
  }

  solves.shares = steps;
  solves.warn(notices);
  let step = 0;
  solves.monitor = monitor && (() => monitor("time steps", step / steps));
  const states = march(stepper, implicitStage(evolution, steps, layout, solves, options), initial, steps);
  const watch = new GrowthWatch(layout);
  const advance = (): ReturnType<typeof states.next> =>
    states.next().catch((error: unknown) => {
      if (!(error instanceof ConvergenceError)) throw error;
      const growth = watch.verdict(solves.tolerance);
      const cause = growth ? sentenceOf(growth.notice) : error.message;
      throw new ConvergenceError(`in time step ${step + 1} of ${steps}, ${cause}`, error.iterations, error.residual);
    });

  await onStep?.({ step, steps, time: start, solution });
  for (let next = await advance(); !next.done; next = await advance()) {
    const solved = next.value;
    step++;
    solution = solved.solution;
    watch.observe(solved.values);
    await monitor?.("time steps", step / steps);
    await onStep?.({ step, steps, time: timeAt(evolution, step, steps), solution });
  }

  const growth = watch.verdict(solves.tolerance);
  if (growth?.isRuinous) {
    throw new ConvergenceError(sentenceOf(growth.notice), solves.result(solution).iterations, Infinity);
  }
  if (growth) solves.warn([growth.notice]);
  solves.warn(thinPartNotices(layout, options.scheme.order));
  solves.warn(lateNotices(solution));
  return { ...solves.result(solution), steps, stepper, time: end };
}

/** Steps remember only nodal values, so a part with few nodes has a poor history. */
function thinPartNotices(layout: Layout, order: number): Notice[] {
  const [node] = roughlyContinuedNodes(layout, order);
  if (node === undefined) return [];
  const wording =
    "a region near {at} is too thin for the grid to hold its history, so the time steps have a lower order there; " +
    "it should be about {order} cells thick";
  return [{ code: "thin-history", wording, at: coordinatesOf(layout.grid, node), figures: { order } }];
}
