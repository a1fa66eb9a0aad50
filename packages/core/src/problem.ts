import type { Box, Dimension } from "./grid.js";

/**
 * A scalar function of position. Coordinates beyond the problem's dimension are 0.
 * The fields of a `Problem` check their own values, and throw an `InputError` that gives the key and the point.
 */
export interface Field {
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
  /**
   * Present if the field is a formula: a range that holds all its values in a box. It may be far too wide, or infinite,
   * but it narrows with the box wherever the field is continuous.
   */
  bounds?(box: Box): readonly [low: number, high: number];
  /** In a complex problem the members above give the real part, and this the imaginary part unless it is 0. */
  readonly imaginary?: Field;
}

/** A function on an interface or boundary, which may depend on the unit normal there. */
export interface SurfaceField {
  (x: number, y: number, z: number, nx: number, ny: number, nz: number): number;
  readonly imaginary?: SurfaceField;
}

/** A set of points. Its inside is where `level` is negative, so a point exactly on it is outside. */
export interface Shape {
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
export interface Material {
  /** Where there is a `diffusionMatrix`, the mean of its diagonal, good only as a scale. */
  readonly diffusion: Field;
  /** Symmetric and positive definite, with one row for each axis. */
  readonly diffusionMatrix?: readonly (readonly Field[])[];
  readonly velocity?: readonly Field[];
  readonly reaction: Field;
  readonly source: Field;
}

export interface Region {
  readonly name: string;
  /** A point belongs to the first region whose shape holds it. The last region has no shape, and fills the rest. */
  readonly shape?: Shape;
  readonly material: Material;
}

/**
 * With [·] outside minus inside and the normal pointing outwards:
 * [u] = value + resistance·(diffusion ∇u · n inside), and [diffusion ∇u · n] = flux.
 */
export interface Jump {
  readonly value: SurfaceField;
  readonly flux: SurfaceField;
  readonly resistance?: SurfaceField;
  /** Scalars that take the place of the diffusions in the flux condition. */
  readonly fluxWeights?: { readonly inside: SurfaceField; readonly outside: SurfaceField };
}

/** a·u + b·∂u/∂n = value, with n pointing out of the domain. */
export interface BoundaryTerms {
  readonly a: number;
  readonly b: number;
  readonly value: number;
}

/** The condition at one point. A Dirichlet condition has a = 1 and b = 0, even if it was stated as a Robin one. */
export interface BoundaryCondition extends BoundaryTerms {
  readonly type: "dirichlet" | "neumann" | "robin";
  /** Its place in the problem's list. Where faces meet, the Dirichlet condition of lowest rank holds. */
  readonly rank: number;
  readonly imaginary?: BoundaryTerms;
}

/** The faces of the box are sides 0 to 5, numbered 2·axis for the low face and 2·axis + 1 for the high one. */
export const DOMAIN_SIDE = 6;

/** Adds strength·δ(x − at) to the source. */
export interface PointSource {
  readonly at: readonly number[];
  readonly strength: number;
  readonly imaginaryStrength?: number;
}

/** A linear, stationary problem as a scheme sees it: validated, compiled, and without its exact solution. */
export interface Problem {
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
  boundary(
    side: number,
    region: number,
    x: number,
    y: number,
    z: number,
    nx: number,
    ny: number,
    nz: number,
  ): BoundaryCondition;
  /**
   * The formulas that vary in the conditions on a side, with its normal put in: values, coefficients, and the tests
   * that choose a condition. They show a patch or a peak that samples of `boundary` would miss.
   */
  boundaryFormulas?(side: number): readonly Pick<Field, "at" | "bounds">[];
}

/** ∇·F(u, x) = speed(u, x)·∇u + spread(u, x), with speed = ∂F/∂u and spread = Σ ∂Fₐ/∂xₐ at fixed u. */
export interface ConvectiveFlux {
  /** Writes speed to out[0..2] and spread to out[3], and their derivatives by u to out[4..7]. */
  (out: Float64Array, u: number, x: number, y: number, z: number): void;
}

/** A problem at one time, together with what a scheme may not see. */
export interface Instant {
  readonly problem: Problem;
  /** The exact solution in each region, if it is known in all of them. */
  readonly exact?: readonly Field[];
  /** For each region, the nonlinear term that `problem` leaves out; absent if no region has one. */
  readonly convectiveFlux?: readonly (ConvectiveFlux | undefined)[];
  /** For each region, the factor of ∂u/∂t. Default 1. */
  readonly capacity?: readonly Field[];
}

/** What makes a problem time-dependent. Its shapes stand still. */
export interface Evolution {
  readonly start: number;
  readonly end: number;
  /** u at `start` in each region. */
  readonly initial: readonly Field[];
  /** Whether anything but sources, jump data and boundary values depends on time. */
  readonly operatorVaries: boolean;
  at(time: number): Instant;
}

/** A compiled description. If it has an `evolution`, its own members are those of the final time. */
export interface CompiledProblem extends Instant {
  readonly title?: string;
  readonly evolution?: Evolution;
}
