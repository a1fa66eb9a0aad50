import { LinearOperator } from '../core/index.js';
import { Workspace } from '../kernels/index.js';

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
type TransformKind = "dst1" | "dst2" | "dst3" | "dct1" | "dct2" | "dct3" | "hartley";
/**
 * The homogeneous conditions on an axis, low end first. A stencil that reaches past an end sees the odd reflection
 * about a Dirichlet node, and the even one about a Neumann node.
 */
type AxisBoundary = "dirichlet" | "neumann" | "dirichlet-neumann" | "neumann-dirichlet" | "periodic";
interface PoissonOptions {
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
interface PoissonSolver extends LinearOperator {
    /** Sets u to the solution for the source f. Any arrays will do, and they may be the same one. */
    apply(f: Float64Array, u: Float64Array): void;
    /** A vector that `apply` takes without a copy. Calls on arrays from outside the workspace overwrite it. */
    readonly values: Float64Array;
    /** The least magnitude of an eigenvalue of −Δₕ + σ, other than the constant's if `singular`. */
    readonly smallestDivisor: number;
    /** Whether σ = 0 and no face is Dirichlet. Then f loses its mean and u has none, both by the trapezoidal rule. */
    readonly singular: boolean;
}

/** yₖ = Σ xⱼ exp(−2πi·jk/n), for any number of complex values given as (real, imaginary) pairs. */
declare function fourierTransform(values: ArrayLike<number>): Float64Array;

/** The transform of one line, in plain JavaScript. For many lines or many calls, `createTransform` is far faster. */
declare function transformLine(kind: TransformKind, values: ArrayLike<number>): Float64Array;

/** A bound on the bytes that a solver takes from its workspace. */
declare function poissonMemory(cells: readonly number[], threads?: number): number;
/**
 * A direct solver of (−Δₕ + σ)·u = f in O(N log N), for any cell counts. Transforms along all axes but the last leave
 * independent lines along that one.
 * @throws InputError if −σ is an eigenvalue of −Δₕ, other than the constant's
 */
declare function createPoissonSolver(options: PoissonOptions): PoissonSolver;

interface Transform extends LinearOperator {
    /** Sets y to the transform of x. Any arrays will do, and they may be the same one. */
    apply(x: Float64Array, y: Float64Array): void;
    /** A vector that `apply` takes without a copy. Calls on other arrays overwrite it. */
    readonly values: Float64Array;
}
/**
 * The transform of every line along one axis of an array, whose first index runs fastest.
 * Lines are taken two at a time, so a line's rounding error is relative to the larger of it and its partner.
 */
declare function createTransform(kind: TransformKind, shape: readonly number[], axis?: number): Transform;

export { createPoissonSolver, createTransform, fourierTransform, poissonMemory, transformLine };
export type { AxisBoundary, PoissonOptions, PoissonSolver, Transform, TransformKind };
