import type { Layout } from "@jumpgrid/geometry";
import { PolynomialFit } from "@jumpgrid/kernels";
import { type Ball, createBall } from "../neighbourhood/ball.js";
import { type Neighbourhood, NeighbourhoodFinder, type Piece } from "../neighbourhood/neighbourhood.js";

/** With u₀ the value at the first node, Σ weights·(u − u₀) is a slope times the spacing, or a value less u₀. */
export interface NodalFormula {
  readonly nodes: Int32Array;
  readonly weights: Float64Array;
}

const LARGEST_DEFECT = 1e-9;
/** A formula with larger weights magnifies the nodal errors more than a lower degree would cost. */
const LARGEST_GAIN = 1000;
/** Beside an interface, degree d needs d + 1 layers of nodes on one side. */
const EXTRA_RADIUS = 2.1;

/** Least-squares formulas on the nodes of one connected piece of a region, of the highest degree that they bear. */
export class ScatteredWeights {
  /** Nodes near which a value had to be of degree two or more below the one asked for. */
  readonly rough = new Set<number>();
  readonly #finder: NeighbourhoodFinder;
  readonly #balls: Ball[] = [];
  readonly #fits: PolynomialFit[] = [];

  constructor(
    private readonly layout: Layout,
    /** The region index of what lies beyond the domain. */
    private readonly beyond: number,
    private readonly degree: number,
    periodic?: readonly boolean[],
  ) {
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
    for (let degree = this.degree; ; degree--) {
      if (degree < this.degree - 1) this.rough.add(i + j * grid.strides[1] + k * grid.strides[2]);
      const ball = (this.#balls[degree] ??= createBall(grid, 1, degree + EXTRA_RADIUS));
      const around = this.#finder.around(ball, i, j, k);
      const members = nearestPiece(around, ball, place, region)?.members ?? [];
      if (degree === 0) {
        // A layer that holds no node borrows from the nearest node of any region.
        const others = around.pieces.flatMap((piece) => (piece.region === this.beyond ? [] : piece.members));
        return nearestValue(around, ball, place, members.length > 0 ? members : others);
      }
      const weights = this.#fit(ball, members, place, degree, derivative);
      if (weights) return { nodes: Int32Array.from(members, (member) => around.nodes[member]), weights };
    }
  }

  #fit(ball: Ball, members: number[], place: number[], degree: number, derivative: number): Float64Array | undefined {
    if (members.length <= degree) return undefined;
    const fit = (this.#fits[degree] ??= new PolynomialFit(this.layout.grid.dimension, degree, 1, ball.size));
    fit.begin(1);
    for (const member of members) {
      const [x, y, z] = place.map((along, axis) => ball.offsets[3 * member + axis] - along);
      fit.moveTo(x, y, z);
      fit.beginRow(0, 0, (1 + distance(ball, member, place)) ** -4);
      fit.add(0, 0, 1);
    }
    fit.moveTo(0, 0, 0);
    fit.addFunctional(0, derivative);
    fit.solve();
    if (!(fit.defects[0] <= LARGEST_DEFECT)) return undefined;
    const weights = Float64Array.from(members, (_, row) => fit.weights[4 * row]);
    return weights.reduce((gain, weight) => gain + Math.abs(weight), 0) <= LARGEST_GAIN ? weights : undefined;
  }
}

function distance({ offsets }: Ball, member: number, [x, y, z]: readonly number[]): number {
  return Math.hypot(offsets[3 * member] - x, offsets[3 * member + 1] - y, offsets[3 * member + 2] - z);
}

function nearestPiece(around: Neighbourhood, ball: Ball, place: number[], region: number): Piece | undefined {
  let nearest: Piece | undefined;
  let least = Infinity;
  const consider = (piece: Piece, gap: number): void => {
    if (piece.region === region && piece.members.length > 0 && gap < least) [nearest, least] = [piece, gap];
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
