import type { Material, Problem } from "@jumpgrid/core";
import type { Remarks } from "../assembly/remarks.js";
import type { Arms, ExpandAt } from "./arms.js";
import type { Box } from "./box.js";
import type { Term } from "./sites.js";

/** One more unknown and one more equation, which take up a null space. Both have the units of a slope. */
export interface Border {
  /** Adds the source that this much of the unknown stands for. */
  addSource(amount: number, source: Float64Array): void;
  residual(amount: number, values: Float64Array): number;
}

/** The difference equations A·U = source/diffusion + corrections, on all nodes of the box. */
export interface Bulk {
  /** For each irregular node, what the jumps add to its right side. */
  readonly corrections: ReadonlyMap<number, readonly Term[]>;
  /** Present if A is singular. `solve` then inverts A plus a term of rank one, which the border cancels. */
  readonly border?: Border;
  /** Moves the values at fixed nodes to the right side. */
  addFixed(values: Float64Array, source: Float64Array): void;
  /** Sets u to the solution that is 0 at fixed nodes. */
  solve(source: Float64Array, u: Float64Array): void;
  /** Fallbacks of the solves so far. */
  remarks?(): Remarks;
}

/** Which nodes give the derivatives at a point of the interface. */
export interface FitRule {
  /** The ball grows until it holds `least` nodes, and the nearest `most` of them are used. */
  readonly least: number;
  readonly most: number;
  /** Of a node's equation, by its squared distance in cells. */
  weight(squaredDistance: number): number;
}

export interface AugmentedOptions {
  /**
   * Whether the flux balance of each stiff enclosed body joins the residuals on its surface. Without it, as in the
   * papers, the error grows with the contrast. Default true.
   */
  readonly balance?: boolean;
}

/** What tells one augmented method from another. */
export interface Recipe {
  readonly name: string;
  readonly expandAt: ExpandAt;
  fit(dimension: number): FitRule;
  /** Beyond the domain, the box is filled with a material of diffusion 1, no source and this reaction. */
  reactionBeyond(problem: Problem): number;
  bulk(box: Box, arms: Arms, materials: readonly Material[]): Bulk;
}
