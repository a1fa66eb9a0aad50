import type { CompiledProblem } from "@jumpgrid/core";
import type { Stepper } from "@jumpgrid/evolve";
import type { SolveOptions, SolveResult } from "../api.js";
import type { Plan } from "../plan/plan.js";
import { solvePlanned } from "../solve-planned.js";

/** The share of the accuracy left to the linear solver, and the tolerance below which it only chases rounding. */
const ALGEBRAIC_SHARE = 1e-4;
const TIGHTEST_TOLERANCE = 1e-14;

/** The solves of one search for an accuracy, and their running cost. */
export class Trials {
  count = 0;
  setupSeconds = 0;

  constructor(
    readonly source: CompiledProblem,
    readonly accuracy: number,
    readonly options: SolveOptions,
  ) {}

  /** What the linear solves may leave of the error. Comparisons can miss it, since it is alike on every grid. */
  get algebraicError(): number {
    return Math.min(ALGEBRAIC_SHARE * this.accuracy, 1e-8);
  }

  /** Fixed for the whole search, since the estimate relies on its order. */
  get stepper(): Stepper {
    return this.options.stepper ?? "bdf4";
  }

  /** Trials are not the user's to watch step by step, unless `onStep` is passed here. */
  async run(plan: Plan, onStep?: SolveOptions["onStep"]): Promise<SolveResult> {
    const { onProgress } = this.options;
    const needed = this.algebraicError / (plan.steps ?? 1);
    const tolerance = Math.min(plan.tolerance ?? 1, Math.max(needed, TIGHTEST_TOLERANCE));
    const label = `${plan.cells.join("x")}, order ${plan.scheme.order}`;
    const result = await solvePlanned(
      this.source,
      { ...plan, tolerance },
      {
        ...this.options,
        stepper: this.stepper,
        onStep,
        onProgress: onProgress && (({ stage, fraction }) => onProgress({ stage: `${stage} (${label})`, fraction })),
      },
    );
    this.count++;
    this.setupSeconds += result.seconds.setup;
    return result;
  }
}
