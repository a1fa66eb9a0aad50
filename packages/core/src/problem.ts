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
}

/** A function on an interface or boundary, which may depend on the unit normal there. */
export type SurfaceField = (x: number, y: number, z: number, nx: number, ny: number, nz: number) => number;

/** A set of points. Its inside is where `level` is negative, so a point exactly on it is outside. */
export interface Shape {
  /** Continuous, but not necessarily a distance; its gradient on the surface points outwards. */
  readonly level: Field;
  /**
   * Every coordinate in [from, to], ascending, at which the line along `axis` through `point` enters or leaves.
   * A shape without this method is searched through `level`.
   */
  crossings?(point: ArrayLike<number>, axis: number, from: number, to: number): number[];
}

/** The data of −∇·(diffusion ∇u) + reaction·u = source. */
export interface Material {
  readonly diffusion: Field;
  readonly reaction: Field;
  readonly source: Field;
}

export interface Region {
  readonly name: string;
  /** A point belongs to the first region whose shape holds it. The last region has no shape, and fills the rest. */
  readonly shape?: Shape;
  readonly material: Material;
}

/** Outside minus inside, with the normal pointing outwards: value = [u], flux = [diffusion ∇u · n]. */
export interface Jump {
  readonly value: SurfaceField;
  readonly flux: SurfaceField;
}

/** The condition at one point of the box. */
export interface BoundaryCondition {
  readonly type: "dirichlet";
  readonly value: number;
}

/** A stationary problem as a scheme sees it: validated, compiled, and without its exact solution. */
export interface Problem {
  readonly dimension: Dimension;
  readonly box: Box;
  readonly regions: readonly Region[];
  /** The jump where two regions touch; the earlier one is the inside. */
  jump(inside: number, outside: number): Jump;
  /** The condition at a point on the box that lies in `region`. */
  boundary(region: number, x: number, y: number, z: number): BoundaryCondition;
}

/** A problem together with what only the user may see. */
export interface CompiledProblem {
  readonly title?: string;
  readonly problem: Problem;
  /** The exact solution in each region, if it is known in all of them. */
  readonly exact?: readonly Field[];
}
