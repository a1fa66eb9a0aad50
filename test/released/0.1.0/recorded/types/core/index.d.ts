/** A surface of triangles. */
interface TriangleMesh {
    /** x, y, z of each vertex in turn. */
    readonly vertices: ArrayLike<number>;
    /** Three vertex numbers for each triangle, counted from 0. */
    readonly triangles: ArrayLike<number>;
}
/** An array of one to three axes. As on a grid, entry (i, j, k) is at i + shape[0]·(j + shape[1]·k). */
interface Raster {
    readonly shape: readonly number[];
    readonly values: ArrayLike<number>;
}
/** The atoms of a molecule. */
interface Atoms {
    /** x, y, z of each atom in turn. */
    readonly centers: ArrayLike<number>;
    /** An atom of radius 0 carries a charge, but adds nothing to the shape. */
    readonly radii: ArrayLike<number>;
    readonly charges: ArrayLike<number>;
}

/** Where in a problem description a fault lies. */
interface Place {
    readonly file?: string;
    readonly line?: number;
    /** A path such as `inside.diffusion` or `boundary[1].value`. */
    readonly key?: string;
}
/** The problem, an option or a limit is at fault. The message reads `file:line: key: reason`. */
declare class InputError extends Error {
    readonly reason: string;
    readonly place: Place;
    readonly name = "InputError";
    constructor(reason: string, place?: Place);
}
/** A solver stopped short of its tolerance. It carries no approximate answer. */
declare class ConvergenceError extends Error {
    readonly iterations: number;
    readonly residual: number;
    readonly name = "ConvergenceError";
    constructor(message: string, iterations: number, residual: number);
}

type Dimension = 1 | 2 | 3;
/** One `[low, high]` range for each axis. */
type Box = readonly (readonly [number, number])[];
type Triple = readonly [number, number, number];
/**
 * A node-centred Cartesian grid; node (i, j, k) has index i + nodes[0]·(j + nodes[1]·k).
 * An axis beyond `dimension` has no cells, one node at coordinate 0 and spacing 1, so one loop serves 1D to 3D.
 */
interface Grid {
    readonly dimension: Dimension;
    readonly cells: Triple;
    readonly nodes: Triple;
    readonly spacing: Triple;
    readonly strides: Triple;
    /** Node coordinates along each of the three axes. */
    readonly coordinates: readonly [Float64Array, Float64Array, Float64Array];
    /** Number of nodes, those on the box included. */
    readonly size: number;
}
declare function createGrid(box: Box, cells: number | readonly number[]): Grid;
/** The (i, j, k) of a node. */
declare function nodeIndices(grid: Grid, node: number): [number, number, number];
/** Whether node (i, j, k) lies on a face of the box. */
declare function isOnBox({ cells, dimension }: Grid, i: number, j: number, k: number): boolean;

/**
 * A scalar function of position. Coordinates beyond the problem's dimension are 0.
 * The fields of a `Problem` check their own values, and throw an `InputError` that gives the key and the point.
 */
interface Field {
    /** The value, if it is the same everywhere. */
    readonly constant?: number;
    at(x: number, y: number, z: number): number;
    /** Sets out[i] to the value at (xs[i], y, z) for from ≤ i < to. */
    line(out: Float64Array, xs: Float64Array, from: number, to: number, y: number, z: number): void;
    /** Writes three partial derivatives: exact for a formula, by differences otherwise. */
    gradient(out: Float64Array, x: number, y: number, z: number): void;
    /**
     * Present if the field is a formula: the exact Taylor coefficients ∂^α f / α! up to a total degree, in the problem's
     * dimension and by rising degree: 1, x, y, x², xy, y², …
     */
    taylor?(x: number, y: number, z: number, degree: number): Float64Array;
    /** In a complex problem the members above give the real part, and this the imaginary part unless it is 0. */
    readonly imaginary?: Field;
}
/** A function on an interface or boundary, which may depend on the unit normal there. */
interface SurfaceField {
    (x: number, y: number, z: number, nx: number, ny: number, nz: number): number;
    readonly imaginary?: SurfaceField;
}
/** A set of points. Its inside is where `level` is negative, so a point exactly on it is outside. */
interface Shape {
    /** Continuous, but not necessarily a distance; its gradient on the surface points outwards. */
    readonly level: Field;
    /** For a shape made of pixels that fill the box, their number along each axis. */
    readonly pixels?: readonly number[];
    /**
     * Every coordinate in [from, to], ascending, at which the line along `axis` through `point` enters or leaves.
     * A shape without this method is searched through `level`.
     */
    crossings?(point: ArrayLike<number>, axis: number, from: number, to: number): number[];
}
/** The data of −∇·(diffusion ∇u) + velocity·∇u + reaction·u = source. */
interface Material {
    /** Where there is a `diffusionMatrix`, the mean of its diagonal, good only as a scale. */
    readonly diffusion: Field;
    /** Symmetric and positive definite, with one row for each axis. */
    readonly diffusionMatrix?: readonly (readonly Field[])[];
    readonly velocity?: readonly Field[];
    readonly reaction: Field;
    readonly source: Field;
}
interface Region {
    readonly name: string;
    /** A point belongs to the first region whose shape holds it. The last region has no shape, and fills the rest. */
    readonly shape?: Shape;
    readonly material: Material;
}
/**
 * With [·] outside minus inside and the normal pointing outwards:
 * [u] = value + resistance·(diffusion ∇u · n inside), and [diffusion ∇u · n] = flux.
 */
