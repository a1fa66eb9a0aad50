import { Method, Problem } from '../core/index.js';

interface AugmentedOptions {
    /**
     * Whether the flux balance of each stiff enclosed body joins the residuals on its surface. Without it, as in the
     * papers, the error grows with the contrast. Default true.
     */
    readonly balance?: boolean;
}

/**
 * The augmented immersed interface method of Li, Ji and Chen (2017). With [∂u/∂n] as one more unknown on the interface,
 * the equation over its diffusion keeps the 5-point stencil and an M-matrix, whatever the contrast. GMRES finds that
 * unknown from the flux condition. The solution and its gradient on each side are of second order.
 */
declare const iimAugmented: Method<AugmentedOptions>;

/**
 * The fast immersed interface method of Deng, Ito and Li (2003). With [∂u/∂n] as one more unknown on the surface, the
 * equation over its diffusion is the plain 7-point Laplacian with a corrected right side. GMRES finds that unknown from
 * the flux condition, or from the boundary condition of a curved domain, with one fast Poisson solve for each step.
 */
declare const iimFast: Method<AugmentedOptions>;

/** Which diagonal cuts each cell: from its top left to its bottom right corner, or from bottom left to top right. */
type Diagonal = "falling" | "rising";

interface FeFdOptions {
    /**
     * The diagonal that cuts each cell into triangles. The paper's, and the default, is "falling", which has the signs of
     * an M-matrix only where A₁₂ ≤ 0; "rising" has them only where A₁₂ ≥ 0.
     */
    readonly diagonal?: Diagonal;
}
/**
 * Dong, Feng and Li's method for a diffusion matrix that jumps across an interface: linear finite elements at regular
 * nodes, and at irregular ones the maximum-principle differences of `iim`.
 */
declare const feFd: Method<FeFdOptions>;

/** Options for `solve` that put `fe-fd` in scaled coordinates. */
interface FeFdScaling {
    readonly cells: readonly [number, number];
    readonly options: {
        readonly diagonal: Diagonal;
    };
}
/**
 * The scaling (45) and (46), which makes the diagonal entries of the diffusion matrix alike at the interface. Square
 * cells in the scaled coordinates are cells with h_y/h_x = √(A₂₂/A₁₁) in the problem's own, and a negative factor swaps
 * their diagonals, so the problem itself needs no restating. The grid has about `cells`² cells in all.
 */
declare function feFdScaling(problem: Problem, cells: number): Promise<FeFdScaling>;

interface IimOptions {
    /** The cycle in 2D: Adams and Li's, which is the default, or the algebraic one that 3D always uses. */
    readonly multigrid?: "interface" | "algebraic";
    /** The interface multigrid solves directly once no axis has more cells than this. Default 16. */
    readonly coarsestCells?: number;
    /**
     * The highest derivatives that the weights for convection match at irregular nodes. Adams and Li's five-point formula
     * is 1. Default: the method's order.
     */
    readonly convectionOrder?: 1 | 2;
}

/**
 * The maximum-principle immersed interface method: Li and Ito's in 2D, and Deng, Ito and Li's in 3D.
 * A node beside the interface takes the weights nearest the standard ones that
 * are consistent with the jump conditions and have the signs of an M-matrix. The 2D multigrid and the time steps are
 * those of Adams and Li.
 */
declare const iim: Method<IimOptions>;

export { feFd, feFdScaling, iim, iimAugmented, iimFast };
export type { AugmentedOptions, FeFdOptions, FeFdScaling, IimOptions };
