import type { Layout } from "@jumpgrid/geometry";
import { type Ball, createBall, type Neighbourhood, NeighbourhoodFinder, type Piece } from "@jumpgrid/space";
import { firstAcceptedFit } from "../least-squares/fallbacks.js";
import { kernelRows } from "../least-squares/kernel-rows.js";
import type { PolynomialRows } from "../least-squares/polynomial-rows.js";
import { amplificationOf } from "../least-squares/weighted-fit.js";
import { GENTLE_FALLOFF, LARGEST_SAMPLE_AMPLIFICATION } from "../local-fit/constants.js";

/** With u₀ the value at the first node, Σ weights·(u − u₀) is a slope times the spacing, or a value less u₀. */
export interface NodalFormula {
  readonly nodes: Int32Array;
  readonly weights: Float64Array;
}

/** Beside an interface, degree d needs d + 1 layers of nodes on one side. */
const EXTRA_RADIUS = 2.1;

/** Least-squares formulas on the nodes of one connected piece of a region, of the highest degree that they bear. */
export class ScatteredWeights {
  /** Nodes near which a value had to be of degree two or more below the one asked for. */
  readonly rough = new Set<number>();
  readonly #finder: NeighbourhoodFinder;
  readonly #balls: Ball[] = [];
  readonly #fits: PolynomialRows[] = [];
  /** The degrees to try, down to 1. */
  readonly #degrees: readonly number[];

  constructor(
    private readonly layout: Layout,
    /** The region index of what lies beyond the domain. */
    private readonly beyond: number,
    private readonly degree: number,
    periodic?: readonly boolean[],
  ) {
    this.#degrees = Array.from({ length: degree }, (_, drop) => degree - drop);
    this.#finder = new NeighbourhoodFinder(layout, periodic);
  }

  /**
   * @param position in cells from the grid's first node
   * @param derivative 0 for the value, and 1 + axis for a slope
   */
  formula(region: number, position: readonly number[], derivative: number): NodalFormula {
    const { grid } = this.layout;
    const [i, j, k] = position.map((along, axis) => Math.min(Math.max(Math.round(along), 0), grid.cells[axis]));
    const place = [position[0] - i, position[1] - j, position[2] - k];
    const survey = (degree: number): { ball: Ball; around: Neighbourhood; members: number[] } => {
      this.#balls[degree] ??= createBall(grid, 1, degree + EXTRA_RADIUS);
      const ball = this.#balls[degree];
      const around = this.#finder.around(ball, i, j, k);
      return { ball, around, members: nearestPiece(around, ball, place, region)?.members ?? [] };
    };
    const accepted = firstAcceptedFit(this.#degrees, (degree) => {
      const { ball, around, members } = survey(degree);
      const weights = this.#fit(ball, members, place, degree, derivative);
      return weights && { nodes: Int32Array.from(members, (member) => around.nodes[member]), weights };
    });
    if ((accepted?.candidate ?? 0) < this.degree - 1) this.rough.add(i + j * grid.strides[1] + k * grid.strides[2]);
    if (accepted) return accepted.result;

    // A layer that holds no node borrows from the nearest node of any region.
    const { ball, around, members } = survey(0);
    const others = around.pieces.flatMap((piece) => (piece.region === this.beyond ? [] : piece.members));
    return nearestValue(around, ball, place, members.length > 0 ? members : others);
  }

  #fit(ball: Ball, members: number[], place: number[], degree: number, derivative: number): Float64Array | undefined {
    if (members.length <= degree) return undefined;
    const { dimension } = this.layout.grid;
    this.#fits[degree] ??= kernelRows(dimension, degree, 1, ball.size);
    const fit = this.#fits[degree];
    fit.begin([degree]);
    for (const member of members) {
      const [x, y, z] = place.map((along, axis) => ball.offsets[3 * member + axis] - along);
      fit.moveTo(x, y, z);
      fit.beginRow(0, 0, (1 + distance(ball, member, place)) ** -GENTLE_FALLOFF);
      fit.add(0, 0, 1);
    }
    fit.moveTo(0, 0, 0);
    const { weights, isDetermined } = fit.weightsOf(0, derivative);
    const isAccepted = isDetermined && amplificationOf(weights) <= LARGEST_SAMPLE_AMPLIFICATION;
    return isAccepted ? Float64Array.from(weights) : undefined;
  }
}

function distance({ offsets }: Ball, member: number, [x, y, z]: readonly number[]): number {
  return Math.hypot(offsets[3 * member] - x, offsets[3 * member + 1] - y, offsets[3 * member + 2] - z);
}

function nearestPiece(around: Neighbourhood, ball: Ball, place: number[], region: number): Piece | undefined {
  let nearest: Piece | undefined;
  let least = Infinity;
  const consider = (piece: Piece, gap: number): void => {
    if (piece.region !== region || piece.members.length === 0 || gap >= least) return;
    nearest = piece;
    least = gap;
  };
  for (const piece of around.pieces) for (const member of piece.members) consider(piece, distance(ball, member, place));
  for (const contact of around.contacts) {
    const gap = Math.hypot(...place.map((along, axis) => along - contact.place[axis]));
    consider(contact.before, gap);
    consider(contact.after, gap);
  }
  return nearest;
}

function nearestValue({ nodes }: Neighbourhood, ball: Ball, place: number[], members: number[]): NodalFormula {
  const nearest = members.toSorted((a, b) => distance(ball, a, place) - distance(ball, b, place)).slice(0, 1);
  return { nodes: Int32Array.from(nearest, (member) => nodes[member]), weights: new Float64Array(nearest.length) };
}
