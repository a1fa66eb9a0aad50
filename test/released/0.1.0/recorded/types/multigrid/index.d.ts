import { LinearOperator, ConductanceNetwork, SparseMatrix } from '../core/index.js';
import { Workspace } from '../kernels/index.js';

/**
 * Workspace bytes that suffice for `createMultigrid`, beyond the network itself. The bound holds whichever axes are
 * coarsened; with cubic cells well under half of it is touched.
 */
declare function multigridMemory(cells: readonly number[]): number;

/**
 * A diagonal term that relaxation cannot take, such as the −k² of Helmholtz's equation. It must be small beside the
 * diagonal on every level, so coarsening stops early. The last level takes it, and is solved by sparse LU.
 */
interface Shift {
    /** The real part and, if the cycle's vectors hold real and then imaginary parts, the imaginary part. */
    readonly parts: readonly Float64Array[];
    /** Coarsening stops at the first level with no more unknowns than this. */
    readonly coarsest: number;
}

interface MultigridOptions {
    /**
     * One flag for each axis. Along a periodic axis the nodes 1 to cells − 1 form a ring, closed by the conductance
     * stored at both 0 and cells − 1; vectors hold 0 at nodes 0 and cells. Default: none is periodic.
     */
    readonly periodic?: readonly boolean[];
    /** A term that the cycle inverts with the network, and `operator` leaves out. It needs room for five more vectors. */
    readonly shift?: Shift;
}
interface Multigrid {
    /** The network's operator. */
    readonly operator: LinearOperator;
    /** One V-cycle from a zero guess: a symmetric approximate inverse, 0 at nodes with no conductance or reaction. */
    readonly cycle: LinearOperator;
    /** The number of grids, the given one included. */
    readonly levels: number;
}
/**
 * Black-box multigrid: operator-dependent interpolation, Galerkin coarse operators and Gauss-Seidel smoothing.
 * The network's arrays and all vectors come from `workspace`, which needs `multigridMemory` bytes more.
 */
declare function createMultigrid(network: ConductanceNetwork, workspace: Workspace, options?: MultigridOptions): Multigrid;

interface AlgebraicMultigridOptions {
    /** The exact sum of each row, from which the diagonal is rebuilt. Default: the sums of the entries. */
    readonly rowSums?: Float64Array;
    /** A term that the cycle inverts with the matrix. */
    readonly shift?: Shift;
}
interface AlgebraicMultigrid {
    /** One cycle from a zero guess, on vectors of any space. It is symmetric if the matrix is. */
    readonly cycle: LinearOperator;
    readonly levels: number;
}
/**
 * Classical algebraic multigrid (Ruge and Stüben) for M-matrices, symmetric or not. Coarsening goes on until
 * relaxation solves every row, so each singular component ends as one empty row, and needs no special care.
 */
declare function algebraicMultigrid(matrix: SparseMatrix, { rowSums, shift }?: AlgebraicMultigridOptions): AlgebraicMultigrid;

export { algebraicMultigrid, createMultigrid, multigridMemory };
export type { AlgebraicMultigrid, AlgebraicMultigridOptions, Multigrid, MultigridOptions, Shift };
