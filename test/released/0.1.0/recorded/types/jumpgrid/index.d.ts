import { Errors, ValueErrors, Difference } from '../analysis/index.js';
export { Errors, FluxSurface, IntegrateOptions, SurfaceValue, integrate, surfaceValues, totalFlux, volume } from '../analysis/index.js';
import { MethodFacts, Scheme, MonitorOptions, OptionValue, Solution, CompiledProblem, Raster, Abilities, OptionRule } from '../core/index.js';
export { Atoms, CompiledProblem, ConvergenceError, InputError, Progress, Raster, Sample, Scheme, Solution } from '../core/index.js';
export { Solvation, SolvationOptions, solvation } from '../electrostatics/index.js';
import { Stepper, Snapshot } from '../evolve/index.js';
export { Snapshot, Stepper } from '../evolve/index.js';
import { IdentifyOptions, Identification } from '../inverse/index.js';
export { Identification, IdentifyOptions, ShapeEstimate } from '../inverse/index.js';
export { PngOptions, readImage, readMesh, readNpy, readPqr, readProblem, toCsv, toDx, toNpy, toPng, toVti, toVtp } from '../io/index.js';
import { ProblemSpec } from '../problem/index.js';
export { ProblemSpec } from '../problem/index.js';
import { Homogenized } from '../composites/index.js';

/** Intervals along each axis; one number serves every axis. */
type Cells = number | readonly number[];
type MethodId = "local-fit" | "finite-volume" | "central" | "iim" | "fe-fd" | "iim-augmented" | "iim-fast" | "pim" | "ghost-point" | "mib" | "mib-boundary" | "mib-fvm" | "mib-galerkin" | "amib-box" | "amib-fft" | "amib-multigrid" | "compact-interface" | "compact-curved" | "compact-cdr" | "compact-nonlinear";
/** What `defineMethod` returns, whatever its options. */
type AnyMethod = MethodFacts<object> & ((order?: number, options?: never) => Scheme);
type SolverId = "auto" | "direct" | "multigrid" | "gmres" | "bicgstab" | "fft";
interface SolveOptions extends MonitorOptions {
    /**
     * Refine until the estimated relative maximum error is at most this. `cells` and `steps` then say where to start.
     * If it cannot be reached, the best result is returned with `accuracyReached: false` and a warning.
     */
    readonly accuracy?: number;
    /** Default: nearly square cells, as many as 256, 128² or 32³, and more where the problem's scales call for them. */
    readonly cells?: Cells;
    /** One of `methods()`, or a method or scheme from any package. Default "local-fit". */
    readonly method?: MethodId | AnyMethod | Scheme;
    /** Default: the method's own, which is 4 for "local-fit"; with `accuracy`, 6 or more. */
    readonly order?: number;
    /** The method's own options, as `methods()` lists them. */
    readonly options?: Readonly<Record<string, OptionValue | undefined>>;
    /** Equal time steps for a problem with `time`. Default: enough to balance the spatial error. */
    readonly steps?: number;
    /** Default: the method's own if it has one; otherwise "bdf4", or "bdf2" at order 2 without `accuracy`. */
    readonly stepper?: Stepper;
    /** Receives the initial state as step 0, and then the state after each step. */
    readonly onStep?: (snapshot: Snapshot) => void | Promise<void>;
    /** The iteration for a `convectiveFlux`. Default "newton". */
    readonly nonlinear?: "newton" | "picard";
    /**
     * Default "auto": the method's own choice, and sparse LU if that fails and `maxIterations` is not set.
     * "fft" solves by transforms, with the method "central" unless another that is built on them is named.
     */
    readonly solver?: SolverId;
    /** For the residual of each linear solve, plain and preconditioned. The default keeps the algebraic error below the discretisation error. */
    readonly tolerance?: number;
    /** Limit on preconditioner applications in each linear solve. Default 200. */
    readonly maxIterations?: number;
    /**
     * Threads for "local-fit", "finite-volume" and "central". The result does not depend on their number. Default: one on
     * small grids, and otherwise one for each core, up to 8. A page that is not cross-origin isolated always has one.
     */
    readonly threads?: number;
    /** Bytes that the solve may take. The default, and the most, is the 4 GiB of a WebAssembly memory. */
    readonly memoryLimit?: number;
}
/** How a solve went. It is plain data, and holds no array of the grid's size. */
interface SolveReport {
    readonly method: string;
    readonly order: number;
    readonly cells: readonly number[];
    /** For a problem with `time`: the steps taken, their kind, and the time of the solution. */
    readonly steps?: number;
    readonly stepper?: Stepper;
    readonly time?: number;
    /** With `accuracy`: a cautious estimate of the relative maximum error, and whether it meets the request. */
    readonly estimatedError?: number;
    readonly accuracyReached?: boolean;
    readonly unknowns: number;
    /** Preconditioner applications, over all time steps and nonlinear iterations. */
    readonly iterations: number;
    /** `setup` is geometry and assembly; `solve` runs from there to the nodal values. */
    readonly seconds: {
        readonly total: number;
        readonly setup: number;
        readonly solve: number;
    };
    /** The scheme's counts by name, every fallback among them. */
    readonly diagnostics: Readonly<Record<string, number>>;
    readonly warnings: readonly string[];
}
interface SolveResult extends Omit<Solution, "warnings">, SolveReport {
    /**
     * Errors at the nodes, against the problem's `exact`.
     * @throws InputError if the problem has no `exact`
     */
    errors(): Errors;
    /** With `gradients: false` the gradient norms, which cost more, are left out. */
    errors(options: {
        readonly gradients?: boolean;
    }): ValueErrors & Partial<Errors>;
}

