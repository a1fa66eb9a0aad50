import { InputError, placeOf, pointOf, type Problem } from "@jumpgrid/core";
import { type Layout, type SurfaceFinder, surfaceFinder } from "@jumpgrid/geometry";
import { dot, factorDense } from "@jumpgrid/linalg";
import { CENTRE_FIRST, crossingsIn, nodesNearCrossings, valuesAround } from "../system/blocks.js";
import type { Design, NodeRow } from "../system/design.js";
import type { Tally } from "../system/tally.js";
import { Arc } from "../taylor/arc.js";
import { localBases } from "../taylor/local-basis.js";
import { gradientAt, mix, valueAt } from "../taylor/polynomial.js";
import { BLOCK } from "../taylor/regular-stencil.js";
import type { Pair } from "../taylor/series.js";
import { fromColumns, fromRows } from "../taylor/small-matrix.js";
import { transmit, type TwoSided, type TwoSidedBasis } from "./transmission.js";

/** The most that nine points allow across an interface (Theorem 3.4). */
const DEGREE = 3;
/** A crossing this many cells from the series of the curve is not on the arc that the series describes. */
const OFF_THE_ARC = 0.3;
/** Some of a row's conditions are as weak as the contrast is high, and must not be taken for rounding. */
const RANK_TOLERANCE = 1e-14;
const LAPLACIAN = CENTRE_FIRST.map(([i, j]) => [20, -4, -1][Math.abs(i) + Math.abs(j)]);

/** The nine nodes round an irregular one, and the local solutions at its base point. */
interface Block extends TwoSidedBasis {
  readonly offsets: readonly Pair[];
  /** For each node: 0 inside and 1 outside. */
  readonly sides: readonly number[];
  /** For each node, the diffusion of its side over that of the centre's. */
  readonly contrasts: readonly number[];
}

/** Feng, Han and Minev's rows (3.15) and (3.35), and their gradients (4.14) and (4.18). */
export class InterfaceDesign implements Design {
  readonly regular = { degree: 5 };
  readonly regularGradient = { points: BLOCK, degree: 4 };
  readonly special: Set<number>;
  private readonly finder: SurfaceFinder;
  private readonly bases: ReturnType<typeof localBases>[];

  constructor(
    private readonly problem: Problem,
    private readonly layout: Layout,
    private readonly tally: Tally,
  ) {
    const near = [...nodesNearCrossings(layout, problem.regions.length)];
    this.special = new Set(near.filter((node) => new Set(this.regionsAround(node)).size > 1));
    this.finder = surfaceFinder(problem, layout);
    this.bases = problem.regions.map(({ material }) => localBases(material, layout.grid, DEGREE));
  }

  /**
   * Nine weights that annihilate seven functions have two degrees of freedom, which the paper leaves open. These are
   * nearest to the nine-point Laplacian, with weights on a softer side counted dearer by the contrast.
   */
  row(node: number): NodeRow {
    const block = this.blockAt(node);
    const scales = block.contrasts.map((contrast) => Math.min(contrast, 1));
    const rows = block.solutions.map((u) => atNodes(block, u).map((value, k) => value * scales[k]));
    const factors = factorDense(fromRows(rows), rows.length, 9, { tolerance: RANK_TOLERANCE });
    const change = factors.solve(rows.map((row) => dot(LAPLACIAN, row)));
    const raw = LAPLACIAN.map((weight, k) => (weight - change[k]) * scales[k]);
    const size = raw.reduce((sum, weight) => sum + Math.abs(weight), 0) / 2;
    const weights = raw.map((weight) => weight / size);
    return { points: CENTRE_FIRST, weights, rightSide: dot(weights, atNodes(block, block.particular)), balanced: true };
  }

  /**
   * The least-norm weights of (4.18) are those of a least-squares fit of the seven functions to the nine values. The
   * stiffer side's values count for more, since it may vary by less than the other side's error.
   */
  specialGradient(node: number, values: Float64Array): Pair {
    const block = this.blockAt(node);
    const { solutions, particular, offsets, sides, contrasts } = block;
    const rowWeights = contrasts.map(Math.sqrt);
    const columns = solutions.map((u) => atNodes(block, u));
    const matrix = fromColumns(columns, rowWeights);
    const known = atNodes(block, particular);
    const rest = valuesAround(this.layout, values, node, CENTRE_FIRST).map((value, k) => value - known[k]);
    const free = factorDense(matrix, 9, solutions.length).solve(
      rest.map((value, k) => rowWeights[k] * (value - rest[0])),
    );
    const ownSide = solutions.map((solution) => solution[sides[0]]);
    const u = mix(ownSide, free, particular[sides[0]]);
    return gradientAt(u, offsets[0], this.layout.grid.spacing[0]);
  }

  private regionsAround(node: number): number[] {
    return valuesAround(this.layout, this.layout.regions, node, CENTRE_FIRST);
  }

  private blockAt(node: number): Block {
    const { problem, layout } = this;
    const { grid } = layout;
    const regions = this.regionsAround(node);
    const [inside, outside] = [Math.min(...regions), Math.max(...regions)];
    const accept = (earlier: number, later: number): boolean => earlier === inside && later === outside;
    const reach = 2 * Math.hypot(grid.spacing[0], grid.spacing[1]);
    const foot = new Set(regions).size === 2 && this.finder.nearest(pointOf(grid, node), { accept, reach });
    if (!foot) {
      throw new InputError(
        `compact-interface takes only two materials within a cell of any node, but three lie at ${placeOf(grid, node)}; ` +
          "refine the grid until it parts the bodies, or use local-fit if they touch",
      );
    }
    const arc = new Arc(foot, grid, DEGREE);
    const crossings = crossingsIn(layout, node - 1 - grid.nodes[0], 2);
    if (!arc.isSmooth || crossings.some(({ x, y }) => arc.gapTo(arc.offsetOf(x, y)) > OFF_THE_ARC)) {
      this.tally.note("unresolvedRows", node);
    }
    const bases = [this.bases[inside](foot.point), this.bases[outside](foot.point)] as const;
    const sides = regions.map((region) => (region === inside ? 0 : 1));
    return {
      ...transmit(arc, bases, problem.jump(inside, outside), grid.spacing[0]),
      offsets: arc.offsetsOf(node, CENTRE_FIRST),
      sides,
      contrasts: sides.map((side) => bases[side].diffusion[0] / bases[sides[0]].diffusion[0]),
    };
  }
}

function atNodes({ offsets, sides }: Block, u: TwoSided): number[] {
  return offsets.map((offset, k) => valueAt(u[sides[k]], offset));
}