interface Jump {
    readonly value: SurfaceField;
    readonly flux: SurfaceField;
    readonly resistance?: SurfaceField;
    /** Scalars that take the place of the diffusions in the flux condition. */
    readonly fluxWeights?: {
        readonly inside: SurfaceField;
        readonly outside: SurfaceField;
    };
}
/** a·u + b·∂u/∂n = value, with n pointing out of the domain. */
interface BoundaryTerms {
    readonly a: number;
    readonly b: number;
    readonly value: number;
}
/** The condition at one point. A Dirichlet condition has a = 1 and b = 0, even if it was stated as a Robin one. */
interface BoundaryCondition extends BoundaryTerms {
    readonly type: "dirichlet" | "neumann" | "robin";
    /** Its place in the problem's list. Where faces meet, the Dirichlet condition of lowest rank holds. */
    readonly rank: number;
    readonly imaginary?: BoundaryTerms;
}
/** The faces of the box are sides 0 to 5, numbered 2·axis for the low face and 2·axis + 1 for the high one. */
declare const DOMAIN_SIDE = 6;
/** Adds strength·δ(x − at) to the source. */
interface PointSource {
    readonly at: readonly number[];
    readonly strength: number;
    readonly imaginaryStrength?: number;
}
/** A linear, stationary problem as a scheme sees it: validated, compiled, and without its exact solution. */
interface Problem {
    readonly dimension: Dimension;
    readonly box: Box;
    /** The problem holds only inside this shape. Points beyond it have the region index `regions.length`. */
    readonly domain?: Shape;
    /** One flag for each axis; absent if none is periodic. */
    readonly periodic?: readonly boolean[];
    /** Whether the solution has an imaginary part. */
    readonly complex?: boolean;
    readonly regions: readonly Region[];
    /** `solve` subtracts these before a scheme sees the problem. */
    readonly pointSources?: readonly PointSource[];
    /** The jump where two regions touch; the earlier one is the inside. */
    jump(inside: number, outside: number): Jump;
    /** The types that `boundary` may return. */
    readonly boundaryTypes: readonly BoundaryCondition["type"][];
    /** The condition at a point of `region` on a side that is not periodic, where the outward normal is (nx, ny, nz). */
    boundary(side: number, region: number, x: number, y: number, z: number, nx: number, ny: number, nz: number): BoundaryCondition;
}
/** ∇·F(u, x) = speed(u, x)·∇u + spread(u, x), with speed = ∂F/∂u and spread = Σ ∂Fₐ/∂xₐ at fixed u. */
interface ConvectiveFlux {
    /** Writes speed to out[0..2] and spread to out[3], and their derivatives by u to out[4..7]. */
    (out: Float64Array, u: number, x: number, y: number, z: number): void;
}
/** A problem at one time, together with what a scheme may not see. */
interface Instant {
    readonly problem: Problem;
    /** The exact solution in each region, if it is known in all of them. */
    readonly exact?: readonly Field[];
    /** For each region, the nonlinear term that `problem` leaves out; absent if no region has one. */
    readonly convectiveFlux?: readonly (ConvectiveFlux | undefined)[];
    /** For each region, the factor of ∂u/∂t. Default 1. */
    readonly capacity?: readonly Field[];
}
/** What makes a problem time-dependent. Its shapes stand still. */
interface Evolution {
    readonly start: number;
    readonly end: number;
    /** u at `start` in each region. */
    readonly initial: readonly Field[];
    /** Whether anything but sources, jump data and boundary values depends on time. */
    readonly operatorVaries: boolean;
    at(time: number): Instant;
}
/** A compiled description. If it has an `evolution`, its own members are those of the final time. */
interface CompiledProblem extends Instant {
    readonly title?: string;
    readonly evolution?: Evolution;
}

