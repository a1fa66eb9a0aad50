import type { Box, Grid, Monitor, Notice, QuadratureRule, SurfaceRule } from "@jumpgrid/core";

/** In place of a piece's index: what lies beyond the domain. */
export const BEYOND = -1;

/** A connected part of one region within a cell. */
export interface Piece {
  readonly region: number;
  /** Its length, area or volume, which is above 0. */
  readonly volume: number;
}

/** All of the surface on which two pieces touch. At most one of them is `BEYOND`. */
export interface PieceFace {
  readonly first: number;
  readonly second: number;
  /** Its normals point from the first to the second. */
  readonly rule: SurfaceRule;
}

/**
 * How a problem's regions fill one box. Rules have positive weights and points within their piece or face, and are exact
 * up to the total `degree`. For each piece, those of its volume, walls and sides satisfy the divergence theorem together.
 * They are made on each call and not kept.
 */
export interface CutCell {
  readonly box: Box;
  /** Empty if the cell lies beyond the domain. */
  readonly pieces: readonly Piece[];
  /** Whether one piece fills the cell, or none of the domain is in it. */
  readonly isWhole: boolean;
  /** The largest curvature of a smooth wall within the cell, roughly; 0 if all its walls are flat. */
  readonly curvature: number;
  /** Whether its walls have a corner or an edge, or three regions meet. The facets of a finely meshed curve make none. */
  readonly hasCorner: boolean;
  /** A point of each part that could not be cut reliably even after subdivision, and has rules of low order. */
  readonly doubts: readonly (readonly number[])[];
  volumeRule(piece: number, degree: number): QuadratureRule;
  /** The interfaces and the domain's boundary within the cell, one face for each pair. `first` is the earlier region. */
  walls(degree: number): PieceFace[];
  /** The share of each piece in a side: 2·axis is the low one, 2·axis + 1 the high one. Each `second` is `BEYOND`. */
  side(side: number, degree: number): PieceFace[];
  /** The pieces, and `BEYOND`, that come within about `reach` of a point in or next to the cell. */
  piecesAt(point: readonly number[], reach: number): number[];
  /** A piece as segments, triangles or tetrahedra, for drawing: x, y, z of the dimension + 1 corners of each in turn. */
  simplices(piece: number): Float64Array;
}

export interface CutOptions {
  /** The relative error to aim for in the rules of curved walls. Flat walls are exact. Default 1e-11. */
  readonly tolerance?: number;
}

/** Cuts boxes along the surfaces of one problem. */
export interface Cutter {
  /** Surfaces closer than this are in contact, so a cell should be far wider. */
  readonly resolution: number;
  /** What had to be mended in the shapes' data. */
  readonly warnings: readonly string[];
  /** The warnings as values. */
  readonly notices: readonly Notice[];
  /** @param parent a cell that holds the box, which saves the search for the surfaces in it */
  cut(box: Box, parent?: CutCell): CutCell;
  /** Every cell of a grid, x fastest. */
  cutGrid(grid: Grid, monitor?: Monitor): Promise<CutCell[]>;
  /**
   * Where the high side of `lower` along an axis meets the low side of `upper`: one face for each pair, with `first` in
   * `lower` and `second` in `upper`. The cells may differ in size. If they lie at opposite ends of a periodic box, the
   * points are on the side of `lower`.
   */
  between(lower: CutCell, upper: CutCell, axis: number, degree: number): PieceFace[];
}
