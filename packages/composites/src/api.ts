import type { LinearSolver, Monitor } from "@jumpgrid/core";

export interface CellOptions {
  /** Intervals along each axis. */
  readonly cells: number | readonly number[];
  /** "finite-volume" makes a network of the grid's cells, and is the default if a shape is an image. */
  readonly method?: "local-fit" | "finite-volume" | "cut-cell";
  /** The order of "local-fit" or "cut-cell". Default 4. */
  readonly order?: number;
  /** For "cut-cell": refine the cells until the estimated relative error of the tensor's diagonal is at most this. */
  readonly accuracy?: number;
  /** The most unknowns, and bytes, that such a refinement may reach. Default: 400,000 and 4 GiB. */
  readonly maxUnknowns?: number;
  readonly memoryLimit?: number;
  /** The solver of "local-fit" or "cut-cell". Default: GMRES for the first, conjugate gradients for the second. */
  readonly solver?: LinearSolver;
  readonly tolerance?: number;
  /** Limit for the solve along each axis. Default 200. */
  readonly maxIterations?: number;
  /** For "local-fit" and "cut-cell". */
  readonly threads?: number;
  readonly monitor?: Monitor;
}

export interface Phase {
  readonly name: string;
  /** Its share of the cell. */
  readonly volumeFraction: number;
}

export interface Homogenized {
  /** The symmetric K, as a list of rows, for which the mean of diffusion·∇u is K times the mean of ∇u. */
  readonly tensor: number[][];
  /** One for each region. What lies beyond a `domain` is not listed. */
  readonly phases: Phase[];
  /** The harmonic and the arithmetic mean of the diffusion, between which the eigenvalues of K lie. */
  readonly wienerBounds: { readonly lower: number; readonly upper: number };
  /** With "cut-cell": the unknowns of the last mesh and, if it was refined, the estimate and whether it meets the request. */
  readonly unknowns?: number;
  readonly estimatedError?: number;
  readonly accuracyReached?: boolean;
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
export interface CellMeans {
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
