import { Method, Problem, Grid } from '../core/index.js';

/** Feng, Han and Minev's nine-point scheme for convection, diffusion and reaction in thin and winding domains. */
declare const compactCdr: Method;

/** Han and Sim's M-matrix scheme for Dirichlet problems on curved domains, on the nodes inside alone. */
declare const compactCurved: Method;
/** Where a solution of `compact-curved` has its gradient from the paper's own formulas. */
interface GradientSites {
    /** Interior nodes, by their index in `solution.gradients()`. */
    readonly nodes: readonly number[];
    /** One point of the boundary for each node beside it, for `solution.at`. */
    readonly basePoints: readonly (readonly number[])[];
}
/** The set on which Han and Sim prove the gradient's order (Theorem 5.4). */
declare function curvedGradientSites(problem: Problem, grid: Grid, order?: number): Promise<GradientSites>;

/** Feng, Han and Minev's nine-point scheme for interfaces between variable coefficients of high contrast. */
declare const compactInterface: Method;

interface CompactNonlinearOptions {
    /** Default "auto": "reduced-pollution" if the grid resolves the coefficients, and otherwise "basic". */
    readonly stencil?: "auto" | "basic" | "basic-equal" | "reduced-pollution";
}
/** Feng and Trenchea's nine-point schemes for steady and time-dependent nonlinear convection-diffusion in a box. */
declare const compactNonlinear: Method<CompactNonlinearOptions>;

export { compactCdr, compactCurved, compactInterface, compactNonlinear, curvedGradientSites };
export type { CompactNonlinearOptions, GradientSites };
