import { type Grid, type Jump, pointOf, type Problem } from "@jumpgrid/core";
import { pivotedRows, type PolynomialRows } from "@jumpgrid/relations";
import type { InterfacePoint } from "./interface-points.js";
import type { Link, Piece, Pieces } from "./pieces.js";

/** A value that a fit is given: that of a node, or one that the problem's sources and jumps state. */
export type Datum = number | ((problem: Problem) => number);

/** Directions this much weaker than the strongest would amplify the data's errors past any use. */
const RANK_TOLERANCE = 1e-9;

/** Weights of rows, beside 1 for the ends of the edge and for the equation. Faint neighbours keep the matrix's diagonal strong. */
const NEIGHBOUR_WEIGHT = 0.3;
const JUMP_WEIGHT = 2;
const SMALLEST_SCALE = 1e-6;

const slope = new Float64Array(3);

/**
 * The conditions (4), (10), (16) and (18) on one quadratic for each piece. Lengths are measured in cells from the first
 * crossing.
 */
export class LocalSystem {
  readonly data: Datum[] = [];
  private readonly rows: PolynomialRows;
  private readonly origin: InterfacePoint;
  /** For each piece √(β/max β), the factor of its rows: a soft piece must not bend a stiff one. */
  private readonly scales: number[];

  constructor(
    private readonly problem: Problem,
    private readonly grid: Grid,
    private readonly pieces: Pieces,
  ) {
    this.rows = pivotedRows(grid.dimension, 2, RANK_TOLERANCE);
    this.rows.begin(pieces.pieces.map(() => 2));
    this.origin = pieces.links[0].crossing;
    const diffusions = pieces.diffusions(problem);
    this.scales = diffusions.map((beta) => Math.max(SMALLEST_SCALE, Math.sqrt(beta / Math.max(...diffusions))));
  }

  addNode(node: number, isEnd: boolean): void {
    const piece = this.pieces.pieceOf(node);
    const [x, y] = pointOf(this.grid, node);
    this.moveTo(x, y);
    this.open(node, (isEnd ? 1 : NEIGHBOUR_WEIGHT) * this.scales[piece.index]);
    this.rows.add(piece.index, 0, 1);
  }

  addJumps({ from, to }: Link, point: InterfacePoint): void {
    const { x, y, nx, ny } = point;
    const [inside, outside] = from.region < to.region ? [from, to] : [to, from];
    const jumpOf = (problem: Problem): Jump => problem.jump(inside.region, outside.region);
    const scales = [this.scales[inside.index], this.scales[outside.index]];
    this.moveTo(x, y);
    this.open((problem) => jumpOf(problem).value(x, y, 0, nx, ny, 0), JUMP_WEIGHT * Math.min(...scales));
    this.rows.add(outside.index, 0, 1);
    this.rows.add(inside.index, 0, -1);

    const [inner, outer] = [this.diffusionAt(inside, point), this.diffusionAt(outside, point)];
    const [hx, hy] = this.grid.spacing;
    const size = Math.max(inner, outer) * Math.hypot(nx / hx, ny / hy);
    this.open((problem) => jumpOf(problem).flux(x, y, 0, nx, ny, 0), (JUMP_WEIGHT * Math.max(...scales)) / size);
    this.addSlope(outside, outer, [nx, ny]);
    this.addSlope(inside, -inner, [nx, ny]);
  }

  /** −β·Δp − ∇β·∇p + reaction·p = source. */
  addEquation(piece: Piece, x: number, y: number): void {
    const { diffusion, reaction } = this.problem.regions[piece.region].material;
    const [beta, kappa] = [diffusion.at(x, y, 0), reaction.at(x, y, 0)];
    diffusion.gradient(slope, x, y, 0);
    const spacing = this.grid.spacing.slice(0, this.grid.dimension);
    const size = beta / Math.min(...spacing) ** 2 + Math.abs(kappa);
    this.moveTo(x, y);
    this.open((problem) => problem.regions[piece.region].material.source.at(x, y, 0), this.scales[piece.index] / size);
    spacing.forEach((h, axis) => this.rows.add(piece.index, 4 + axis, -beta / h ** 2));
    this.addSlope(piece, -1, slope);
    this.rows.add(piece.index, 0, kappa);
  }

  /**
   * The weights on `data` of a piece's value at a node, or undefined if the conditions leave that value open. They may
   * leave others open, such as the curvature within a tiny piece.
   */
  weightsAt(piece: Piece, node: number): Float64Array | undefined {
    const [x, y] = pointOf(this.grid, node);
    this.moveTo(x, y);
    const { weights, isDetermined } = this.rows.weightsOf(piece.index, 0);
    return isDetermined ? Float64Array.from(weights) : undefined;
  }

  private open(datum: Datum, weight: number): void {
    this.data.push(datum);
    this.rows.beginRow(0, this.scales.length - 1, weight);
  }

  /** Adds factor·direction·∇p to the row last opened. */
  private addSlope(piece: Piece, factor: number, direction: ArrayLike<number>): void {
    const { dimension, spacing } = this.grid;
    for (let axis = 0; axis < dimension; axis++) {
      this.rows.add(piece.index, 1 + axis, (factor * direction[axis]) / spacing[axis]);
    }
  }

  private diffusionAt({ region }: Piece, { x, y }: InterfacePoint): number {
    return this.problem.regions[region].material.diffusion.at(x, y, 0);
  }

  private moveTo(x: number, y: number): void {
    this.rows.moveTo((x - this.origin.x) / this.grid.spacing[0], (y - this.origin.y) / this.grid.spacing[1], 0);
  }
}
