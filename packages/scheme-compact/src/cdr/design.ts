import { pointOf, type Problem } from "@jumpgrid/core";
import type { Foot, Layout } from "@jumpgrid/geometry";
import type { BoundaryBasis } from "../boundary/base-point.js";
import { BoundaryRows, type BoundaryStencil } from "../boundary/boundary-rows.js";
import { cancellingWeights, leastWeights, remainderCosts, signedWeights } from "../boundary/weights.js";
import { CENTRE_FIRST } from "../system/blocks.js";
import type { Design, RegularRows } from "../system/design.js";
import type { Tally } from "../system/tally.js";

/** Weights of mixed signs are taken only if their sizes sum to no more than this many times the row's sum. */
const MOST_AMPLIFICATION = 30;

/** With these parts 0, the generated row is (2.2) and its right side (2.3), but that the term b·dᵧ·h⁴/12 stays at the centre. */
const REGULAR: RegularRows = {
  degree: 5,
  steadyScale: true,
  vanishes: (grade, [i, j]) =>
    (grade === 2 && i * j > 0) || (grade === 3 && i * j !== 0) || (grade > 3 && (i !== 0 || j !== 0)),
};

/** Feng, Han and Minev's rows (2.1) and (3.25). */
export class CdrDesign extends BoundaryRows implements Design {
  readonly regular = REGULAR;

  constructor(problem: Problem, layout: Layout, tally: Tally) {
    super(problem, layout, tally, 3);
  }

  /** The orthogonal projection. The node's block holds a crossing, so there is one. */
  basePoint(node: number): Foot {
    return this.finder.nearest(pointOf(this.layout.grid, node))!;
  }

  /**
   * A solution of (3.29) on the block, with 1 at the centre. The paper takes any; this takes the one whose remainder
   * cancels best. The sum is held at that of the shortest solution: left free it turns negative, and the row unstable.
   */
  protected paperStencil(node: number, basis: BoundaryBasis): BoundaryStencil | undefined {
    const points = CENTRE_FIRST.filter((step) => this.reaches(node, step));
    const offsets = basis.arc.offsetsOf(node, points);
    const least = leastWeights(basis, offsets);
    const weights =
      (least && [cancellingWeights(basis, offsets, sumOf(least)), least].find((own) => own && amplifiesLittle(own))) ??
      signedWeights(basis, offsets, 0, { costs: remainderCosts(offsets, this.degree) });
    return weights && { basis, points, weights };
  }
}

const sumOf = (weights: readonly number[]): number => weights.reduce((sum, weight) => sum + weight);
const amplifiesLittle = (weights: readonly number[]): boolean =>
  sumOf(weights.map(Math.abs)) <= MOST_AMPLIFICATION * sumOf(weights);
