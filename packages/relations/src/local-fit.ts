import type { Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { PolynomialFit } from "@jumpgrid/kernels";
import { type Ball, createBall } from "./ball.js";
import { LocalEquations, type PointEquation } from "./local-equations.js";
import { type Contact, type Neighbourhood, NeighbourhoodFinder, type Piece } from "./neighbourhood.js";

export interface FitShape {
  readonly degree: number;
  /** In cells. */
  readonly radius: number;
  /** Nodes along each side of the block that the fit is centred on. */
  readonly width: number;
}

/** A derivative of a fitted polynomial, as Σ weights[k]·u[nodes[k]] + constant over k < count. */
export interface FitFormula {
  readonly count: number;
  readonly nodes: readonly number[];
  readonly weights: readonly number[];
  readonly constant: number;
  /** What `constant` would be for the data of u ≡ 1. For a value, this and the weights sum to 1. */
  readonly constantOfOne: number;
  /** How far the formula is from exact on polynomials; rounding unless the fit lacks rank. */
  readonly defect: number;
}

const EQUATION_WEIGHT = 10;
const JUMP_WEIGHT = 10;
const MAX_PIECES = 8;
/** A piece that only clips the ball's rim adds unknowns and next to no information. */
const RIM = 1;

/**
 * Fits one polynomial to each connected piece of a ball, by weighted least squares on the nodal values, the
 * differential equation and the jumps. Scaling a piece's rows by √β keeps the columns balanced at any contrast.
 */
export class LocalFit {
  readonly #layout: Layout;
  readonly #finder: NeighbourhoodFinder;
  readonly #equations: LocalEquations;
  readonly #balls = new Map<FitShape, Ball>();
  readonly #solvers = new Map<number, PolynomialFit>();
  #solver!: PolynomialFit;
  #ball!: Ball;
  #around!: Neighbourhood;
  #pieces: Piece[] = [];
  /** For each row: its node (−1 if its right side is known), its right side, and its left side for u ≡ 1. */
  readonly #rowNodes: number[] = [];
  readonly #rowData: number[] = [];
  readonly #rowOnes: number[] = [];
  #rows = 0;
  readonly #nodes: number[] = [];
  readonly #weights: number[] = [];

  constructor(problem: Problem, layout: Layout) {
    this.#layout = layout;
    this.#finder = new NeighbourhoodFinder(layout);
    this.#equations = new LocalEquations(problem, layout);
  }

  /** Fits around the block whose lowest corner is node (i, j, k). */
  fit(shape: FitShape, i: number, j: number, k: number): void {
    let ball = this.#balls.get(shape);
    if (ball === undefined) this.#balls.set(shape, (ball = createBall(this.#layout.grid, shape.width, shape.radius)));
    this.#ball = ball;
    this.#around = this.#finder.around(ball, i, j, k);
    const blockSize = shape.width ** this.#layout.grid.dimension;
    const pieces = (this.#pieces = this.#around.pieces.filter(
      ({ members, distance }, rank) => members[0] < blockSize || (rank < MAX_PIECES && distance < shape.radius - RIM),
    ));
    const contacts = this.#around.contacts.filter(
      ({ before, after }) => pieces.includes(before) && pieces.includes(after),
    );

    this.#begin(shape.degree, 2 * ball.size + 4 * contacts.length);
    const diffusions = pieces.map((piece) => this.#diffusionOf(piece, contacts));
    const largest = Math.max(...diffusions);
    const scales = diffusions.map((diffusion) => Math.sqrt(diffusion / largest));
    pieces.forEach((piece, index) => {
      this.#addNodes(piece, index, scales[index]);
      // The nodes of a small or thin piece cannot fix its polynomial, so its equation is imposed on its border too.
      if (piece.members.length < ball.size / 4) this.#addBorder(piece, index, scales[index], contacts);
    });
    for (const contact of contacts) this.#addJumps(contact, scales);
    this.#solver.factor();
  }

  /** The index of the piece that holds a node of the block. */
  pieceOfNode(node: number): number {
    const position = this.#around.nodes.indexOf(node);
    return this.#pieces.findIndex(({ members }) => members.includes(position));
  }

  /** The index of the piece of a region that comes nearest to a place, in cells from the corner; −1 if none. */
  pieceNear(region: number, place: readonly number[]): number {
    const { offsets, centre } = this.#ball;
    const distances = this.#pieces.map((piece) => {
      if (piece.region !== region) return Infinity;
      const border = this.#around.contacts.filter(({ before, after }) => before === piece || after === piece);
      const points = [
        ...piece.members.map((position) => [0, 1, 2].map((axis) => offsets[3 * position + axis])),
        ...border.map((contact) => contact.place.map((along, axis) => along + centre[axis])),
      ];
      return Math.min(...points.map(([x, y, z]) => Math.hypot(x - place[0], y - place[1], z - place[2])));
    });
    const nearest = Math.min(...distances);
    return nearest < Infinity ? distances.indexOf(nearest) : -1;
  }

  /** A derivative of one piece's polynomial at (x, y, z), in cells from the corner. Valid until the next call. */
  formula(piece: number, derivative: number, x: number, y: number, z: number): FitFormula {
    const [solver, centre] = [this.#solver, this.#ball.centre];
    solver.moveTo(x - centre[0], y - centre[1], z - centre[2]);
    solver.beginFunctional();
    solver.add(piece, derivative, 1);
    const defect = solver.solve();
    let [count, constant, constantOfOne] = [0, 0, 0];
    for (let row = 0; row < this.#rows; row++) {
      const weight = solver.weights[row];
      if (this.#rowNodes[row] < 0) {
        constant += weight * this.#rowData[row];
        constantOfOne += weight * this.#rowOnes[row];
      } else {
        this.#nodes[count] = this.#rowNodes[row];
        this.#weights[count++] = weight * this.#rowOnes[row];
      }
    }
    return { count, nodes: this.#nodes, weights: this.#weights, constant, constantOfOne, defect };
  }

  #begin(degree: number, rows: number): void {
    const polynomials = this.#pieces.length;
    let solver = this.#solvers.get(degree);
    if (solver === undefined || solver.maxRows < rows || solver.maxPolynomials < polynomials) {
      const room = Math.max(MAX_PIECES, polynomials, solver?.maxPolynomials ?? 0);
      solver = new PolynomialFit(this.#layout.grid.dimension, degree, room, Math.max(3 * rows, solver?.maxRows ?? 0));
      this.#solvers.set(degree, solver);
    }
    (this.#solver = solver).begin(polynomials);
    this.#rows = 0;
  }

  #diffusionOf(piece: Piece, contacts: readonly Contact[]): number {
    for (const { crossing, before, after } of contacts) {
      if (before !== piece && after !== piece) continue;
      return this.#equations.atContact(crossing).sides[before === piece ? 0 : 1].diffusion;
    }
    return 1;
  }

  #addNodes({ members }: Piece, index: number, scale: number): void {
    const { offsets, centre, distances } = this.#ball;
    for (const position of members) {
      const node = this.#around.nodes[position];
      const at = 3 * position;
      const weight = scale * falloff(distances[position]);
      this.#solver.moveTo(offsets[at] - centre[0], offsets[at + 1] - centre[1], offsets[at + 2] - centre[2]);
      this.#beginRow(index, index, node, 0, weight);
      this.#solver.add(index, 0, weight);
      const equation = this.#equations.atNode(node);
      if (equation) this.#addEquation(equation, index, weight);
    }
  }

  #addBorder(piece: Piece, index: number, scale: number, contacts: readonly Contact[]): void {
    for (const { crossing, place, before, after } of contacts) {
      if (before !== piece && after !== piece) continue;
      const weight = scale * this.#moveTo(place);
      this.#addEquation(this.#equations.atSide(crossing, before === piece ? 0 : 1), index, weight);
    }
  }

  #addEquation({ coefficients, datum, scale }: PointEquation, index: number, weight: number): void {
    const factor = (EQUATION_WEIGHT * weight) / scale;
    this.#beginRow(index, index, -1, factor * datum, factor * coefficients[0]);
    for (let derivative = 0; derivative < coefficients.length; derivative++) {
      this.#solver.add(index, derivative, factor * coefficients[derivative]);
    }
  }

  #addJumps(contact: Contact, scales: readonly number[]): void {
    const { value, flux, sides, scale } = this.#equations.atContact(contact.crossing);
    const before = this.#pieces.indexOf(contact.before);
    const after = this.#pieces.indexOf(contact.after);
    const [first, last] = [Math.min(before, after), Math.max(before, after)];
    const weight = JUMP_WEIGHT * this.#moveTo(contact.place);

    const valueWeight = weight * Math.min(scales[before], scales[after]);
    this.#beginRow(first, last, -1, valueWeight * value, 0);
    this.#solver.add(before, 0, -valueWeight);
    this.#solver.add(after, 0, valueWeight);

    const fluxWeight = (weight * Math.max(scales[before], scales[after])) / scale;
    this.#beginRow(first, last, -1, fluxWeight * flux, 0);
    for (let axis = 0; axis < 3; axis++) {
      this.#solver.add(before, 1 + axis, -fluxWeight * sides[0].conormal[axis]);
      this.#solver.add(after, 1 + axis, fluxWeight * sides[1].conormal[axis]);
    }
  }

  /** Moves to a place and returns the weight of rows there. */
  #moveTo([x, y, z]: readonly number[]): number {
    this.#solver.moveTo(x, y, z);
    return falloff(Math.sqrt(x * x + y * y + z * z));
  }

  #beginRow(first: number, last: number, node: number, datum: number, ofOne: number): void {
    this.#solver.beginRow(first, last);
    this.#rowNodes[this.#rows] = node;
    this.#rowData[this.#rows] = datum;
    this.#rowOnes[this.#rows++] = ofOne;
  }
}

function falloff(distance: number): number {
  const square = (1 + distance) * (1 + distance);
  return 1 / (square * square);
}

/** The fits to try for a scheme of some order, best first: the usual one, wider ones, then lower degrees. */
export function fitShapes(dimension: number, order: number): FitShape[] {
  const radius = (order + 1) / 2 + (dimension === 3 ? 1.1 : 1.6);
  const shapes = [0, 1, 2].map((extra) => ({ degree: order + 1, radius: radius + extra, width: 1 }));
  for (let degree = order; degree >= 1; degree--) shapes.push({ degree, radius: radius + 1, width: 1 });
  return shapes;
}
