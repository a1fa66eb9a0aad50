import { Solution, Field, Sample, Scheme, LinearSolver, Monitor, Instant, Grid } from '../core/index.js';

/**
 * The p of the least-squares fit error ≈ C·cells⁻ᵖ in logarithms.
 * It is NaN if an error is zero or not finite, since no power law fits that.
 */
declare function fittedOrder(cells: readonly number[], errors: readonly number[]): number;

/** Norms of d = coarse − fine over the coarse nodes. */
interface Difference {
    /** max |d| */
    readonly maxDifference: number;
    /** √(coarse cell volume · Σ d²) */
    readonly l2Difference: number;
}
/**
 * Compares two solutions of one problem at the nodes of the first, always on the same side of an interface.
 * The grids need not be nested: between its nodes the second solution is interpolated at its own order.
 * Complex values, floating parts and infinite nodes are treated as in `measureErrors`.
 */
declare function measureDifference(coarse: Solution, fine: Solution): Difference;

/** Norms of e = computed − exact over the nodes, those on the box included. */
interface ValueErrors {
    /** max |e| */
    readonly maxError: number;
    /** max |e| / max |exact| */
    readonly relativeMaxError: number;
    /** √(Σ e² / nodes) */
    readonly rmsError: number;
    /** √(cell volume · Σ e²) */
    readonly l2Error: number;
    /** √(Σ e² / Σ exact²) */
    readonly relativeL2Error: number;
}
interface GradientErrors {
    /** The largest absolute error in any component of the gradient. */
    readonly gradientMaxError: number;
    /** √(cell volume · Σ |∇e|²) */
    readonly gradientL2Error: number;
}
type Errors = ValueErrors & GradientErrors;
/**
 * Compares a solution with the exact one, given as a field for each region.
 * Complex errors count by their modulus, and on a floating part the mean error is removed first. Nodes beyond the
 * domain, and those where the solution is infinite, are skipped; a NaN anywhere else makes the norms NaN.
 */
declare function measureErrors(solution: Solution, exact: readonly Field[], options?: {
    gradients?: true;
}): Errors;
declare function measureErrors(solution: Solution, exact: readonly Field[], options?: {
    gradients?: boolean;
}): ValueErrors & Partial<GradientErrors>;

interface QuadratureOptions {
    /** The order of the quadrature, from 2 to 12. Default: the solution's own `order` if it has one, and otherwise 8. */
    readonly order?: number;
}

interface IntegrateOptions extends QuadratureOptions {
    /** A region's index or name. Default: the whole domain. */
    readonly region?: number | string;
    /** What to integrate; it should be smooth within each region. Default: u. */
    readonly integrand?: (sample: Sample, point: readonly number[]) => number;
}
/** ∫ u dV, or the integral of any function of u, its gradient, its flux and the position. */
declare function integrate(solution: Solution, options?: IntegrateOptions): Promise<number>;
/** The length, area or volume of a region, or of the whole domain. */
declare function volume(solution: Solution, region?: number | string): Promise<number>;

/** The solution on one side of a surface. */
interface SideValues extends Sample {
    /** diffusion ∇u · n, with the same n on both sides. */
    readonly normalFlux: number;
}
/** A point where a grid line meets an interface or the curved boundary. Vectors have one entry for each axis. */
interface SurfaceValue {
    readonly point: number[];
    /** The unit normal, from inside to outside. */
    readonly normal: number[];
    /** The earlier of the two regions. */
    readonly inside: SideValues;
    /** Absent on the boundary. */
    readonly outside?: SideValues;
}
/** Both sides' values and fluxes at every crossing of a grid line with an interface or the curved boundary. */
declare function surfaceValues(solution: Solution): Promise<SurfaceValue[]>;

declare const BOX_SIDES: readonly ["xmin", "xmax", "ymin", "ymax", "zmin", "zmax"];
/** The interfaces of a region, with the normal pointing out of it. Regions are given by index or by name. */
interface InterfaceSelection {
    readonly from: number | string;
    /** Default: every other region. */
    readonly to?: number | string;
    /** Whose flux counts, which matters where the flux jumps. Default "from". */
    readonly side?: "from" | "to";
}
/** A side of the box, the curved boundary ("domain"), the whole boundary, or an interface. */
type FluxSurface = (typeof BOX_SIDES)[number] | "domain" | "boundary" | InterfaceSelection;
/**
 * ∫ diffusion ∇u · n dS, with n pointing out of the domain, or out of the region `from`.
 * There is no minus sign: heat or current that leaves along n makes the result negative.
 */
declare function totalFlux(solution: Solution, through: FluxSurface, options?: QuadratureOptions): Promise<number>;

interface EigenOptions {
    readonly scheme: Scheme;
    readonly solver: LinearSolver;
    /** How many eigenvalues to find, counting a multiple one as often as it occurs. */
    readonly count: number;
    readonly monitor?: Monitor;
}
interface EigenResult {
    /** Their real parts, ascending. */
    readonly eigenvalues: number[];
    /** Present if the problem or any eigenvalue is complex. */
    readonly imaginaryParts?: number[];
    /** One for each eigenvalue, scaled so that the nodal value of largest modulus is 1. */
    readonly modes: Solution[];
    /** Of the linear solver, summed over all solves. */
    readonly iterations: number;
    readonly warnings: string[];
}
/**
 * The lowest eigenvalues of L·u = λ·capacity·u, with sources, jump data and boundary values set to 0.
 * With a shift σ below the spectrum they are the largest eigenvalues, 1/(λ − σ), of one scheme's solves.
 */
declare function lowestEigenvalues(instant: Instant, grid: Grid, options: EigenOptions): Promise<EigenResult>;

export { fittedOrder, integrate, lowestEigenvalues, measureDifference, measureErrors, surfaceValues, totalFlux, volume };
export type { Difference, EigenOptions, EigenResult, Errors, FluxSurface, GradientErrors, IntegrateOptions, InterfaceSelection, QuadratureOptions, SideValues, SurfaceValue, ValueErrors };
