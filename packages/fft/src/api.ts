import type { LinearOperator } from "@jumpgrid/core";
import type { Workspace } from "@jumpgrid/kernels";

/**
 * Real transforms of n values, unnormalised as in FFTW and SciPy:
 * - "dst1": yₖ = 2 Σ xⱼ sin(π(j + 1)(k + 1)/(n + 1)), its own inverse but for a factor 2(n + 1);
 * - "dct1": yₖ = 2 Σ xⱼ cos(πjk/(n − 1)) with both end terms halved, its own inverse but for 2(n − 1);
 * - "dst2": yₖ = 2 Σ xⱼ sin(π(j + ½)(k + 1)/n);
 * - "dst3": yₖ = 2 Σ xⱼ sin(π(j + 1)(k + ½)/n) with the last term halved, the inverse of "dst2" but for 2n;
 * - "dct2": yₖ = 2 Σ xⱼ cos(π(j + ½)k/n);
 * - "dct3": yₖ = 2 Σ xⱼ cos(πj(k + ½)/n) with the first term halved, the inverse of "dct2" but for 2n;
 * - "hartley", for periodic data: yₖ = Σ xⱼ (cos + sin)(2πjk/n), its own inverse but for n.
 */
export type TransformKind = "dst1" | "dst2" | "dst3" | "dct1" | "dct2" | "dct3" | "hartley";

/**
 * The homogeneous conditions on an axis, low end first. A stencil that reaches past an end sees the odd reflection
 * about a Dirichlet node, and the even one about a Neumann node.
 */
export type AxisBoundary = "dirichlet" | "neumann" | "dirichlet-neumann" | "neumann-dirichlet" | "periodic";

export interface PoissonOptions {
  /** Cell counts of one to three axes, each at least 2. */
  readonly cells: readonly number[];
  /** One for every axis, or one for each. Entries beyond the last axis are ignored. */
  readonly spacing: number | readonly number[];
  /** One for every axis, or one for each. Default "dirichlet". */
  readonly boundary?: AxisBoundary | readonly AxisBoundary[];
  /** Of the central differences: 2, 4, 6 or 8. Default 2. */
  readonly order?: number;
  /** σ, of either sign. Default 0. */
  readonly reaction?: number;
  /** The result does not depend on their number. Default 1. A `workspace` brings its own. */
  readonly threads?: number;
  /** Where to work, with `poissonMemory(cells, threads)` bytes free. Its vectors are then solved without a copy. */
  readonly workspace?: Workspace;
}

/**
 * The inverse of −Δₕ + σ. Vectors hold every node, cells + 1 along each axis and x fastest, as on a `Grid`.
 * On a Dirichlet face f is ignored and u is 0; on a periodic axis f is ignored at the last node, where u repeats the first.
 */
export interface PoissonSolver extends LinearOperator {
  /** Sets u to the solution for the source f. Any arrays will do, and they may be the same one. */
  apply(f: Float64Array, u: Float64Array): void;
  /** A vector that `apply` takes without a copy. Calls on arrays from outside the workspace overwrite it. */
  readonly values: Float64Array;
  /** The least magnitude of an eigenvalue of −Δₕ + σ, other than the constant's if `singular`. */
  readonly smallestDivisor: number;
  /** Whether σ = 0 and no face is Dirichlet. Then f loses its mean and u has none, both by the trapezoidal rule. */
  readonly singular: boolean;
}
