import type { Problem, Triple } from "@jumpgrid/core";
import type { Crossing } from "@jumpgrid/geometry";

/** A number that depends on a problem's sources, jump data and boundary values. */
export type Datum = (problem: Problem) => number;

/** 0 is before a cut, going along the axis, and 1 after it. */
export type Side = 0 | 1;

/** A grid edge on which the solution breaks. */
export interface Cut {
  /** The edge runs from this node of its line to the next. It is −1 at the low face of the box. */
  readonly index: number;
  readonly fraction: number;
  /** Of the edge's two nodes. */
  readonly regions: readonly [number, number];
  /** The edge's first and last crossing; absent at a face of the box. */
  readonly crossings?: readonly [Crossing, Crossing];
  /** u after the cut less u before it, where that is taken from the data. */
  readonly valueJump?: Datum;
}

/** A grid line and its cuts, in order. */
export interface Line {
  readonly axis: number;
  /** The grid node at index 0. */
  readonly node: number;
  readonly cuts: readonly Cut[];
}

/** The nodes that a fast solver works on: the grid's, and perhaps some padding round them. */
export interface Lattice {
  readonly size: number;
  readonly strides: Triple;
  /** The position of a grid node. */
  positionOf(node: number): number;
}

/** The part of a row of A that lies along one axis, on the nodes first, first + 1, … from the row's own. */
export interface AxisStencil {
  readonly first: number;
  readonly weights: ArrayLike<number>;
}

/** The operator A, which knows nothing of the cuts, and its fast inverse. */
export interface FastSolver {
  readonly lattice: Lattice;
  /** The right side of the next `solve`, which may overwrite it. */
  readonly source: Float64Array;
  /** A⁻¹·source, to at least this relative accuracy. The next call overwrites it. */
  solve(accuracy: number): Float64Array;
  /** At the node `index` of a line, which is at `position`; nothing if that node has no equation. */
  stencil(axis: number, index: number, position: number): AxisStencil | undefined;
}

/**
 * Gives the solution on one side of a cut, continued to a node on the other: as the number of a fictitious value, or
 * as nothing if the node's own value is that continuation.
 */
export type Continuation = (line: Line, cut: Cut, side: Side, index: number) => number | undefined;
