import type { Grid, Notice, Shape } from "@jumpgrid/core";

/** What every shape of this package is. */
export interface ShapeWithCrossings extends Shape {
  /**
   * Every coordinate in [from, to], ascending, at which the line along `axis` through `point` enters or leaves.
   * Level sets, samples and molecules are searched at about 1000 points of the range, which must then be finite.
   */
  crossings(point: ArrayLike<number>, axis: number, from: number, to: number): number[];
}

/** A point where a grid edge passes from one region to another. */
export interface Crossing {
  /** The edge runs from this node to the next one along `axis`. */
  readonly node: number;
  readonly axis: number;
  /** Position along the edge, from 0 to 1. */
  readonly fraction: number;
  readonly x: number;
  readonly y: number;
  readonly z: number;
  /** The unit normal, pointing from the earlier region of the two (the inside) to the later. */
  readonly nx: number;
  readonly ny: number;
  readonly nz: number;
  /** The regions before and after the crossing, going along the axis. */
  readonly before: number;
  readonly after: number;
}

/**
 * How a problem's regions lie on a grid. What is beyond the domain counts as one more region, the last, so a crossing
 * with it is on the boundary and its normal points outwards. Along a periodic axis the last layer of nodes is a copy of
 * the first, regions and edges alike; where the two faces differ, the last edge has a crossing at fraction 1.
 */
export interface Layout {
  readonly grid: Grid;
  /** The region of each node. */
  readonly regions: Uint8Array;
  /** For each node, bit `axis` is set if the edge to the next node along that axis has a crossing. */
  readonly cuts: Uint8Array;
  /**
   * The crossings of the edges that start at each node, ordered by axis and then by fraction. Those of one edge lead
   * from the region of its first node to the region of its second.
   */
  readonly crossings: ReadonlyMap<number, readonly Crossing[]>;
  /** Features that the grid misses: where each is, and what grid would see it. */
  readonly warnings?: readonly string[];
  /** The warnings as values. */
  readonly notices?: readonly Notice[];
}
