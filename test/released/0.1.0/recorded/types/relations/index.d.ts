import { Problem, Solution, BoundaryCondition } from '../core/index.js';
import { Layout } from '../geometry/index.js';

/** Extends nodal values to a solution everywhere: values at the given order, and gradients at worst one lower. */
declare function reconstruct(problem: Problem, layout: Layout, values: Float64Array, order: number, imaginaryValues?: Float64Array): Solution;
/** A real solution with a scheme's own nodal gradients, and the fluxes that follow from them. */
declare function withGradients(solution: Solution, differentiate: () => readonly Float64Array[]): Solution;

/** A Neumann or Robin condition at a node on one face of the box. */
interface FaceCondition {
    readonly side: number;
    readonly condition: BoundaryCondition;
}
/** Consecutive unknowns on one grid line along x: the nodes (i, j, k) with from ≤ i < to. */
interface Run {
    readonly from: number;
    readonly to: number;
    readonly j: number;
    readonly k: number;
    /** The grid index of node (from, j, k), and its position in vectors. */
    readonly node: number;
    readonly position: number;
}
/**
 * Which nodes are unknowns, and where they are in vectors. Every node of the domain is one, except Dirichlet nodes on
 * the box and the last layer along a periodic axis. A node's position is its grid index, unless the domain is thin:
 * then only the domain's nodes have positions. Vectors hold 0 at positions that are not unknowns, and a complex vector
 * holds all real parts and then all imaginary parts.
 */
declare class Unknowns {
    #private;
    readonly problem: Problem;
    readonly layout: Layout;
    readonly compact: boolean;
    /** Positions in a real vector. */
    readonly size: number;
    readonly count: number;
    readonly runs: readonly Run[];
    /** The unknowns on faces that are not periodic, by node. */
    readonly faceConditions: Map<number, FaceCondition[]>;
    /** The nodes with a Dirichlet value, and the side that gives it. */
    readonly dirichletSides: Map<number, number>;
    constructor(problem: Problem, layout: Layout);
    /** The node that stands for this one: itself, unless it is in the last layer along a periodic axis. */
    original(node: number): number;
    /** The position of a node of the domain. */
    positionOf(node: number): number;
    /** Sets `out` at the Dirichlet nodes to the values that a problem with the same conditions gives them. */
    dirichletValues(problem: Problem, out: Float64Array): void;
    /** Values at all grid nodes from a real vector: periodic copies filled in, and NaN beyond the domain. */
    toGrid(vector: Float64Array): Float64Array;
}
/** The condition that one face of the box sets at a node on it. */
declare function conditionAt(problem: Problem, { grid, regions }: Layout, node: number, side: number): BoundaryCondition;

export { Unknowns, conditionAt, reconstruct, withGradients };
export type { FaceCondition, Run };
