import { LinearSolver, Monitor, Problem } from '../core/index.js';

interface CellOptions {
    /** Intervals along each axis. */
    readonly cells: number | readonly number[];
    /** "finite-volume" makes a network of the grid's cells, and is the default if a shape is an image. */
    readonly method?: "local-fit" | "finite-volume";
    /** The order of "local-fit". Default 4. */
    readonly order?: number;
    /** The solver of "local-fit". Default: GMRES. */
    readonly solver?: LinearSolver;
    readonly tolerance?: number;
    /** Limit for the solve along each axis. Default 200. */
    readonly maxIterations?: number;
    /** For "local-fit". Default 1. */
    readonly threads?: number;
    readonly monitor?: Monitor;
}
interface Phase {
    readonly name: string;
    /** Its share of the cell. */
    readonly volumeFraction: number;
}
interface Homogenized {
    /** The symmetric K, as a list of rows, for which the mean of diffusion·∇u is K times the mean of ∇u. */
    readonly tensor: number[][];
    /** One for each region. What lies beyond a `domain` is not listed. */
    readonly phases: Phase[];
    /** The harmonic and the arithmetic mean of the diffusion, between which the eigenvalues of K lie. */
    readonly wienerBounds: {
        readonly lower: number;
        readonly upper: number;
    };
    /** Preconditioner applications, over all axes. */
    readonly iterations: number;
    /** The method's counts by name, every fallback among them. */
    readonly diagnostics: Readonly<Record<string, number>>;
    readonly warnings: readonly string[];
}
/**
 * Means over the whole cell, to which only a part of it may have contributed. Those of the parts add up.
 * A diffusion matrix counts by its largest eigenvalue in `diffusion`, and by its least in `resistivity`.
 */
interface CellMeans {
    /** ∇uₐ·diffusion·∇u_b, and the like on contacts, where uₐ has the mean gradient eₐ. */
    readonly tensor: number[][];
    /** For each region, the function that is 1 there. */
    readonly fractions: number[];
    readonly diffusion: number;
    /** 1/diffusion and the contact resistances, over what conducts. */
    readonly resistivity: number;
    /** The function that is 1 on what does not. */
    readonly insulating: number;
}

/**
 * The effective diffusion of a problem's box, taken as one cell of a periodic material. Only the shapes, diffusions and
 * contact resistances count. A region whose diffusion is 0, and whatever is beyond the domain, does not conduct.
 */
declare function homogenize(problem: Problem, options: CellOptions): Promise<Homogenized>;

export { homogenize };
export type { CellMeans, CellOptions, Homogenized, Phase };
