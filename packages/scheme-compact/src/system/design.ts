import type { Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import type { Pair } from "../taylor/series.js";
import type { Tally } from "./tally.js";

/** A row for a node beside a curve: Σ weights[k]·u(node + points[k]) = rightSide, with the node itself first. */
export interface NodeRow {
  readonly points: readonly Pair[];
  readonly weights: ArrayLike<number>;
  readonly rightSide: number;
  /** Whether constants solve the row, so that its weights sum to 0 but for rounding. */
  readonly balanced?: boolean;
  /** On a domain: the share of the way to a neighbour that lies inside, or undefined if it all does. */
  clearance?(point: Pair): number | undefined;
}

/** The rows at nodes whose blocks meet no curve. */
export interface RegularRows {
  /** They hold up to O(h^(degree+1)). */
  readonly degree: number;
  /** Whether the part of this grade in the weight of a point of the block is 0. Other parts are of least norm. */
  vanishes?(grade: number, point: Pair): boolean;
  /** Keeps the factor of the source at the node the same for every h. */
  readonly steadyScale?: boolean;
  /** Keeps every weight beside the centre negative, however badly the grid resolves the diffusion. */
  readonly keepSigns?: boolean;
}

/** What sets one compact scheme apart from the others, on one grid. */
export interface Design {
  readonly regular: RegularRows;
  /** The unknown nodes that have rows of their own. */
  readonly special: ReadonlySet<number>;
  row(node: number): NodeRow;
  /** The paper's formula for the gradient at regular nodes. It serves wherever all its points are in the domain. */
  readonly regularGradient?: { readonly points: readonly Pair[]; readonly degree: number };
  /** The paper's formula for the gradient at a special node, from the values at all nodes. */
  specialGradient?(node: number, values: Float64Array): Pair | undefined;
  /** The paper's formulas for u and ∇u at a point of the boundary, if it has them for that point. */
  boundarySample?(point: readonly number[], values: Float64Array): { value: number; gradient: Pair } | undefined;
}

export type Designer = (problem: Problem, layout: Layout, tally: Tally) => Design;
