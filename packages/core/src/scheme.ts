import type { Dimension, Grid } from "./grid.js";
import type { LinearSystem } from "./linear.js";
import type { Monitor } from "./monitor.js";
import type { Problem } from "./problem.js";

/** What a scheme promises. The conformance suite holds it to each entry. */
export interface Abilities {
  readonly dimensions: readonly Dimension[];
  readonly variableDiffusion: boolean;
  readonly reaction: boolean;
  readonly jumps: boolean;
  /** The largest ratio of diffusions at which the scheme keeps its accuracy. */
  readonly contrast: number;
  /** Order of the maximum error where there is an interface. */
  readonly interfaceOrder: number;
  /** With constant coefficients, polynomials up to this degree on each side of a curved interface come out exactly. */
  readonly exactDegree: number;
}

export interface Scheme {
  readonly name: string;
  readonly order: number;
  readonly summary: string;
  readonly abilities: Abilities;
  /** Why this scheme cannot take the problem, in the user's terms; empty when it can. */
  obstacles(problem: Problem): string[];
  /** Bytes that a solve on these cells needs, estimated without allocating. */
  memory(cells: readonly number[]): number;
  discretize(problem: Problem, grid: Grid, monitor?: Monitor): Promise<Discretization>;
}

export interface Discretization {
  readonly system: LinearSystem;
  readonly unknowns: number;
  /** A linear tolerance that keeps the algebraic error below the discretisation error. */
  readonly tolerance: number;
  /** Counts by name, every fallback among them. */
  readonly diagnostics: Readonly<Record<string, number>>;
  readonly warnings: readonly string[];
  /** The solution that a vector solving `system` stands for. */
  solution(x: Float64Array): Solution;
}

/** The solution at one point, seen from one region. Vectors have one entry for each axis. */
export interface Sample {
  readonly region: number;
  readonly value: number;
  readonly gradient: number[];
  /** diffusion·∇u, the quantity whose normal part `jump.flux` constrains. */
  readonly flux: number[];
}

export interface Solution {
  readonly problem: Problem;
  readonly grid: Grid;
  /** The value at each node. */
  readonly values: Float64Array;
  /** The index in `problem.regions` of each node's region. */
  readonly regions: Uint8Array;
  /** ∇u at each node, one array for each axis. */
  gradients(): readonly Float64Array[];
  /** diffusion·∇u at each node, one array for each axis. */
  fluxes(): readonly Float64Array[];
  /**
   * The solution at any point of the box. On or near an interface, `region` chooses the side by index or by name
   * ("inside", "outside"); the default is the region that holds the point.
   */
  at(point: readonly number[], region?: number | string): Sample;
}
