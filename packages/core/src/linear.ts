import type { Grid } from "./grid.js";
import type { Monitor } from "./monitor.js";

export interface LinearOperator {
  readonly size: number;
  /** Sets y = A·x. The two never share storage. */
  apply(x: Float64Array, y: Float64Array): void;
}

/** Where vectors live, and the arithmetic on them. An operator may need its arguments to come from its own space. */
export interface VectorSpace {
  /** A new vector of zeros. */
  vector(size: number): Float64Array;
  /** Takes back one of this space's vectors for `vector` to reuse. The caller must not use or release it again. */
  release?(vector: Float64Array): void;
  dot(x: Float64Array, y: Float64Array): number;
  /** Sets y = a·x + b·y. */
  combine(a: number, x: Float64Array, b: number, y: Float64Array): void;
}

/** A square matrix in compressed rows: row i holds entries rowStarts[i] ≤ e < rowStarts[i + 1]. */
export interface SparseMatrix {
  readonly size: number;
  readonly rowStarts: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;
}

/**
 * The symmetric operator (A·u)ᵢ = Σⱼ cᵢⱼ (uᵢ − uⱼ) + reactionᵢ·uᵢ over the grid edges at each node off the box.
 * Nodes on the box are not unknowns: vectors hold 0 there.
 */
export interface ConductanceNetwork {
  readonly grid: Grid;
  /** For each axis, at index i, the conductance from node i to the next node along that axis. */
  readonly conductances: readonly Float64Array[];
  readonly reaction?: Float64Array;
}

export interface LinearSystem {
  readonly operator: LinearOperator;
  readonly rightSide: Float64Array;
  /** An approximate inverse of the operator. */
  readonly preconditioner?: LinearOperator;
  /** Whether operator and preconditioner are both symmetric, so that conjugate gradients apply. */
  readonly symmetric?: boolean;
  /** How to solve if the caller has no preference. Default: conjugate gradients if symmetric, and otherwise GMRES. */
  readonly solver?: LinearSolver;
  /** Supplies the work vectors. Default: ordinary arrays. */
  readonly space?: VectorSpace;
  /** The operator's entries, for direct solvers. */
  matrix?(): SparseMatrix;
}

export interface LinearSolverOptions {
  /** Stop when r = b − A·x has ‖r‖ ≤ tolerance·‖b‖, and ‖M·r‖ ≤ tolerance·‖x‖ for a preconditioner M. Default 1e-10. */
  readonly tolerance?: number;
  /** Limit on preconditioner applications. Default 200. */
  readonly maxIterations?: number;
  /**
   * Whether to fail as soon as the recent rate of convergence looks far too slow for `maxIterations`. That saves time
   * where another solver can take over, but it can end a solve that was about to converge. Default false.
   */
  readonly giveUpEarly?: boolean;
  /** A vector of the system's space that holds the first guess and receives the answer. Default: a new zero vector. */
  readonly x?: Float64Array;
  readonly monitor?: Monitor;
}

export interface LinearResult {
  readonly x: Float64Array;
  /** Preconditioner applications. */
  readonly iterations: number;
  /** The relative residual that the stopping rule judged. */
  readonly residual: number;
}

/** Solves A·x = b, or rejects with a `ConvergenceError`. */
export type LinearSolver = (system: LinearSystem, options?: LinearSolverOptions) => Promise<LinearResult>;
