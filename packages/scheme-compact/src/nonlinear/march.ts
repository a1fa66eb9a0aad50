import {
  ConvergenceError,
  type Evolution,
  type ImplicitStepper,
  type MarchedState,
  type MarchSettings,
  plainSpace,
} from "@jumpgrid/core";
import { lineStencils } from "@jumpgrid/linalg";
import { nodalValues } from "@jumpgrid/relations";
import { type BoxSystem, defaultTolerance } from "./box-system.js";
import type { Stage } from "./frozen-terms.js";
import { Picard } from "./picard.js";
import { largest } from "./preconditioner.js";

/** The old levels that each backward formula reads. Crank-Nicolson is the midpoint rule at every step. */
const LEVELS: Record<ImplicitStepper, number> = { cn: 0, bdf2: 2, bdf3: 3, bdf4: 4 };
/** The most old levels that are kept, for the formula and for the first guess. */
export const KEPT_LEVELS = 5;

/**
 * Feng and Trenchea's Algorithms 2 to 4. A backward formula starts with midpoint steps, two at most, and then takes the
 * highest order that the old levels allow.
 */
export async function* march(
  box: BoxSystem,
  stepper: ImplicitStepper,
  evolution: Evolution,
  settings: MarchSettings,
): AsyncGenerator<MarchedState> {
  const { start, end } = evolution;
  const { steps, tolerance = defaultTolerance(box.grid, steps) } = settings;
  const picard = new Picard(box, { ...settings, tolerance });
  const length = (end - start) / steps;
  /** Newest first. */
  let past = [nodalValues(box.layout, evolution.initial)];

  const backward = (step: number, order: number): Stage => {
    const [lead, ...others] = lineStencils(order + 1, 1)[order].weights.toReversed();
    const weights = others.map((weight) => -weight / lead);
    const inertia = { rate: lead / length, history: combine(weights, past) };
    return { ...evolution.at(step === steps ? end : start + step * length), inertia };
  };

  /** A backward Euler half step, extrapolated. Its boundary values are means, so that the new ones come out exactly. */
  const midpoint = async (step: number, values: Float64Array): Promise<void> => {
    const [old] = past;
    const half = combine([0.5, 0.5], [values, old]);
    const inertia = { rate: 2 / length, history: old };
    await picard.solve({ ...evolution.at(start + (step - 0.5) * length), inertia }, half, true);
    const { members } = box.matrix.nodes;
    for (let node = 0; node < half.length; node++) if (members[node]) values[node] = 2 * half[node] - old[node];
  };

  for (let step = 1; step <= steps; step++) {
    const isMidpoint = stepper === "cn" || step < Math.min(LEVELS[stepper], 3);
    const stage = backward(step, Math.min(step, LEVELS[stepper] || 2));
    const values = box.setBoundary(stage.problem, extrapolate(past));
    try {
      await (isMidpoint ? midpoint(step, values) : picard.solve(stage, values, true));
    } catch (error) {
      if (!(error instanceof ConvergenceError)) throw error;
      throw new ConvergenceError(
        `in time step ${step} of ${steps}, ${error.message}`,
        error.iterations,
        error.residual,
      );
    }
    past = [values, ...past].slice(0, KEPT_LEVELS);
    yield picard.state(stage, values);
  }
}

/**
 * The next level by Newton's backward series, cut where its terms stop falling. So levels that are rough in time, as
 * after initial data that contradict the boundary values, give the paper's guess: the last level.
 */
function extrapolate(past: readonly Float64Array[]): Float64Array {
  const guess = past[0].slice();
  let [binomials, previous] = [[1], largest(guess)];
  while (binomials.length < past.length) {
    binomials = [...binomials, 0].map((own, k, all) => own - (all[k - 1] ?? 0));
    const difference = combine(binomials, past);
    const size = largest(difference);
    if (size > previous / 2) break;
    plainSpace.combine(1, difference, 1, guess);
    previous = size;
  }
  return guess;
}

function combine(weights: readonly number[], levels: readonly Float64Array[]): Float64Array {
  const sum = new Float64Array(levels[0].length);
  weights.forEach((weight, k) => plainSpace.combine(weight, levels[k], 1, sum));
  return sum;
}
