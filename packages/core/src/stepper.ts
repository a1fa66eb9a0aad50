import type { Grid } from "./grid.js";
import type { LinearSolver } from "./linear.js";
import type { Monitor } from "./monitor.js";
import type { Notice } from "./notices.js";
import type { Evolution, Instant } from "./problem.js";
import type { Solution } from "./solution.js";

/** Time stepping that belongs to a scheme. Any other scheme is stepped through a series of stationary problems. */
export interface TimeStepper {
  readonly name: string;
  readonly order: number;
  /** Why it cannot take the problem, in the user's terms; empty when it can. */
  obstacles(evolution: Evolution): string[];
  /** The number of equal steps to take if the caller names none. */
  defaultSteps(evolution: Evolution, grid: Grid): number;
  /** Yields the state after each of the equal steps. */
  march(evolution: Evolution, grid: Grid, settings: MarchSettings): AsyncIterable<MarchedState>;
}

/** Crank-Nicolson, or the backward differentiation formula of that order. */
export type ImplicitStepper = "cn" | "bdf2" | "bdf3" | "bdf4";

/**
 * The nonlinear iteration of a scheme whose rows treat the convective flux and the time levels in a way of their own.
 * It takes the place of the general one, which hands a scheme a series of linear stationary problems.
 */
export interface OwnIteration {
  readonly name: "newton" | "picard";
  /** Solves a stationary problem that has a convective flux. */
  solve(instant: Instant, grid: Grid, settings: Omit<MarchSettings, "steps">): Promise<MarchedState>;
  /** Yields the state after each of the equal steps, with or without a convective flux. */
  march(
    stepper: ImplicitStepper,
    evolution: Evolution,
    grid: Grid,
    settings: MarchSettings,
  ): AsyncIterable<MarchedState>;
}

/** The state after `step` of `steps` time steps. */
export interface Snapshot {
  readonly step: number;
  readonly steps: number;
  readonly time: number;
  readonly solution: Solution;
}

export interface MarchSettings {
  readonly steps: number;
  readonly solver: LinearSolver;
  readonly tolerance?: number;
  readonly maxIterations?: number;
  readonly monitor?: Monitor;
}

/** Counts and warnings cover all the steps so far. */
export interface MarchedState {
  /** Called, if at all, before the next step is taken. Later steps leave what it returns alone. */
  solution(): Solution;
  readonly unknowns: number;
  readonly iterations: number;
  readonly diagnostics: Readonly<Record<string, number>>;
  readonly warnings: readonly string[];
  /** The warnings as values. */
  readonly notices?: readonly Notice[];
}
