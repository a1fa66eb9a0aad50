import type { Box } from "./grid.js";
import type { Sample } from "./sample.js";

/** ∫ f ≈ Σ weights[i]·f(point i). */
export interface QuadratureRule {
  /** x, y, z of each point in turn. Coordinates beyond the problem's dimension are 0. */
  readonly points: Float64Array;
  readonly weights: Float64Array;
}

export interface SurfaceRule extends QuadratureRule {
  /** The unit normal at each point, laid out as the points are. */
  readonly normals: Float64Array;
}

/** One connected piece of one region within one cell, on which a solution is smooth. */
export interface Element {
  readonly region: number;
  readonly cell: Box;
  /** How often a cell of the first grid was halved to give this one. */
  readonly level: number;
  /** Whether the piece is the whole cell. */
  readonly fillsCell: boolean;
  /** A rule for the piece that is exact up to this total degree. */
  rule(degree: number): QuadratureRule;
  /** The piece as segments, triangles or tetrahedra, for drawing: x, y, z of the dimension + 1 corners of each in turn. */
  simplices(): Float64Array;
  /** The solution of this element, at a point in or near it. */
  at(point: readonly number[]): Sample;
}

/** What crosses the boundary or an interface between two elements, by the scheme's own fluxes. */
export interface FaceFlux {
  readonly inside: number;
  /** A later region than `inside`, or `regions.length` on the boundary and on a periodic side. */
  readonly outside: number;
  /** On the boundary: the side, numbered as in `Problem.boundary`. */
  readonly side?: number;
  /** Its normals point from the inside to the outside. */
  rule(): SurfaceRule;
  /** ∫ diffusion ∇u·n on the inside and on the outside, with n pointing from the first to the second. */
  readonly flux: readonly [inside: number, outside: number];
}

/** A solution as its scheme holds it. The nodal values of such a solution are only a sampling of this. */
export interface Elements {
  /** The total degree of the polynomial on each element. */
  readonly degree: number;
  list(): Iterable<Element>;
  /** One entry for each face on the boundary or an interface. These fluxes balance the sources. */
  faceFluxes(): Iterable<FaceFlux>;
  /** One entry for each face on a periodic side of the box, whose inside is what lies within the box there. */
  periodicFluxes(side: number): Iterable<FaceFlux>;
}
