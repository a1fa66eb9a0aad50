import type { ImplicitStepper, LinearSolver, Monitor, Scheme, Snapshot, Solution, Warned } from "@jumpgrid/core";

export interface SteadyOptions {
  readonly scheme: Scheme;
  readonly solver: LinearSolver;
  /** Of each linear solve. Default: one that keeps the algebraic error below the discretisation error. */
  readonly tolerance?: number;
  /** Limit on the iterations of each linear solve. */
  readonly maxIterations?: number;
  readonly monitor?: Monitor;
  /** Passed on to the scheme. Default 1. */
  readonly threads?: number;
  /** The iteration for a `convectiveFlux`. Default: the scheme's own, and otherwise "newton". */
  readonly nonlinear?: "newton" | "picard";
}

export interface SteadyResult extends Warned {
  readonly solution: Solution;
  readonly unknowns: number;
  /** Of the linear solver, summed over all solves. */
  readonly iterations: number;
  /** The scheme's counts; where there was more than one solve, also `assemblies` and `linearSolves`. */
  readonly diagnostics: Readonly<Record<string, number>>;
  readonly seconds: { readonly setup: number; readonly solve: number };
}

export type { ImplicitStepper, Snapshot };
/** One that serves any scheme, or the name of a scheme's own. */
export type Stepper = ImplicitStepper | (string & {});

export interface EvolveOptions extends SteadyOptions {
  /** Default: the scheme's own; otherwise "bdf4" for a scheme of order 4 or more, and "bdf2" otherwise. */
  readonly stepper?: Stepper;
  /** The number of equal time steps. Default: enough to balance the spatial error. */
  readonly steps?: number;
  /** Receives the initial state as step 0, and then the state after each step. */
  readonly onStep?: (snapshot: Snapshot) => void | Promise<void>;
}

export interface EvolveResult extends SteadyResult {
  readonly steps: number;
  readonly stepper: Stepper;
  /** The time of `solution`. */
  readonly time: number;
}
