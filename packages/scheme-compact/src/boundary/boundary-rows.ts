import { pointOf, type Problem } from "@jumpgrid/core";
import { type Foot, type Layout, type SurfaceFinder, surfaceFinder } from "@jumpgrid/geometry";
import { dot } from "@jumpgrid/linalg";
import { nodesNearCrossings } from "../system/blocks.js";
import type { NodeRow } from "../system/design.js";
import { inCellUnits } from "../system/regular-rows.js";
import type { Tally } from "../system/tally.js";
import { valueAt } from "../taylor/polynomial.js";
import type { Pair } from "../taylor/series.js";
import { boundaryBases, type BoundaryBasis, dirichletValue } from "./base-point.js";
import { exitsFrom, reaches, WIDE_BLOCK } from "./neighbours.js";
import { remainderCosts, signedWeights } from "./weights.js";

/** Weights at steps from a node, the node's own first, that annihilate the solutions of a basis. */
export interface BoundaryStencil {
  readonly basis: BoundaryBasis;
  readonly points: readonly Pair[];
  /** Points of the boundary, whose weights follow those of the nodes. */
  readonly anchors?: readonly { readonly offset: Pair; readonly value: number }[];
  readonly weights: readonly number[];
}

/** The least sum of a row that stands in for the paper's; Han and Sim's own go down to this. */
const LEAST_SUM = 0.05;
/** A node this many roundings of its coordinates from the boundary is on it. */
const ON_BOUNDARY = 64 * Number.EPSILON;

/** What the two schemes for curved domains share. Each chooses its base points, and its weights where it can. */
export abstract class BoundaryRows {
  readonly special: Set<number>;
  protected readonly finder: SurfaceFinder;
  private readonly basisAt: ReturnType<typeof boundaryBases>;

  /** @param degree of the expansion at a base point */
  constructor(
    protected readonly problem: Problem,
    protected readonly layout: Layout,
    private readonly tally: Tally,
    protected readonly degree: number,
  ) {
    this.special = nodesNearCrossings(layout, 1);
    this.finder = surfaceFinder(problem, layout);
    this.basisAt = boundaryBases(problem, layout);
  }

  abstract basePoint(node: number): Foot;

  /** The paper's own stencil, unless there is none. */
  protected abstract paperStencil(node: number, basis: BoundaryBasis): BoundaryStencil | undefined;

  row(node: number): NodeRow {
    const foot = this.basePoint(node);
    const stencil = this.isOn(node, foot) ? this.onBoundary(foot) : this.stencil(node, foot);
    const { basis, points, anchors = [], weights } = stencil;
    const offsets = basis.arc.offsetsOf(node, points);
    const depth = -basis.arc.inFrame(offsets[0])[1];
    return {
      points,
      weights,
      rightSide: dot(weights, [
        ...offsets.map((offset) => valueAt(basis.particular, offset)),
        ...anchors.map(({ offset, value }) => valueAt(basis.particular, offset) - value),
      ]),
      clearance: (step) => {
        if (this.reaches(node, step)) return undefined;
        const [, outwards] = basis.arc.inFrame(inCellUnits(this.layout.grid, [step])[0]);
        return outwards > depth ? depth / outwards : 1;
      },
    };
  }

  /** Failing the paper's stencil: an M-matrix row on the nodes and boundary points of the 5×5 block, of the highest degree that has one. */
  protected stencil(node: number, foot: Foot): BoundaryStencil {
    const full = this.basisAt(foot, this.degree);
    if (!full.arc.isSmooth) this.tally.note("unresolvedRows", node);
    const own = this.paperStencil(node, full);
    if (own) return own;
    const points = WIDE_BLOCK.filter((step) => this.reaches(node, step));
    const valueOn = dirichletValue(this.problem);
    const anchors = exitsFrom(this.layout, node, points).map(({ x, y, z, nx, ny, nz }) => ({
      offset: full.arc.offsetOf(x, y),
      value: valueOn(x, y, z, nx, ny, nz),
    }));
    const offsets = [...full.arc.offsetsOf(node, points), ...anchors.map(({ offset }) => offset)];
    for (let degree = this.degree; degree > 0; degree--) {
      const basis = degree === this.degree ? full : this.basisAt(foot, degree);
      const weights = signedWeights(basis, offsets, LEAST_SUM, {
        costs: remainderCosts(offsets, degree),
        nodes: points.length,
      });
      if (!weights) continue;
      this.tally.note(basis === full ? "widenedRows" : "loweredRows", node);
      return { basis, points, anchors, weights };
    }
    this.tally.note("loweredRows", node);
    return this.onBoundary(foot);
  }

  protected reaches(node: number, step: Pair): boolean {
    return reaches(this.problem, this.layout, node, step);
  }

  private isOn(node: number, { point }: Foot): boolean {
    const [x, y] = pointOf(this.layout.grid, node);
    return Math.hypot(x - point[0], y - point[1]) <= ON_BOUNDARY * (Math.hypot(x, y) + this.layout.grid.spacing[0]);
  }

  /** u = g */
  private onBoundary(foot: Foot): BoundaryStencil {
    return { basis: this.basisAt(foot, 0), points: [[0, 0]], weights: [1] };
  }
}
