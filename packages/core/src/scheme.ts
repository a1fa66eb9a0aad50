import type { Adaptivity } from "./adaptive.js";
import type { Feature } from "./features.js";
import type { Dimension, Grid } from "./grid.js";
import type { LinearSystem } from "./linear.js";
import type { Monitor } from "./monitor.js";
import type { Notice } from "./notices.js";
import type { Problem } from "./problem.js";
import type { Solution } from "./solution.js";
import type { OwnIteration, TimeStepper } from "./stepper.js";

/** What a scheme promises. The conformance suite holds it to each entry. */
export interface Abilities {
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
  /** Whether its rows link only neighbouring nodes, by conductances. Such a scheme suits pixels and algebraic multigrid. */
  readonly isNetwork?: boolean;
  /** Whether it solves by fast transforms. */
  readonly usesTransforms?: boolean;
  /** Whether, in a box of one constant material, its rows are central differences of its order. */
  readonly isCentralInBox?: boolean;
  /** The entries that differ in one of the dimensions. */
  readonly byDimension?: { readonly [D in Dimension]?: Partial<Omit<Abilities, "dimensions" | "byDimension">> };
}

export interface Scheme {
  readonly name: string;
  readonly order: number;
  readonly summary: string;
  readonly abilities: Abilities;
  /** The scheme's own way through time, used unless the caller names another stepper. */
  readonly stepper?: TimeStepper;
  /** The scheme's own way through convective fluxes and implicit time steps. */
  readonly iteration?: OwnIteration;
  /** Present if the scheme can refine a mesh of its own. */
  readonly adaptive?: Adaptivity;
  /**
   * Present if a row depends on nothing more than so many cells away along each axis. The rows can then be assembled
   * slab by slab.
   */
  reach?(grid: Grid, problem: Problem): number[];
  /** Why this scheme cannot take the problem, in the user's terms; empty when it can. */
  obstacles(problem: Problem): string[];
  /** Bytes that a solve on these cells needs, estimated without allocating. A thin domain may need far less. */
  memory(cells: readonly number[], problem?: Problem): number;
  /**
   * `inStages` makes one whose stages time steps and nonlinear iterations can reuse.
   * @param threads how many the assembly and the system may use; no result may depend on it
   */
  discretize(problem: Problem, grid: Grid, monitor?: Monitor, threads?: number): Promise<Discretization>;
}

export interface Discretization {
  readonly system: LinearSystem;
  readonly unknowns: number;
  /** A linear tolerance that keeps the algebraic error below the discretisation error. */
  readonly tolerance: number;
  /** Counts by name, every fallback among them. */
  readonly diagnostics: Readonly<Record<string, number>>;
  readonly warnings: readonly string[];
  /** The warnings as values. */
  readonly notices?: readonly Notice[];
  /** The solution that a vector solving `system` stands for. */
  solution(x: Float64Array): Solution;
  /**
   * The discretisation of a problem that differs only in sources, jump data and boundary values, made without
   * assembling again. It shares this one's `system`, whose right side it overwrites.
   */
  withData?(problem: Problem): Promise<Discretization>;
}
