import { ConvergenceError, type Monitor } from "@jumpgrid/core";
import type { Mesh } from "../mesh/mesh.js";
import type { Space } from "../mesh/space.js";
import { Effectivity } from "./effectivity.js";
import { markElements } from "./mark.js";
import { splitMarked } from "./split.js";
import { ancestorsIn, type Ancestry } from "./transfer.js";
import type { Trial } from "./trial.js";

export interface Earlier<Result> extends Ancestry {
  readonly trial: Result;
}

export interface Goal {
  readonly accuracy: number;
  readonly maxUnknowns: number;
  /** The most elements that fit in memory, if they are like those of a space. */
  elementsInMemory(space: Space): number;
  readonly monitor?: Monitor;
}

/** Why an accuracy was not reached. "depth": the cells where the error is cannot be split any further. */
export type Shortfall =
  | { readonly cause: "budget" | "memory" | "depth" | "rounding" }
  | { readonly cause: "solver"; readonly message: string };

export interface Refined<Result> {
  readonly trial: Result;
  readonly space: Space;
  readonly estimate: number;
  readonly trials: number;
  readonly shortfall?: Shortfall;
  /** The number of the element with the largest indicator, in the measure that is furthest from the goal. */
  readonly worst: number;
}

/** A last step that could add less than this share to the elements is not worth a solve. */
const LEAST_GROWTH = 0.03;
/** Below this estimate, several trials without a gain point to rounding errors. */
const ROUNDING_LEVEL = 1e-9;
const IDLE_TRIALS = 3;
/** No indicator sees the rounding errors of the solve, which are of about this size. */
const LEAST_ESTIMATE = 1e-12;

/** Solves, estimates and splits, until the estimated error meets the goal or something stands in the way. */
export async function refine<Result extends Trial>(
  mesh: Mesh,
  goal: Goal,
  attempt: (space: Space, earlier?: Earlier<Result>) => Promise<Result>,
): Promise<Refined<Result>> {
  const { accuracy, monitor } = goal;
  let space = await mesh.space(monitor);
  let trial = await attempt(space);
  const effectivities = trial.measures.map((measure) => new Effectivity(space, measure));
  let [least, idle] = [Infinity, 0];
  for (let trials = 1; ; trials++) {
    const estimates = effectivities.map((effectivity) => effectivity.estimate);
    const estimate = Math.max(...estimates, LEAST_ESTIMATE);
    const { indicators } = trial.measures[estimates.indexOf(Math.max(...estimates))];
    const worst = indicators.reduce((best, size, number) => (size > indicators[best] ? number : best), 0);
    const result = (shortfall: Shortfall): Refined<Result> => ({
      trial,
      space,
      estimate,
      trials,
      worst,
      ...(estimate > accuracy && { shortfall }),
    });

    idle = estimate < least / 2 ? 0 : idle + 1;
    least = Math.min(least, estimate);
    if (estimate < ROUNDING_LEVEL && idle >= IDLE_TRIALS) return result({ cause: "rounding" });
    const marked = markElements(space, trial, effectivities, accuracy);
    if (marked.elements.length === 0) return result({ cause: estimate > LEAST_ESTIMATE ? "depth" : "rounding" });
    const inBudget = goal.maxUnknowns / mesh.bases.size;
    const most = Math.min(inBudget, goal.elementsInMemory(space));
    if (most < (1 + LEAST_GROWTH) * space.elements.length)
      return result({ cause: most === inBudget ? "budget" : "memory" });
    await splitMarked(space, marked, most, monitor);

    const finer = await mesh.space(monitor);
    const ancestors = ancestorsIn(space, finer);
    try {
      trial = await attempt(finer, { trial, space, ancestors });
    } catch (error) {
      if (!(error instanceof ConvergenceError)) throw error;
      return result({ cause: "solver", message: error.message });
    }
    space = finer;
    effectivities.forEach((effectivity, index) => effectivity.update(space, trial.measures[index], ancestors));
  }
}
