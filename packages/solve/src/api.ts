import type { Errors, ValueErrors } from "@jumpgrid/analysis";
import type { MethodFacts, MonitorOptions, OptionValue, Scheme, Solution, Warned } from "@jumpgrid/core";
import type { Snapshot, Stepper } from "@jumpgrid/evolve";

/** Intervals along each axis; one number serves every axis. */
export type Cells = number | readonly number[];
/** What `defineMethod` returns, whatever its options. */
export type AnyMethod = MethodFacts<object> & ((order?: number, options?: never) => Scheme);
export type SolverId = "auto" | "direct" | "multigrid" | "gmres" | "bicgstab" | "fft";

export interface SolveOptions extends MonitorOptions {
  /**
   * Refine until the estimated relative maximum error is at most this. `cells` and `steps` then say where to start.
   * If it cannot be reached, the best result is returned with `accuracyReached: false` and a warning.
   * Without `cells`, "cut-cell" refines to 1e-3 by default.
   */
  readonly accuracy?: number;
  /** The budget within which "cut-cell" refines. Default 400,000, or 1,600,000 with `accuracy`. */
  readonly maxUnknowns?: number;
  /** Default: nearly square cells, as many as 256, 128² or 32³, and more where the problem's scales call for them. */
  readonly cells?: Cells;
  /** A method, a scheme, or the id of one of `methods`. */
  readonly method?: string | AnyMethod | Scheme;
  /** Those that an id may name, and that a refusal may suggest. The first is the default. */
  readonly methods?: readonly AnyMethod[];
  /** Default: the method's own, which is 4 for "local-fit"; with `accuracy`, 6 or more. "cut-cell" picks one to suit its goal. */
  readonly order?: number;
  /** The method's own options, as `methods()` lists them. */
  readonly options?: Readonly<Record<string, OptionValue | undefined>>;
  /** Equal time steps for a problem with `time`. Default: enough to balance the spatial error. */
  readonly steps?: number;
  /** Default: the method's own if it has one; otherwise "bdf4", or "bdf2" at order 2 without `accuracy`. */
  readonly stepper?: Stepper;
  /** Receives the initial state as step 0, and then the state after each step. */
  readonly onStep?: (snapshot: Snapshot) => void | Promise<void>;
  /** The iteration for a `convectiveFlux`. Default "newton". */
  readonly nonlinear?: "newton" | "picard";
  /**
   * Default "auto": the method's own choice, and sparse LU if that fails and `maxIterations` is not set.
   * "fft" solves by transforms, with the method "central" unless another that is built on them is named.
   */
  readonly solver?: SolverId;
  /** For the residual of each linear solve, plain and preconditioned. The default keeps the algebraic error below the discretisation error. */
  readonly tolerance?: number;
  /** Limit on preconditioner applications in each linear solve. Default 200. */
  readonly maxIterations?: number;
  /**
   * Threads for "local-fit", "cut-cell", "finite-volume" and "central". The result does not depend on their number. Default: one on
   * small grids, and otherwise one for each core, up to 8. A page that is not cross-origin isolated always has one.
   */
  readonly threads?: number;
  /** Bytes that the solve may take. The default, and the most, is the 4 GiB of a WebAssembly memory. */
  readonly memoryLimit?: number;
}

/** How a solve went. It is plain data, and holds no array of the grid's size. */
export interface SolveReport extends Warned {
  readonly method: string;
  /** Why that method, if neither a method nor a grid was named. */
  readonly methodReason?: string;
  readonly order: number;
  /** For an adaptive solve, the grid on which its solution is sampled. */
  readonly cells: readonly number[];
  /** For a problem with `time`: the steps taken, their kind, and the time of the solution. */
  readonly steps?: number;
  readonly stepper?: Stepper;
  readonly time?: number;
  /** With `accuracy`, and from any adaptive solve: a cautious estimate of the relative maximum error, and whether it meets the request. */
  readonly estimatedError?: number;
  readonly accuracyReached?: boolean;
  /** From an adaptive solve. It is "rms" only for a 3D part with edges, and never with `accuracy`. */
  readonly estimatedNorm?: "max" | "rms";
  readonly unknowns: number;
  /** The budget of an adaptive solve. */
  readonly maxUnknowns?: number;
  /** Preconditioner applications, over all time steps and nonlinear iterations. */
  readonly iterations: number;
  /** `setup` is geometry and assembly; `solve` runs from there to the nodal values. */
  readonly seconds: { readonly total: number; readonly setup: number; readonly solve: number };
  /** The scheme's counts by name, every fallback among them. */
  readonly diagnostics: Readonly<Record<string, number>>;
}

export interface SolveResult extends Omit<Solution, keyof Warned>, SolveReport {
  /**
   * Errors at the nodes, against the problem's `exact`.
   * @throws InputError if the problem has no `exact`
   */
  errors(): Errors;
  /** With `gradients: false` the gradient norms, which cost more, are left out. */
  errors(options: { readonly gradients?: boolean }): ValueErrors & Partial<Errors>;
}
