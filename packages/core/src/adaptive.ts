import type { Grid } from "./grid.js";
import type { LinearSolver, LinearSystem } from "./linear.js";
import type { Monitor } from "./monitor.js";
import type { Notice } from "./notices.js";
import type { Evolution, Instant, Problem, SurfaceField } from "./problem.js";
import type { Solution } from "./solution.js";
import type { ImplicitStepper, Snapshot } from "./stepper.js";

/** What a scheme offers that refines a mesh of its own. Each job takes a linear problem. */
export interface Adaptivity {
  /** The order of this scheme's method that reaches an accuracy soonest. */
  orderFor(problem: Problem, accuracy: number): number;
  /** In a cell that no surface cuts. */
  unknownsPerCell(dimension: number): number;
  solve(problem: Problem, options: AdaptiveOptions): Promise<AdaptiveSolve>;
  evolve(evolution: Evolution, options: AdaptiveOptions & StepOptions): Promise<AdaptiveEvolution>;
  eigenvalues(instant: Instant, options: AdaptiveOptions & { readonly count: number }): Promise<AdaptiveSpectrum>;
  /** @param problem periodic along every axis, and with no data of its own */
  periodicCell(problem: Problem, options: Omit<AdaptiveOptions, "sampling">): Promise<AdaptiveCell>;
}

export interface AdaptiveOptions {
  /** The cells from which the mesh grows. */
  readonly grid: Grid;
  /** The grid on which solutions are sampled. */
  readonly sampling: Grid;
  /** Without it, the cells of the grid are not refined. */
  readonly goal?: { readonly accuracy: number; readonly maxUnknowns: number };
  /** Whether the accuracy was asked for, so that it bounds the largest error whatever that costs. */
  readonly isStrict?: boolean;
  readonly solver: LinearSolver;
  /** Of every linear solve. Default: fitted to the goal, and tighter for the last solve. */
  readonly tolerance?: number;
  readonly maxIterations?: number;
  readonly memoryLimit?: number;
  /** Default: by the size of each system. */
  readonly threads?: number;
  readonly monitor?: Monitor;
}

export interface StepOptions {
  readonly steps?: number;
  readonly stepper?: string;
  readonly onStep?: (snapshot: Snapshot) => void | Promise<void>;
}

export interface AdaptiveReport {
  readonly unknowns: number;
  /** Preconditioner applications on the last mesh. */
  readonly iterations: number;
  readonly diagnostics: Readonly<Record<string, number>>;
  readonly notices: readonly Notice[];
  /** Present if there was a goal. */
  readonly estimatedError?: number;
  readonly accuracyReached?: boolean;
  /** Present if the estimate is of the error in u. */
  readonly estimatedNorm?: "max" | "rms";
}

export interface AdaptiveSolve extends AdaptiveReport {
  readonly solution: Solution;
  /** The time that the linear solver took. */
  readonly solveSeconds: number;
  /** The last system of a stationary problem. It holds far more memory than the solution. */
  readonly system?: LinearSystem;
}

export interface AdaptiveEvolution extends AdaptiveSolve {
  readonly steps: number;
  readonly stepper: ImplicitStepper;
  readonly time: number;
}

export interface AdaptiveSpectrum extends AdaptiveReport {
  readonly eigenvalues: number[];
  readonly imaginaryParts?: number[];
  readonly modes: Solution[];
}

export interface AdaptiveCell extends AdaptiveReport {
  /** Row a is the mean flux when the mean gradient is the unit vector along axis a. */
  readonly tensor: number[][];
  /** The integral over the domain, by the rules of the last mesh. */
  integrate(integrand: (region: number, x: number, y: number, z: number) => number): number;
  /** The same over the interfaces, of a field for each pair of regions. */
  integrateInterfaces(fieldOf: (inside: number, outside: number) => SurfaceField | undefined): number;
}
