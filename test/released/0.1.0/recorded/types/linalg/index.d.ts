import { LinearSolver, SparseMatrix, LinearOperator } from '../core/index.js';

/**
 * Weights w with Σ wⱼ·f(offsetsⱼ) = f⁽ᵈ⁾(0) for every polynomial f of degree below the number of offsets.
 * For a spacing h, divide them by hᵈ.
 */
declare function differenceWeights(offsets: readonly number[], derivative: number): number[];

/**
 * Sparse LU of `system.matrix()`, kept for as long as the system lives; its right side may change in between.
 * The factors are the M of the stopping rule, and the answer is refined against `system.operator`, which may be more
 * accurate than the rounded entries. A first guess is ignored.
 */
declare const direct: LinearSolver;

interface FactorOptions {
    /** Refuse a matrix whose factorisation needs more memory than this. Default 4 GiB. */
    readonly maxBytes?: number;
}
interface SparseFactors {
    /** Numbers stored in L and U. */
    readonly entries: number;
    /** Sets x = A⁻¹·b, refined against the matrix, which must not have changed. The two may be one array. */
    solve(b: Float64Array, x: Float64Array): void;
}
/** LU factors of a square sparse matrix. Throws an `InputError` if it is singular or its factors are too large. */
declare function factorSparse(matrix: SparseMatrix, { maxBytes }?: FactorOptions): SparseFactors;

/** Builds a matrix row by row. Entries added to one place are summed, and columns keep the order of first mention. */
declare function assembleSparse(size: number, fillRow: (row: number, add: (column: number, value: number) => void) => void): SparseMatrix;
/** Multiplication by a sparse matrix. */
declare function sparseOperator(matrix: SparseMatrix): LinearOperator;

interface RankOptions {
    /** Directions weaker than this fraction of the strongest count as null, so scale rows and columns first. Default 1e-12. */
    readonly tolerance?: number;
}
/** The pseudo-inverse A⁺ of a small dense matrix, in factored form. */
interface DenseFactors {
    readonly rank: number;
    /** A⁺·b: the shortest x among those that minimise ‖A·x − b‖. */
    solve(rightSide: ArrayLike<number>): Float64Array;
    /** eᵀ·A⁺: the weights, one for each row, that give the functional e·x of that solution from b. */
    weights(functional: ArrayLike<number>): Float64Array;
}
/** Factors a row-major matrix of any shape and rank by a complete orthogonal decomposition. */
declare function factorDense(matrix: ArrayLike<number>, rows: number, columns: number, { tolerance }?: RankOptions): DenseFactors;

/** The set of points x with A·x = b and x ≥ lower. */
interface Constraints {
    /** A, row-major, with one row for each entry of b. Rows may have any scale, and may depend on one another. */
    readonly matrix: ArrayLike<number>;
    readonly rightSide: ArrayLike<number>;
    /** −Infinity leaves an entry free. */
    readonly lower: ArrayLike<number>;
}
/**
 * The feasible point nearest `target`, or undefined if there is none. Bounds hold exactly and equalities to rounding.
 * This is the dual active-set method of Goldfarb and Idnani (Math. Programming 27, 1983) for a unit Hessian.
 */
declare function nearestFeasible(target: ArrayLike<number>, constraints: Constraints): Float64Array | undefined;

/** The entries of a complex vector, or those of a matrix row by row. */
interface ComplexArray {
    readonly real: Float64Array;
    readonly imaginary: Float64Array;
}

/**
 * Solves A·X = B by elimination with scaled partial pivoting. All are row-major: A is `size` × `size`, and B and X have
 * `size` rows and any number of columns. Returns undefined if A is singular to rounding, whatever its scaling.
 */
declare function solveDense(matrix: ArrayLike<number>, rightSides: ArrayLike<number>, size?: number): Float64Array | undefined;

export { assembleSparse, differenceWeights, direct, factorDense, factorSparse, nearestFeasible, solveDense, sparseOperator };
export type { ComplexArray, Constraints, DenseFactors, FactorOptions, RankOptions, SparseFactors };
