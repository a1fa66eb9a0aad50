import type { CompiledProblem } from "@jumpgrid/core";
import type { Stepper } from "@jumpgrid/evolve";
import type { SolveOptions, SolveResult } from "../api.js";
import { schemesForAccuracy } from "../methods.js";
import { STEPPER_ORDERS } from "../options.js";
import { type Plan, planSolve } from "../plan.js";
import { type Climb, climb } from "./ladder.js";
import { firstRung, refineGrid } from "./refine-grid.js";
import { type Refinement, shortfall } from "./shortfall.js";
import { Trials } from "./trials.js";

const FIRST_STEPS = 8;
const MOST_STEPS = 2 ** 14;
/** Of the accuracy, the share that is set aside for the time steps. */
const TIME_SHARE = 0.25;

interface Search extends Climb {
  readonly refined: Refinement;
}

/** Refines until the estimated relative maximum error is at most `accuracy`. It never looks at `exact`. */
export async function solveToAccuracy(
  source: CompiledProblem,
  accuracy: number,
  options: SolveOptions,
): Promise<SolveResult> {
  const started = performance.now();
  const [scheme, higher] = schemesForAccuracy(source, options);
  const planned = planSolve(source, { ...options, method: scheme });
  const plan = { ...planned, cells: firstRung(planned.cells) };
  const stepper = options.stepper ?? "bdf4";
  const trials = new Trials(source, accuracy, { ...options, stepper });
  const planOf = ({ order, cells, steps }: SolveResult): Plan => ({
    ...plan,
    scheme: order === higher?.order ? higher : scheme,
    cells,
    steps,
  });
  const inSpace = async (from: Plan, target: number): Promise<Search> => {
    const found = await refineGrid(trials, from, target, higher);
    return { ...found, refined: { of: "grid", order: found.result.order } };
  };

  /**
   * The two errors are nearly independent, so the steps are chosen on the first grid, where they are cheap. With the
   * steps fixed, their error drops out of the differences between grids. It is then measured again on the last grid.
   */
  const inSpaceAndTime = async (): Promise<Search> => {
    const rough = await refineSteps(trials, plan, stepper, TIME_SHARE * accuracy);
    const steps = rough.result.steps as number;
    const space = await inSpace({ ...plan, steps }, Math.max((1 - TIME_SHARE) * accuracy, rough.estimate));
    if (space.obstacle || rough.obstacle) {
      const cause = space.obstacle ? space : rough;
      return { ...cause, result: space.result, estimate: space.estimate + rough.estimate };
    }
    const halved = { ...planOf(space.result), steps: steps / 2 };
    const time = await refineSteps(trials, halved, stepper, accuracy - space.estimate, space.result);
    return { ...time, estimate: space.estimate + time.estimate };
  };

  const found = await (source.evolution ? inSpaceAndTime() : inSpace(plan, accuracy));
  const { estimate, obstacle, refined } = found;
  const total = (performance.now() - started) / 1000;
  const seconds = { total, setup: trials.setupSeconds, solve: total - trials.setupSeconds };
  const result = options.onStep ? await trials.run(planOf(found.result), options.onStep) : found.result;
  const missed = obstacle !== undefined && estimate > accuracy;
  return {
    ...result,
    estimatedError: estimate,
    accuracyReached: !missed,
    seconds,
    diagnostics: { ...result.diagnostics, trialSolves: trials.count },
    warnings: missed ? [...result.warnings, shortfall(accuracy, found, obstacle, refined)] : result.warnings,
  };
}

/** Refines the time steps on the plan's grid. A `known` result on that grid is not computed again. */
async function refineSteps(
  trials: Trials,
  plan: Plan,
  stepper: Stepper,
  target: number,
  known?: SolveResult,
): Promise<Search> {
  const first = 2 * Math.ceil(Math.max(plan.steps ?? FIRST_STEPS, 4) / 2);
  const order = STEPPER_ORDERS[stepper];
  const found = await climb({
    order,
    target,
    solveAt: async (scale) => (known?.steps === first * scale ? known : trials.run({ ...plan, steps: first * scale })),
    fits: (scale) => first * scale <= MOST_STEPS,
  });
  return { ...found, refined: { of: "steps", order } };
}