declare const NAMES: {
    readonly domain: "curved domains";
    readonly neumann: "Neumann conditions";
    readonly robin: "Robin conditions";
    readonly periodic: "periodic conditions";
    readonly matrix: "diffusion matrices";
    readonly convection: "convection";
    readonly complex: "complex values";
    readonly resistance: "contact resistances";
    readonly fluxWeights: "weighted flux conditions";
};
/** What a problem may hold beyond scalar diffusion, reaction, jumps and a Dirichlet box. */
type Feature = keyof typeof NAMES;
declare const FEATURES: readonly Feature[];
/** For `Scheme.obstacles`: one sentence for each feature of the problem that is not among those supported. */
declare function missingFeatures(scheme: string, supported: readonly Feature[], problem: Problem): string[];

interface Progress {
    readonly stage: string;
    /** How much of the stage is done, from 0 to 1. */
    readonly fraction: number;
}
/** Long loops await this often. It reports progress, and rejects once the work is cancelled. */
type Monitor = (stage: string, fraction: number) => Promise<void>;
interface MonitorOptions {
    /** Cancels the work, which then rejects with the signal's reason. */
    readonly signal?: AbortSignal;
    readonly onProgress?: (progress: Progress) => void;
}
declare function createMonitor({ signal, onProgress }?: MonitorOptions): Monitor;

interface LinearOperator {
    readonly size: number;
    /** Sets y = A·x. The two never share storage. */
    apply(x: Float64Array, y: Float64Array): void;
}
/** Where vectors live, and the arithmetic on them. An operator may need its arguments to come from its own space. */
interface VectorSpace {
    /** A new vector of zeros. */
    vector(size: number): Float64Array;
    dot(x: Float64Array, y: Float64Array): number;
    /** Sets y = a·x + b·y. */
    combine(a: number, x: Float64Array, b: number, y: Float64Array): void;
}
/** A square matrix in compressed rows: row i holds entries rowStarts[i] ≤ e < rowStarts[i + 1]. */
interface SparseMatrix {
    readonly size: number;
    readonly rowStarts: Int32Array;
    readonly columns: Int32Array;
    readonly values: Float64Array;
}
/**
 * The symmetric operator (A·u)ᵢ = Σⱼ cᵢⱼ (uᵢ − uⱼ) + reactionᵢ·uᵢ over the grid edges at each node off the box.
 * Nodes on the box are not unknowns: vectors hold 0 there.
 */
interface ConductanceNetwork {
    readonly grid: Grid;
    /** For each axis, at index i, the conductance from node i to the next node along that axis. */
    readonly conductances: readonly Float64Array[];
    readonly reaction?: Float64Array;
}
interface LinearSystem {
    readonly operator: LinearOperator;
    readonly rightSide: Float64Array;
    /** An approximate inverse of the operator. */
    readonly preconditioner?: LinearOperator;
    /** Whether operator and preconditioner are both symmetric, so that conjugate gradients apply. */
    readonly symmetric?: boolean;
    /** How to solve if the caller has no preference. Default: conjugate gradients if symmetric, and otherwise GMRES. */
    readonly solver?: LinearSolver;
    /** Supplies the work vectors. Default: ordinary arrays. */
    readonly space?: VectorSpace;
    /** The operator's entries, for direct solvers. */
    matrix?(): SparseMatrix;
}
interface LinearSolverOptions {
    /** Stop when r = b − A·x has ‖r‖ ≤ tolerance·‖b‖, and ‖M·r‖ ≤ tolerance·‖x‖ for a preconditioner M. Default 1e-10. */
    readonly tolerance?: number;
    /** Limit on preconditioner applications. Default 200. */
    readonly maxIterations?: number;
    /** A vector of the system's space that holds the first guess and receives the answer. Default: a new zero vector. */
    readonly x?: Float64Array;
    readonly monitor?: Monitor;
}
interface LinearResult {
    readonly x: Float64Array;
    /** Preconditioner applications. */
    readonly iterations: number;
    /** The relative residual that the stopping rule judged. */
    readonly residual: number;
}
/** Solves A·x = b, or rejects with a `ConvergenceError`. */
type LinearSolver = (system: LinearSystem, options?: LinearSolverOptions) => Promise<LinearResult>;

