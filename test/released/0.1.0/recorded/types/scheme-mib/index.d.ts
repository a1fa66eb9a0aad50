import { ComplexArray } from '../linalg/index.js';
import * as _jumpgrid_core from '../core/index.js';
import { Solution, Method } from '../core/index.js';

interface LineSettings {
    readonly cells: number;
    /** The order of the central differences, an even number. */
    readonly order: number;
    /** Conditions are discretised on the nodes u₀ … u_L. */
    readonly L: number;
}

/** u_t + velocity·u_x = 0. Central differences need u at the outflow too, so both ends have values. */
interface Advection {
    readonly interval: readonly [number, number];
    readonly velocity: number;
    readonly time: {
        readonly start?: number;
        readonly end: number;
    };
    initial(x: number): number;
    left(time: number): number;
    right(time: number): number;
}
interface AdvectOptions extends Partial<LineSettings> {
    readonly cells: number;
    /** Default: a count safely within the stability limit. */
    readonly steps?: number;
}
/**
 * Advects by central differences and ssp-rk4 (Zhao and Wei 2009, (45)-(49)). At each end the equation turns the value g
 * into the slope −g′/velocity, which fixes the ghosts. The order is 8 by default, and L the largest that is stable.
 *
 * @returns the nodes, and u there at the final time
 * @throws InputError if L or the step is unstable
 */
declare function advect(problem: Advection, options: AdvectOptions): {
    x: Float64Array;
    values: Float64Array;
};

interface StabilitySpectrum {
    readonly eigenvalues: ComplexArray;
    /** The largest stable Δt of ssp-rk4; 0 if a spurious mode grows whatever the step. */
    readonly largestStep: number;
}
/**
 * The spectrum of the matrix A in U′ = A·U + S(t) for a model problem on [0, 1] (Zhao and Wei 2009, Section 4):
 * "advection" is u_t + u_x = 0 with values at both ends, and "heat" is u_t = u_xx with a value at 0 and a slope at 1.
 * A has a row for every node, so each given value adds an eigenvalue 0.
 */
declare function stabilitySpectrum(model: "advection" | "heat", settings: LineSettings): StabilitySpectrum;

/** A number, or a function of x. */
type LineFunction = number | ((x: number) => number);
/** Σ terms[d]·u⁽ᵈ⁾ = value at one end, with derivatives by x. The value is 0 by default. */
interface EndCondition {
    readonly terms: readonly number[];
    readonly value?: number;
}
/** The operator Σ coefficients[d]·u⁽ᵈ⁾ on an interval, with as many conditions in all as its order. */
interface TwoPointOperator {
    readonly interval: readonly [number, number];
    readonly coefficients: readonly LineFunction[];
    readonly left: readonly EndCondition[];
    readonly right: readonly EndCondition[];
}
/** By default the stencils span the grid, with order 2·cells and L = cells; from 13 cells on they keep those of 12. */
type TwoPointOptions = Partial<LineSettings> & Pick<LineSettings, "cells">;

interface TwoPointSolution {
    readonly x: Float64Array;
    readonly values: Float64Array;
    /** A derivative at the nodes, by the same differences and ghosts. */
    derivative(order: number): Float64Array;
}
/** Solves the boundary value problem Σ coefficients[d]·u⁽ᵈ⁾ = source, of any order. */
declare function solveTwoPoint(problem: TwoPointOperator & {
    readonly source?: LineFunction;
}, options: TwoPointOptions): TwoPointSolution;
/**
 * The eigenvalues λ of Σ coefficients[d]·u⁽ᵈ⁾ = λ·Σ weight[d]·u⁽ᵈ⁾, whose weight is [1] by default. They come in order
 * of their distance from `near`, 0 by default; the grid resolves only the first few.
 */
declare function twoPointEigenvalues(problem: TwoPointOperator & {
    readonly weight?: readonly LineFunction[];
}, options: TwoPointOptions & {
    readonly near?: number;
}): ComplexArray;

interface MibBoundaryOptions {
    /** Conditions are discretised on the nodes u₀ … u_L of each line. Default: order − 1, at most 14; 11 with the Shannon kernel. */
    readonly L?: number;
    /** The interior weights: central differences (the default), or the discrete singular convolution. */
    readonly kernel?: "polynomial" | "shannon";
    /** How many nodes the Shannon kernel reaches either way. Default 20. */
    readonly halfWidth?: number;
    /** The width of the Shannon kernel's Gaussian, in cells. Default √(halfWidth/π), which balances its two errors. */
    readonly r?: number;
}
/** Central differences of order 2 to 16 on a box, closed at its faces by MIB ghost values (Zhao and Wei 2009). */
declare const mibBoundary: _jumpgrid_core.Method<MibBoundaryOptions>;

/**
 * The fluxes that `mib-fvm` balances: β·∂u/∂n outwards through each face of each unknown's control volume, times the
 * face's area, (12)-(14). There is one array by node for each face, 2·axis for the low one and 2·axis + 1 for the high
 * one, with NaN where a node is no unknown. Volumes of one side agree on the flux between them; those of two sides do not.
 */
declare function mibFaceFluxes({ problem, grid, values }: Solution): Promise<Float64Array[]>;

interface MibFvmOptions {
    /** How the source is averaged over a control volume: at its centre (the default), or at 2 Gauss points an axis. */
    readonly sourceRule?: "midpoint" | "gauss";
}
/** The MIB finite-volume method of Cao, Wang, Xia and Wei. */
declare const mibFvm: Method<MibFvmOptions>;

interface MibOptions {
    /** Real nodes on each side of a crossing in the matching conditions. Default: the order, and two more beside planes. */
    readonly L?: number;
    /** "mib" (the default) keeps the order at the box. "reflect" suits only solutions that are odd or even about its faces. */
    readonly boxClosure?: "mib" | "reflect";
}
/** The matched interface and boundary method of Zhou, Zhao, Feig and Wei (2006). */
declare const mib: Method<MibOptions>;

interface MibGalerkinOptions {
    /** Each cell is a trilinear brick (the default), or five or six linear tetrahedra. */
    readonly element?: "hex" | "tet5" | "tet6";
}
/** The MIB Galerkin method of Xia and Wei (2014). */
declare const mibGalerkin: Method<MibGalerkinOptions>;

export { advect, mib, mibBoundary, mibFaceFluxes, mibFvm, mibGalerkin, solveTwoPoint, stabilitySpectrum, twoPointEigenvalues };
export type { AdvectOptions, Advection, EndCondition, LineFunction, LineSettings, MibBoundaryOptions, MibFvmOptions, MibGalerkinOptions, MibOptions, StabilitySpectrum, TwoPointOperator, TwoPointOptions, TwoPointSolution };
