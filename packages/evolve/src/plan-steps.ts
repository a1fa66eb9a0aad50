import { type Evolution, type Grid, InputError, type Notice } from "@jumpgrid/core";
import { suggestion } from "@jumpgrid/core/internal";
import { layOutSurfaces } from "@jumpgrid/geometry/internal";
import type { EvolveOptions, ImplicitStepper } from "./api.js";
import { carriesWaves, isStable, leastDampedWaves, type Wave } from "./stability.js";
import { STEPPER_ORDERS } from "./steppers.js";

export interface StepPlan {
  readonly stepper: ImplicitStepper;
  readonly steps: number;
  readonly notices: readonly Notice[];
}

type StepOptions = Pick<EvolveOptions, "scheme" | "stepper" | "steps">;

const FEWEST_STEPS = 16;
const MOST_STEPS_PER_CELL = 16;
/** Multiples of the default step count that are tried for the sake of stability. */
const REFINEMENTS = [1, 2, 4, 8, 16];

export function checkSteps({ scheme, stepper, steps }: EvolveOptions): void {
  const known = [...new Set([...Object.keys(STEPPER_ORDERS), ...(scheme.stepper ? [scheme.stepper.name] : [])])];
  if (stepper !== undefined && !known.includes(stepper)) {
    throw new InputError(
      `stepper must be one of ${known.join(", ")}, not "${stepper}"${suggestion(String(stepper), known)}`,
    );
  }
  if (steps !== undefined && !(Number.isSafeInteger(steps) && steps > 0)) {
    throw new InputError(`steps must be a positive whole number, not ${steps}`);
  }
}

/** Fills in the stepper and the step count, so that the pair is stable if what was asked for allows it. */
export function planSteps(options: StepOptions, grid: Grid, duration: number, waves: readonly Wave[]): StepPlan {
  const { order } = options.scheme;
  const stepper = (options.stepper as ImplicitStepper | undefined) ?? (order >= 4 ? "bdf4" : "bdf2");
  const balanced = balancedSteps(grid, order, STEPPER_ORDERS[stepper]);
  const counts = options.steps === undefined ? REFINEMENTS.map((factor) => factor * balanced) : [options.steps];
  const steps = counts.find((count) => isStable(stepper, waves, duration, count));
  if (steps !== undefined) return { stepper, steps, notices: [] };
  if (options.stepper) return { stepper, steps: counts[0], notices: [instability(stepper, counts[0])] };
  return {
    stepper: "cn",
    steps: options.steps ?? balancedSteps(grid, order, 2),
    notices: [
      {
        code: "stepper-replaced",
        wording:
          "the time steps are Crank-Nicolson, of order 2: {stepper} would amplify this problem's weakly damped waves",
        figures: { stepper },
      },
    ],
  };
}

/** The stepper and the step count for a linear problem: those asked for, or else a pair that is stable. */
export async function planLinearSteps(evolution: Evolution, grid: Grid, options: StepOptions): Promise<StepPlan> {
  const { start, end, operatorVaries } = evolution;
  const moments = (operatorVaries ? [start, (start + end) / 2, end] : [start]).map((time) => evolution.at(time));
  if (!moments.some(carriesWaves)) return planSteps(options, grid, end - start, []);
  const layout = await layOutSurfaces(moments[0].problem, grid);
  const waves = moments.flatMap((instant) => leastDampedWaves(instant, layout, new Float64Array(0)));
  return planSteps(options, grid, end - start, waves);
}

export function instability(stepper: ImplicitStepper, steps: number): Notice {
  const wording =
    "{stepper} with {steps} steps may be unstable: convection or oscillation outweighs diffusion; " +
    "take more steps, or the stepper bdf2 or cn";
  return { code: "unstable-steps", wording, figures: { stepper, steps } };
}

/** With one wave across the box and one period in the run, the errors match if (2π/steps)^q = (2π/cells)^p. */
function balancedSteps(grid: Grid, spaceOrder: number, timeOrder: number): number {
  const cells = Math.max(...grid.cells);
  const steps = Math.round(2 * Math.PI * (cells / (2 * Math.PI)) ** (spaceOrder / timeOrder));
  return Math.max(Math.min(steps, MOST_STEPS_PER_CELL * cells), FEWEST_STEPS);
}