/** The solution at one point, seen from one region. Vectors have one entry for each axis. */
interface Sample {
    readonly region: number;
    readonly value: number;
    readonly gradient: number[];
    /** diffusion·∇u, the quantity whose normal part `jump.flux` constrains. */
    readonly flux: number[];
}
interface Solution {
    readonly problem: Problem;
    readonly grid: Grid;
    /** The value at each node; NaN beyond the domain. */
    readonly values: Float64Array;
    /** The index in `problem.regions` of each node's region; `problem.regions.length` beyond the domain. */
    readonly regions: Uint8Array;
    /** The imaginary parts of a complex solution, whose other members give the real parts. */
    readonly imaginary?: Solution;
    /**
     * Present if parts of the domain fix the solution only up to a constant: for each node the number of its part,
     * or −1. The solution has zero mean on each such part.
     */
    readonly floating?: Int32Array;
    /** What only the solve could tell, such as the imbalance of a singular problem's data. */
    readonly warnings?: readonly string[];
    /** ∇u at each node, one array for each axis. */
    gradients(): readonly Float64Array[];
    /** diffusion·∇u at each node, one array for each axis. */
    fluxes(): readonly Float64Array[];
    /**
     * The solution at any point of the domain. On or near an interface, `region` chooses the side by index or by name
     * ("inside", "outside"); the default is the region that holds the point.
     */
    at(point: readonly number[], region?: number | string): Sample;
}

/** Time stepping that belongs to a scheme. Any other scheme is stepped through a series of stationary problems. */
interface TimeStepper {
    readonly name: string;
    readonly order: number;
    /** Why it cannot take the problem, in the user's terms; empty when it can. */
    obstacles(evolution: Evolution): string[];
    /** The number of equal steps to take if the caller names none. */
    defaultSteps(evolution: Evolution, grid: Grid): number;
    /** Yields the state after each of the equal steps. */
    march(evolution: Evolution, grid: Grid, settings: MarchSettings): AsyncIterable<MarchedState>;
}
/** Crank-Nicolson, or the backward differentiation formula of that order. */
type ImplicitStepper = "cn" | "bdf2" | "bdf3" | "bdf4";
/**
 * The nonlinear iteration of a scheme whose rows treat the convective flux and the time levels in a way of their own.
 * It takes the place of the general one, which hands a scheme a series of linear stationary problems.
 */
interface OwnIteration {
    readonly name: "newton" | "picard";
    /** Solves a stationary problem that has a convective flux. */
    solve(instant: Instant, grid: Grid, settings: Omit<MarchSettings, "steps">): Promise<MarchedState>;
    /** Yields the state after each of the equal steps, with or without a convective flux. */
    march(stepper: ImplicitStepper, evolution: Evolution, grid: Grid, settings: MarchSettings): AsyncIterable<MarchedState>;
}
interface MarchSettings {
    readonly steps: number;
    readonly solver: LinearSolver;
    readonly tolerance?: number;
    readonly maxIterations?: number;
    readonly monitor?: Monitor;
}
/** Counts and warnings cover all the steps so far. */
interface MarchedState {
    /** Called, if at all, before the next step is taken. Later steps leave what it returns alone. */
    solution(): Solution;
    readonly unknowns: number;
    readonly iterations: number;
    readonly diagnostics: Readonly<Record<string, number>>;
    readonly warnings: readonly string[];
}

