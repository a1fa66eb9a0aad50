import type { Dimension, SurfaceField, Triple } from "@jumpgrid/core";
import type { Crossing } from "../api.js";

/** A point of a surface and the outward unit normal there. Coordinates beyond the dimension are 0. */
export interface SurfacePoint {
  readonly point: Triple;
  readonly normal: Triple;
}

/** A smooth piece of a surface near one of its points, continued past its edges: a block's face is a whole plane. */
export interface SmoothPiece {
  /** The foot that a descent along the piece towards `target` arrives at. */
  project(target: Triple): Foot;
  /** Where the line origin + t·direction meets the piece, for |t| up to about `reach`. The unit `direction` points outwards. */
  meet(origin: Triple, direction: Triple, reach: number): SurfacePoint | undefined;
}

/** The point of a surface that is nearest to a target. */
export interface Foot extends SurfacePoint {
  /** From the target; never negative. */
  readonly distance: number;
  /** Set at an edge or a corner. The normal is then that of `piece`, and does not point along the line to the target. */
  readonly onEdge?: boolean;
  readonly piece: SmoothPiece;
}

/** A foot where two regions touch. The normal points from `inside`, the earlier one, to `outside`. */
export interface InterfaceFoot extends Foot {
  readonly inside: number;
  /** `problem.regions.length` on the boundary of the domain. */
  readonly outside: number;
}

export interface ClosestPointOptions {
  readonly dimension: Dimension;
  /** How far to look; finite. A level set is searched in steps of a quarter of it, so a few cells is best. */
  readonly reach: number;
}

export interface NearestOptions {
  /** How far to look. Default: any distance. */
  readonly reach?: number;
  /** Which surfaces count. Default: every interface, and the boundary of the domain. */
  readonly accept?: (inside: number, outside: number) => boolean;
}

/** Closest points on the surfaces that a grid sees. It does not look across periodic faces. */
export interface SurfaceFinder {
  /** The nearest point of all, which may lie a little beyond the box. */
  nearest(point: ArrayLike<number>, options?: NearestOptions): InterfaceFoot | undefined;
  /** The nearest point on the smooth piece through a crossing, continued past its edges. */
  nearestOnPiece(point: ArrayLike<number>, crossing: Crossing): InterfaceFoot;
  /** A crossing as a foot, at distance 0. */
  footAt(crossing: Crossing): InterfaceFoot;
  /** The crossings within `radius` of a point, nearest first. */
  crossingsNear(point: ArrayLike<number>, radius: number): Crossing[];
}

export interface PatchOptions {
  readonly dimension: Dimension;
  /** The distance over which the series will be used: about a cell. */
  readonly radius: number;
  readonly degree: number;
}

/**
 * A smooth piece as the graph point + s·tangents[0] + t·tangents[1] + height(s, t)·normal. Series are Taylor
 * coefficients ∂^α f / α! by rising degree: 1, s, s², … in 2D; 1, s, t, s², st, t², … in 3D; one value in 1D.
 */
export interface SurfacePatch extends SurfacePoint {
  /** Orthonormal, and right-handed after the normal: in 2D the tangent is (−ny, nx). */
  readonly tangents: readonly Triple[];
  /** Its constant and linear terms are 0. On a circle it is −s²/(2·radius) − …. */
  readonly height: Float64Array;
  /** False at a kink within a level set or a curve. The series are then those of the tangent plane. */
  readonly smooth: boolean;
  /** The exact point over the given tangential offsets, unless the piece is no graph that far. */
  pointAt(offsets: ArrayLike<number>): SurfacePoint | undefined;
  /** The series of a field's real part along the surface, the turning of the normal included. */
  along(field: SurfaceField): Float64Array;
}
