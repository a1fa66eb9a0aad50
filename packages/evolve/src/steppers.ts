import { lineStencils } from "@jumpgrid/linalg";
import type { ImplicitStepper } from "./api.js";
import { combine, extrapolate, type State } from "./state.js";

/**
 * Solves capacity·rate·(u − history) + L(t)·u = source(t), the one kind of equation that every stepper needs.
 * Time is measured in steps from the start, and `rate` in their inverse.
 */
export type Stage<Solved extends State> = (time: number, rate: number, history: State, guess: State) => Promise<Solved>;

/** The state after each step in turn. */
type Steps<Solved> = AsyncGenerator<Solved, void>;

/** The order in time of each implicit stepper. */
export const STEPPER_ORDERS: Record<ImplicitStepper, number> = { cn: 2, bdf2: 2, bdf3: 3, bdf4: 4 };

/** Takes equal steps from an initial state, each by one or more calls of `stage`. */
export function march<Solved extends State>(
  stepper: ImplicitStepper,
  stage: Stage<Solved>,
  initial: State,
  steps: number,
): Steps<Solved> {
  return stepper === "cn"
    ? crankNicolson(stage, initial, steps)
    : backward(STEPPER_ORDERS[stepper], stage, initial, steps);
}

/** The formula u′ ≈ rate·(u − Σ weights·past), with the past newest first. */
export function backwardFormula(order: number): { rate: number; weights: number[] } {
  const [rate, ...others] = lineStencils(order + 1, 1)[order].weights.toReversed();
  return { rate, weights: others.map((weight) => -weight / rate) };
}

/**
 * The trapezoidal rule, u′ₙ₊₁ = 2(uₙ₊₁ − uₙ) − u′ₙ: each stage gives its own u′, so L is never applied to old values.
 * It starts with two backward Euler half steps (Rannacher), which have the same operator and damp rough initial data.
 */
async function* crankNicolson<Solved extends State>(
  stage: Stage<Solved>,
  initial: State,
  steps: number,
): Steps<Solved> {
  let history: State = await stage(0.5, 2, initial, initial);
  let past: State[] = [];
  for (let step = 1; step <= steps; step++) {
    const solved = await stage(step, 2, history, step > 1 ? extrapolate(past) : history);
    yield solved;
    history = combine([2, -1], [solved, history]);
    past = [solved, ...past].slice(0, 3);
  }
}

async function* backward<Solved extends State>(
  order: number,
  stage: Stage<Solved>,
  initial: State,
  steps: number,
): Steps<Solved> {
  const first = await startUp(order, stage, initial, Math.min(order, steps));
  yield* first;
  const { rate, weights } = backwardFormula(order);
  let past: State[] = first.splice(0).reverse();
  for (let step = order + 1; step <= steps; step++) {
    const solved = await stage(step, rate, combine(weights, past), extrapolate(past));
    yield solved;
    past = [solved, ...past].slice(0, order + 1);
  }
}

/**
 * The first steps, by deferred correction. The first sweep takes backward Euler steps through all of them. Each later
 * sweep repeats those steps with a correction from the sweep before: its backward difference, less the slope of the
 * polynomial through all its states. Each sweep gains one order, all have one operator, and stiff components are
 * damped as by backward Euler.
 */
async function startUp<Solved extends State>(
  order: number,
  stage: Stage<Solved>,
  initial: State,
  steps: number,
): Promise<Solved[]> {
  const parts = Math.ceil(order / steps);
  const slopes = lineStencils(parts * steps + 1, 1);
  let sweep: Solved[] = [];
  for (let pass = 0; pass < order; pass++) {
    const old = [initial, ...sweep];
    sweep = [];
    for (let j = 1; j < slopes.length; j++) {
      const before = sweep.at(-1) ?? initial;
      const missed = slopes[j].weights.map((weight, k) => Number(k === j) - Number(k === j - 1) - weight);
      const history = pass === 0 ? before : combine([1, ...missed], [before, ...old]);
      sweep.push(await stage(j / parts, parts, history, old[j] ?? before));
    }
  }
  return sweep.filter((_, index) => (index + 1) % parts === 0);
}