/** What a scheme promises. The conformance suite holds it to each entry. */
interface Abilities {
    readonly dimensions: readonly Dimension[];
    readonly variableDiffusion: boolean;
    readonly reaction: boolean;
    readonly jumps: boolean;
    /** What else the scheme takes. Default: nothing. */
    readonly features?: readonly Feature[];
    /** Features that it takes only on a curved domain. Default: none. */
    readonly domainFeatures?: readonly Feature[];
    /**
     * The surfaces that it is made for: curved "interfaces" (the default), "planes" between materials that are normal to
     * an axis, only the boundaries of curved "domains", or "none" but the box. What is said below of an interface is said
     * of these.
     */
    readonly surfaces?: "interfaces" | "planes" | "domains" | "none";
    /** The largest ratio of diffusions at which the scheme keeps its accuracy. */
    readonly contrast: number;
    /** Order of the maximum error where there is an interface. */
    readonly interfaceOrder: number;
    /** With constant coefficients, polynomials up to this degree on each side of a curved interface come out exactly. */
    readonly exactDegree: number;
    /** The entries that differ in one of the dimensions. */
    readonly byDimension?: {
        readonly [D in Dimension]?: Partial<Omit<Abilities, "dimensions" | "byDimension">>;
    };
}
interface Scheme {
    readonly name: string;
    readonly order: number;
    readonly summary: string;
    readonly abilities: Abilities;
    /** The scheme's own way through time, used unless the caller names another stepper. */
    readonly stepper?: TimeStepper;
    /** The scheme's own way through convective fluxes and implicit time steps. */
    readonly iteration?: OwnIteration;
    /** Why this scheme cannot take the problem, in the user's terms; empty when it can. */
    obstacles(problem: Problem): string[];
    /** Bytes that a solve on these cells needs, estimated without allocating. A thin domain may need far less. */
    memory(cells: readonly number[], problem?: Problem): number;
    /** @param threads how many the assembly and the system may use; no result may depend on it */
    discretize(problem: Problem, grid: Grid, monitor?: Monitor, threads?: number): Promise<Discretization>;
}
interface Discretization {
    readonly system: LinearSystem;
    readonly unknowns: number;
    /** A linear tolerance that keeps the algebraic error below the discretisation error. */
    readonly tolerance: number;
    /** Counts by name, every fallback among them. */
    readonly diagnostics: Readonly<Record<string, number>>;
    readonly warnings: readonly string[];
    /** The solution that a vector solving `system` stands for. */
    solution(x: Float64Array): Solution;
    /**
     * The discretisation of a problem that differs only in sources, jump data and boundary values, made without
     * assembling again. It shares this one's `system`, whose right side it overwrites.
     */
    withData?(problem: Problem): Promise<Discretization>;
}

type OptionValue = string | number | boolean;
/** What one of a method's own options means, and the values that it may take. */
type OptionRule = {
    readonly summary: string;
} & ({
    readonly choices: readonly OptionValue[];
} | {
    readonly range: readonly [number, number];
    readonly whole?: boolean;
});
interface MethodFacts<Options> {
    readonly id: string;
    readonly orders: readonly number[];
    readonly defaultOrder: number;
    readonly options: {
        readonly [Name in keyof Options]-?: OptionRule;
    } & Readonly<Record<string, OptionRule>>;
}
/**
 * A family of schemes, one for each order and setting of its options.
 * @throws InputError for an order or option that it does not have
 */
interface Method<Options extends object = object> extends MethodFacts<Options> {
    (order?: number, options?: Options): Scheme;
}
/** A method that checks its order and options before `build` sees them. Options left out stay undefined. */
declare function defineMethod<Options extends object = object>(facts: MethodFacts<Options>, build: (order: number, options: Options) => Scheme): Method<Options>;

/** The index of the region that holds a point, or `regions.length` if the point is beyond the domain. */
declare function regionAt({ regions, domain }: Problem, x: number, y: number, z: number): number;

export { ConvergenceError, DOMAIN_SIDE, FEATURES, InputError, createGrid, createMonitor, defineMethod, isOnBox, missingFeatures, nodeIndices, regionAt };
export type { Abilities, Atoms, BoundaryCondition, BoundaryTerms, Box, CompiledProblem, ConductanceNetwork, ConvectiveFlux, Dimension, Discretization, Evolution, Feature, Field, Grid, ImplicitStepper, Instant, Jump, LinearOperator, LinearResult, LinearSolver, LinearSolverOptions, LinearSystem, MarchSettings, MarchedState, Material, Method, MethodFacts, Monitor, MonitorOptions, OptionRule, OptionValue, OwnIteration, Place, PointSource, Problem, Progress, Raster, Region, Sample, Scheme, Shape, Solution, SparseMatrix, SurfaceField, TimeStepper, TriangleMesh, Triple, VectorSpace };
