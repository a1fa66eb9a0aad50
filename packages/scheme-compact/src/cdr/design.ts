import type { Problem } from "@jumpgrid/core";
import type { Foot, Layout } from "@jumpgrid/geometry";
import type { BoundaryBasis } from "../boundary/base-point.js";
import { BoundaryRows, type BoundaryStencil } from "../boundary/boundary-rows.js";
import { leastWeights, remainderCosts, signedWeights } from "../boundary/weights.js";
import { CENTRE_FIRST, positionOf } from "../system/blocks.js";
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
    return this.finder.nearest(positionOf(this.layout, node))!;
  }

  /**
   * A solution of (3.29) on the block, with 1 at the centre. The paper takes any; this takes one with the signs of an
   * M-matrix where there is one, and otherwise the shortest.
   */
  protected paperStencil(node: number, basis: BoundaryBasis): BoundaryStencil | undefined {
    const points = CENTRE_FIRST.filter((step) => this.reaches(node, step));
    const offsets = basis.arc.offsetsOf(node, points);
    const preference = { costs: remainderCosts(offsets, this.degree) };
    const signed = signedWeights(basis, offsets, 0, preference);
    if (signed) return { basis, points, weights: signed };
    const weights = leastWeights(basis, offsets, preference);
    if (!weights) return undefined;
    const [sum, size] = weights.reduce(([sum, size], weight) => [sum + weight, size + Math.abs(weight)], [0, 0]);
    return size <= MOST_AMPLIFICATION * Math.abs(sum) ? { basis, points, weights } : undefined;
  }
}
