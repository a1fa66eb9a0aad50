import { type Grid, type Jump, pointOf, type Problem } from "@jumpgrid/core";
import { factorDense } from "@jumpgrid/linalg";
import type { InterfacePoint } from "./interface-points.js";
import type { Link, Piece, Pieces } from "./pieces.js";

/** A value that a fit is given: that of a node, or one that the problem's sources and jumps state. */
export type Datum = number | ((problem: Problem) => number);

/** Directions this much weaker than the strongest would amplify the data's errors past any use. */
const RANK_TOLERANCE = 1e-9;

/** Weights of rows, beside 1 for the ends of the edge and for the equation. Faint neighbours keep the matrix's diagonal strong. */
const NEIGHBOUR_WEIGHT = 0.3;
const JUMP_WEIGHT = 2;
const LEAST_TRUST = 1e-6;

const slope = new Float64Array(3);

/**
 * The conditions (4), (10), (16) and (18) on one quadratic for each piece. Lengths are measured in cells from the first
 * crossing, and the monomials are 1, x, x², and in 2D also y, xy, y².
 */
export class LocalSystem {
  readonly data: Datum[] = [];
  private readonly rows: number[] = [];
  private readonly weights: number[] = [];
  private readonly terms: number;
  private readonly width: number;
  private readonly origin: InterfacePoint;
  /** For each piece √(β/max β), the factor of its rows: a soft piece must not bend a stiff one. */
  private readonly trusts: number[];

  constructor(
    private readonly problem: Problem,
    private readonly grid: Grid,
    private readonly pieces: Pieces,
  ) {
    this.terms = 3 * grid.dimension;
    this.width = this.terms * pieces.pieces.length;
    this.origin = pieces.links[0].crossing;
    const diffusions = pieces.diffusions(problem);
    this.trusts = diffusions.map((beta) => Math.max(LEAST_TRUST, Math.sqrt(beta / Math.max(...diffusions))));
  }

  addNode(node: number, isEnd: boolean): void {
    const piece = this.pieces.pieceOf(node);
    const [x, y] = pointOf(this.grid, node);
    this.open(node, (isEnd ? 1 : NEIGHBOUR_WEIGHT) * this.trusts[piece.index]);
    this.add(piece, 1, this.values(x, y));
  }

  addJumps({ from, to }: Link, point: InterfacePoint): void {
    const { x, y, nx, ny } = point;
    const [inside, outside] = from.region < to.region ? [from, to] : [to, from];
    const jumpOf = (problem: Problem): Jump => problem.jump(inside.region, outside.region);
    const trusts = [this.trusts[inside.index], this.trusts[outside.index]];
    this.open((problem) => jumpOf(problem).value(x, y, 0, nx, ny, 0), JUMP_WEIGHT * Math.min(...trusts));
    this.add(outside, 1, this.values(x, y));
    this.add(inside, -1, this.values(x, y));

    const [inner, outer] = [this.diffusionAt(inside, point), this.diffusionAt(outside, point)];
    const [hx, hy] = this.grid.spacing;
    const size = Math.max(inner, outer) * Math.hypot(nx / hx, ny / hy);
    this.open((problem) => jumpOf(problem).flux(x, y, 0, nx, ny, 0), (JUMP_WEIGHT * Math.max(...trusts)) / size);
    this.add(outside, outer, this.derivatives(x, y, nx, ny));
    this.add(inside, -inner, this.derivatives(x, y, nx, ny));
  }

  /** −β·Δp − ∇β·∇p + reaction·p = source. */
  addEquation(piece: Piece, x: number, y: number): void {
    const { diffusion, reaction } = this.problem.regions[piece.region].material;
    const [beta, kappa] = [diffusion.at(x, y, 0), reaction.at(x, y, 0)];
    diffusion.gradient(slope, x, y, 0);
    const { spacing, dimension } = this.grid;
    const [xx, yy] = [2 / spacing[0] ** 2, dimension > 1 ? 2 / spacing[1] ** 2 : 0];
    const size = (beta * Math.max(xx, yy)) / 2 + Math.abs(kappa);
    this.open((problem) => problem.regions[piece.region].material.source.at(x, y, 0), this.trusts[piece.index] / size);
    this.add(piece, -beta, [0, 0, xx, 0, 0, yy]);
    this.add(piece, -1, this.derivatives(x, y, slope[0], dimension > 1 ? slope[1] : 0));
    this.add(piece, kappa, this.values(x, y));
  }

  /**
   * Solves by least squares. The result gives the weights on `data` of a piece's value at a node, eᵀ(WA)⁺W, or undefined
   * if the conditions leave that value open. They may leave others open, such as the curvature within a tiny piece.
   */
  solve(): (piece: Piece, node: number) => Float64Array | undefined {
    const { rows, width, terms } = this;
    const factors = factorDense(rows, this.data.length, width, { tolerance: RANK_TOLERANCE });
    return (piece, node) => {
      const [x, y] = pointOf(this.grid, node);
      const functional = new Float64Array(width);
      functional.set(this.values(x, y).slice(0, terms), piece.index * terms);
      const weights = factors.weights(functional);
      if (factors.rank < width) {
        rows.forEach((entry, e) => (functional[e % width] -= entry * weights[Math.floor(e / width)]));
        if (Math.hypot(...functional) > 10 * RANK_TOLERANCE) return undefined;
      }
      return weights.map((weight, row) => weight * this.weights[row]);
    };
  }

  private open(datum: Datum, weight: number): void {
    this.data.push(datum);
    this.weights.push(weight);
    for (let column = 0; column < this.width; column++) this.rows.push(0);
  }

  private add(piece: Piece, factor: number, monomials: readonly number[]): void {
    const row = this.data.length - 1;
    const start = row * this.width + piece.index * this.terms;
    for (let k = 0; k < this.terms; k++) this.rows[start + k] += this.weights[row] * factor * monomials[k];
  }

  private diffusionAt({ region }: Piece, { x, y }: InterfacePoint): number {
    return this.problem.regions[region].material.diffusion.at(x, y, 0);
  }

  private local(x: number, y: number): [number, number] {
    return [(x - this.origin.x) / this.grid.spacing[0], (y - this.origin.y) / this.grid.spacing[1]];
  }

  private values(x: number, y: number): number[] {
    const [s, t] = this.local(x, y);
    return [1, s, s * s, t, s * t, t * t];
  }

  private derivatives(x: number, y: number, dx: number, dy: number): number[] {
    const [s, t] = this.local(x, y);
    const [ds, dt] = [dx / this.grid.spacing[0], dy / this.grid.spacing[1]];
    return [0, ds, 2 * s * ds, dt, s * dt + t * ds, 2 * t * dt];
  }
}
