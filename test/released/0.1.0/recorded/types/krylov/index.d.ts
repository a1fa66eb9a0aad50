import { LinearSolverOptions, LinearSystem, LinearResult, LinearSolver } from '../core/index.js';

interface KrylovOptions extends LinearSolverOptions {
    /**
     * "residual" stops as textbooks do, at the first step with ‖r‖ ≤ tolerance·‖b‖: GMRES then restarts only when its
     * basis is full or rounding stalls it, and `iterations` counts its steps alone. Default "error", which also bounds ‖M·r‖.
     */
    readonly stopOn?: "error" | "residual";
}

/** BiCGSTAB preconditioned on the right, for any square system in fixed memory. A full step counts as two iterations. */
declare function bicgstab(system: LinearSystem, options?: KrylovOptions): Promise<LinearResult>;

/** Conjugate gradients, for an operator and a preconditioner that are symmetric and positive definite. */
declare const cg: LinearSolver;

interface GmresOptions extends KrylovOptions {
    /** Steps between restarts. Each step holds one vector, or two in `fgmres`. Default 30. */
    readonly restart?: number;
    /**
     * Sets y = A·x with a relative error well below `slack`. If given, it serves the steps, whose slack grows as the
     * residual falls (Simoncini and Szyld 2003), and the system's operator only checks each run.
     */
    readonly inexactProduct?: (x: Float64Array, y: Float64Array, slack: number) => void;
}
/** Restarted GMRES, preconditioned on the right: it minimises ‖b − A·x‖. */
declare function gmres(system: LinearSystem, options?: GmresOptions): Promise<LinearResult>;
/**
 * Flexible GMRES keeps the image of each basis vector under M. So it saves an application of M in each run, and takes
 * a preconditioner that changes between applications, such as an inner iteration.
 */
declare function fgmres(system: LinearSystem, options?: GmresOptions): Promise<LinearResult>;

/** The stationary iteration x ← x + M(b − A·x). It converges if I − M·A contracts, as for a multigrid cycle. */
declare function richardson(system: LinearSystem, options?: KrylovOptions): Promise<LinearResult>;

export { bicgstab, cg, fgmres, gmres, richardson };
export type { GmresOptions, KrylovOptions };