interface ConvergeOptions extends Omit<SolveOptions, "cells" | "accuracy"> {
    /** Two or more grids, coarsest first. */
    readonly cells: readonly Cells[];
    /** Time steps on the first grid. They grow in proportion to the cells along an axis. */
    readonly steps?: number;
}
interface StudyRow extends SolveReport {
    /** Against `exact`, if the problem has it. */
    readonly errors?: Errors;
    /** Otherwise against the next grid, on every row but the last. */
    readonly differences?: Difference;
    /** Of the maximum error or difference, from the row before to this one. */
    readonly observedOrder?: number;
}
interface Study {
    readonly method: string;
    readonly order: number;
    readonly rows: readonly StudyRow[];
    /** The least-squares slope of the maximum error over all the grids. It needs `exact`, and no error of 0. */
    readonly fittedOrder?: number;
}
/** A refinement study. Every grid is checked before the first is solved, and no solution is kept. */
declare function converge(input: ProblemSpec | CompiledProblem, options: ConvergeOptions): Promise<Study>;

declare const FOREIGN$1: readonly ["accuracy", "steps", "stepper", "nonlinear", "onStep", "options"];
declare const METHODS: readonly ["local-fit", "finite-volume"];
interface EffectiveOptions extends Omit<SolveOptions, (typeof FOREIGN$1)[number] | "method"> {
    /** Default "local-fit", or "finite-volume" if a shape is an image. */
    readonly method?: (typeof METHODS)[number];
}
interface EffectiveResult extends Homogenized, Pick<SolveReport, "method" | "order" | "cells"> {
    readonly seconds: {
        readonly total: number;
    };
}
/**
 * The effective diffusion tensor of a problem's box, taken as one cell of a periodic material. No `boundary` is needed,
 * and a region with `diffusion: 0` does not conduct.
 */
declare function effective(input: ProblemSpec | CompiledProblem, options?: EffectiveOptions): Promise<EffectiveResult>;

declare const FOREIGN: readonly ["accuracy", "steps", "stepper", "nonlinear", "onStep", "threads"];
interface EigenOptions extends Omit<SolveOptions, (typeof FOREIGN)[number]> {
    /** How many eigenvalues to find, counted with their multiplicities. */
    readonly count: number;
}
interface Spectrum extends Pick<SolveReport, "method" | "order" | "cells" | "iterations" | "diagnostics" | "warnings"> {
    /** The real parts, ascending. */
    readonly eigenvalues: readonly number[];
    /** Present if the problem or any eigenvalue is complex. */
    readonly imaginaryParts?: readonly number[];
    /** One for each eigenvalue, scaled so that the nodal value of largest modulus is 1. */
    readonly modes: readonly Solution[];
    readonly seconds: {
        readonly total: number;
    };
}
/** The lowest eigenvalues of a problem's operator, with its sources, jumps and boundary values set to zero. */
declare function eigenvalues(input: ProblemSpec | CompiledProblem, options: EigenOptions): Promise<Spectrum>;

/**
 * Finds a cavity, on which u is constant, from values of u near the box. The problem's `domain` is the box less a first guess.
 * @param data values at the nodes of a grid on the problem's box; NaN where there is no measurement
 */
declare function identifyShape(input: ProblemSpec | CompiledProblem, data: Raster, options?: IdentifyOptions): Promise<Identification>;

/** A built-in method. Its summary, abilities and obstacles are those of its default order. */
interface MethodInfo {
    readonly id: MethodId;
    readonly summary: string;
    readonly orders: readonly number[];
    readonly defaultOrder: number;
    readonly abilities: Abilities;
    readonly options: Readonly<Record<string, OptionRule>>;
    /** Given a problem: why the method cannot take it, and empty when it can. */
    readonly obstacles?: readonly string[];
}
/** The built-in methods, the default first. */
declare function methods(input?: ProblemSpec | CompiledProblem): MethodInfo[];

/**
 * Solves a problem: on one grid, or on as many as `accuracy` takes. It rejects with an `InputError` if the problem, an
 * option or a limit is at fault, with a `ConvergenceError` if an iteration falls short, and with the signal's reason if
 * it is cancelled.
 */
declare function solve(input: ProblemSpec | CompiledProblem, options?: SolveOptions): Promise<SolveResult>;

export { converge, effective, eigenvalues, identifyShape, methods, solve };
export type { AnyMethod, Cells, ConvergeOptions, EffectiveOptions, EffectiveResult, EigenOptions, MethodId, MethodInfo, SolveOptions, SolveReport, SolveResult, SolverId, Spectrum, Study, StudyRow };
