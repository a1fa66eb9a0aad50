import { pointOf, type Problem } from "@jumpgrid/core";
import type { Foot, Layout } from "@jumpgrid/geometry";
import { factorDense } from "@jumpgrid/linalg";
import type { BoundaryBasis } from "../boundary/base-point.js";
import { BoundaryRows, type BoundaryStencil } from "../boundary/boundary-rows.js";
import { leastWeights, remainderCosts, signedWeights } from "../boundary/weights.js";
import { CENTRE_FIRST, valuesAround } from "../system/blocks.js";
import type { Design, RegularRows } from "../system/design.js";
import { SAME_PLACE } from "../system/solution.js";
import type { Tally } from "../system/tally.js";
import { gradientAt, mix, type Polynomial, valueAt } from "../taylor/polynomial.js";
import { BLOCK } from "../taylor/regular-stencil.js";
import type { Pair } from "../taylor/series.js";
import { nearestExit } from "./base-point.js";
import { placements } from "./shapes.js";

/** The points of the gradient at an interior node, by order (Section 5.2). */
// prettier-ignore
const GRADIENT_POINTS: Readonly<Record<number, readonly Pair[]>> = {
  2: BLOCK.filter(([i, j]) => i * j === 0),
  4: BLOCK,
  6: [...BLOCK, [-2, 0], [0, -2], [0, 2], [2, 0]],
};
/** Leading weights with a smaller sum are the five-point Laplacian: the fourth kind at order 4. */
const NO_SUM = 1e-9;
/** The threshold μ of (D.2). */
const LEAST_PAIR_SUM = 0.25;

/** Han and Sim's rows (3.1) and (4.13), and their gradients (5.10). */
export class CurvedDesign extends BoundaryRows implements Design {
  readonly regular: RegularRows;
  readonly regularGradient: Design["regularGradient"];

  constructor(
    problem: Problem,
    layout: Layout,
    tally: Tally,
    private readonly order: number,
  ) {
    super(problem, layout, tally, order - 1);
    this.regular = { degree: order + 1, vanishes: (_, [i, j]) => order === 2 && i * j !== 0, keepSigns: true };
    this.regularGradient = { points: GRADIENT_POINTS[order], degree: order };
  }

  basePoint(node: number): Foot {
    return nearestExit(this.problem, this.layout, this.finder, node);
  }

  /**
   * The paper adds to c₀ a least-norm correction for each power of h, and then restores the signs. Here one least-norm
   * correction makes up all the powers, under the signs as constraints.
   */
  protected paperStencil(node: number, basis: BoundaryBasis): BoundaryStencil | undefined {
    if (this.order === 2) return this.twoPointStencil(node, basis);
    const { arc } = basis;
    const depth = -arc.inFrame(arc.offsetsOf(node, [[0, 0]])[0])[1];
    for (const { points, leading } of placements(this.order, [-arc.foot.normal[0], -arc.foot.normal[1]], depth)) {
      if (!points.every((step) => this.reaches(node, step))) continue;
      const sum = leading.reduce((total, weight) => total + weight);
      const weights =
        Math.abs(sum) < NO_SUM
          ? this.fivePointWeights(node, points)
          : signedWeights(basis, arc.offsetsOf(node, points), Math.max(sum / 2, 0), { near: leading });
      if (weights) return { basis, points, weights };
    }
    return undefined;
  }

  /** At a base point: the tangential derivative from the boundary data, and the normal one from the node's stencil. */
  boundarySample(point: readonly number[], values: Float64Array): { value: number; gradient: Pair } | undefined {
    const { grid } = this.layout;
    const [h] = grid.spacing;
    const [i, j] = point.map((coordinate, axis) => Math.round((coordinate - grid.coordinates[axis][0]) / h));
    for (const [di, dj] of CENTRE_FIRST) {
      const node = i + di + (j + dj) * grid.nodes[0];
      const foot = this.special.has(node) && this.basePoint(node);
      if (!foot || Math.hypot(foot.point[0] - point[0], foot.point[1] - point[1]) > SAME_PLACE * h) continue;
      const { u } = this.fit(node, foot, values);
      if (u.length > 1) return { value: u[0], gradient: [u[1] / h, u[2] / h] };
    }
    return undefined;
  }

  /** The same expansion, differentiated at the node. */
  specialGradient(node: number, values: Float64Array): Pair | undefined {
    const { u, offset } = this.fit(node, this.basePoint(node), values);
    return u.length > 1 ? gradientAt(u, offset, this.layout.grid.spacing[0]) : undefined;
  }

  /** The expansion at the base point that fits the values on a node's stencil best, and the node's place in it. */
  private fit(node: number, foot: Foot, values: Float64Array): { u: Polynomial; offset: Pair } {
    const { basis, points, anchors = [] } = this.stencil(node, foot);
    const { arc, solutions, particular } = basis;
    const offsets = [...arc.offsetsOf(node, points), ...anchors.map(({ offset }) => offset)];
    if (solutions.length === 0) return { u: particular, offset: offsets[0] };
    const costs = remainderCosts(offsets, arc.degree);
    const matrix = offsets.flatMap((offset, k) => solutions.map((u) => valueAt(u, offset) / costs[k]));
    const rest = [...valuesAround(this.layout, values, node, points), ...anchors.map(({ value }) => value)].map(
      (value, k) => (value - valueAt(particular, offsets[k])) / costs[k],
    );
    const free = factorDense(matrix, offsets.length, solutions.length).solve(rest);
    return { u: mix(solutions, free, particular), offset: offsets[0] };
  }

  /** Appendix D.2 treats this row as an interior one. With the diffusion at midpoints it has the signs and the sum of one. */
  private fivePointWeights(node: number, points: readonly Pair[]): number[] {
    const [x, y] = pointOf(this.layout.grid, node);
    const half = this.layout.grid.spacing[0] / 2;
    const { diffusion } = this.problem.regions[0].material;
    const links = points.slice(1).map(([i, j]) => (i * j === 0 ? diffusion.at(x + i * half, y + j * half, 0) : 0));
    const total = links.reduce((sum, link) => sum + link);
    return [1, ...links.map((link) => -link / total)];
  }

  /** (D.1) with the neighbour that leaves the least remainder. */
  private twoPointStencil(node: number, basis: BoundaryBasis): BoundaryStencil | undefined {
    let best: BoundaryStencil | undefined;
    let least = Infinity;
    for (const step of CENTRE_FIRST.slice(1)) {
      const points = [CENTRE_FIRST[0], step];
      const offsets = basis.arc.offsetsOf(node, points);
      const weights = this.reaches(node, step) ? leastWeights(basis, offsets) : undefined;
      if (!weights || weights[1] > 0 || 1 + weights[1] < LEAST_PAIR_SUM) continue;
      const moment = (m: number, n: number): number =>
        offsets.reduce((sum, [x, y], k) => sum + weights[k] * x ** m * y ** n, 0);
      const remainder = Math.hypot(moment(2, 0), Math.SQRT2 * moment(1, 1), moment(0, 2)) / (1 + weights[1]);
      if (remainder < least) [best, least] = [{ basis, points, weights }, remainder];
    }
    return best;
  }
}
