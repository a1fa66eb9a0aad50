// The local fit: u near an interface, as a formula in nodal values and data.
//
// Within a region u is smooth, so on a ball of a few cells a polynomial of degree q misses it by O(h^(q+1)). Split the
// ball into pieces, the connected parts of its regions, and give each piece k a polynomial Pₖ. The true u satisfies
//
//     u(xᵢ) = uᵢ                              at each node,
//     −∇·(β∇u) + v·∇u + c·u = f               at each node, and on both sides of each crossing,
//     [u] = a  and  [β∂u/∂n] = b              at each crossing of a grid line with an interface,
//     α·u + γ·∂u/∂n = g                       at each crossing with a boundary, and each node of a Robin or Neumann face.
//
// Put the Pₖ for u. With lengths in cells, and each row divided by the size of its coefficients, the Taylor polynomials
// of u miss every row by O(h^(q+1)). There are more rows than coefficients, so take weighted least squares. Any value
// or slope of a Pₖ is then Σ wᵢ·uᵢ + Σ wⱼ·(f, a, b or g)ⱼ. Its weights depend on geometry and coefficients alone. It is
// exact on piecewise polynomials of degree q, and otherwise off by O(h^(q+1)) times the size of the weights. Nothing
// here needs a curvature or a derivative of the data.
//
// Any positive row weights would give that order. They are chosen for a small error and a stable scheme:
// - They fall with distance, as the Taylor remainder grows.
// - Equations weigh more than nodal values, which carry the scheme's own error.
// - A piece's rows are scaled by √(β/β_max), and a row that joins two pieces by as much as either allows. Scaled back,
//   every piece's columns are of size 1 at any contrast, and a soft side's errors cannot bend a stiff side.
//
// `chooseFit` decides the degree, the rows and the weights from the numbers in constants.ts. This file obeys its plan.
import type { Workspace } from "@jumpgrid/kernels";
import {
  type Ball,
  type Contact,
  createBall,
  type Neighbourhood,
  NeighbourhoodFinder,
  type Piece,
  type Unknowns,
} from "@jumpgrid/space";
import { chooseFit, type FitFacts, type FitPlan } from "./choose-fit.js";
import { MOST_PIECES, REACTION_SAMPLES, RIM } from "./constants.js";
import { LocalEquations } from "./equations/local-equations.js";
import { type FitFormula, FitRows, type PiecePolynomials } from "./fit-rows.js";
import type { FitShape } from "./fit-shapes.js";
import { cellWidths } from "./fit-units.js";
import { SmallBodies, type SmallBody } from "./small-bodies.js";

/** A piece of the latest fit, as points in cells from the block's corner. */
export interface PieceOutline {
  readonly region: number;
  readonly points: readonly (readonly number[])[];
}

export interface FitOptions {
  /** One whose threads may solve the fits. */
  readonly workspace?: Workspace;
  /** A fit for the same unknowns and order, whose caches this one shares. */
  readonly sibling?: LocalFit;
  /** Whether formulas list their equations. */
  readonly listsEquations?: boolean;
}

/** A node has at most a value, the differential equation, and a condition for each of three faces of the box. */
const MOST_ROWS_AT_NODE = 5;

/**
 * Fits one polynomial to each connected piece of a ball, by weighted least squares on the nodal values, the
 * differential equation, the jumps and the boundary conditions. Each call of `fit` replaces the fit before.
 */
export class LocalFit {
  readonly #unknowns: Unknowns;
  readonly #order: number;
  readonly #finder: NeighbourhoodFinder;
  readonly #equations: LocalEquations;
  readonly #smallBodies: SmallBodies;
  readonly #balls: Map<FitShape, Ball>;
  readonly #rows: FitRows;
  #ball!: Ball;
  #around!: Neighbourhood;
  /** The pieces that have a polynomial, and the contacts among them and with the boundary. */
  #pieces: Piece[] = [];
  #contacts: Contact[] = [];
  #smallBody?: SmallBody;
  #plan!: FitPlan;
  /** √(β/β_max) for each piece. */
  #scales: number[] = [];

  constructor(unknowns: Unknowns, order: number, { workspace, sibling, listsEquations = false }: FitOptions = {}) {
    const { problem, layout } = unknowns;
    this.#unknowns = unknowns;
    this.#order = order;
    this.#finder = sibling ? sibling.#finder : new NeighbourhoodFinder(layout, problem.periodic);
    this.#equations = sibling ? sibling.#equations : new LocalEquations(unknowns, order, listsEquations);
    this.#smallBodies = sibling ? sibling.#smallBodies : new SmallBodies(unknowns, this.#equations);
    this.#balls = sibling ? sibling.#balls : new Map();
    this.#rows = new FitRows(problem.dimension, problem.complex ? 2 : 1, this.#equations.table, workspace);
  }

  /** Fits around the block whose lowest corner is node (i, j, k), if asked with no weight on that node's value. */
  fit(shape: FitShape, i: number, j: number, k: number, leaveOut = false): void {
    this.#ball = this.#ballOf(shape);
    this.#around = this.#finder.around(this.#ball, i, j, k);
    this.#selectPieces(shape);
    const smallBodies = this.#findSmallBodies();
    this.#smallBody = smallBodies.values().next().value;
    this.#plan = chooseFit(this.#factsOf(shape, smallBodies));
    this.#scales = this.#pieceScales();
    this.#addRows(leaveOut);
  }

  /** The nearest body or hole in the ball that is too small for the grid. */
  get smallBody(): SmallBody | undefined {
    return this.#smallBody;
  }

  /** The degree of a piece's polynomial. */
  degreeOf(piece: number): number {
    return this.#plan.pieceDegrees[piece];
  }

  /** Whether a piece is a body too small for the degree that the others have. */
  isLimited(piece: number): boolean {
    return this.degreeOf(piece) < this.#plan.degree;
  }

  /** The index of the piece that holds a node of the block. Ask before a sibling starts another fit. */
  pieceOfNode(node: number): number {
    const position = this.#around.nodes.indexOf(node);
    return this.#pieces.findIndex(({ members }) => members.includes(position));
  }

  outlines(): PieceOutline[] {
    const { offsets, centre } = this.#ball;
    return this.#pieces.map((piece) => {
      const border = this.#around.contacts.filter(({ before, after }) => before === piece || after === piece);
      const points = [
        ...piece.members.map((at) => [offsets[3 * at], offsets[3 * at + 1], offsets[3 * at + 2]]),
        ...border.map(({ place }) => place.map((along, axis) => along + centre[axis])),
      ];
      return { region: piece.region, points };
    });
  }

  /**
   * The formula for a derivative of a piece at (x, y, z), in cells from the corner. Valid until the next formula.
   * @param part 0 for the real part and 1 for the imaginary
   * @param derivative 0 for the value, and 1 + axis for a slope
   */
  formula(piece: number, part: number, derivative: number, x: number, y: number, z: number): FitFormula {
    const request = this.request(piece, part, derivative, x, y, z);
    this.#rows.solver.solve();
    return this.answer(request);
  }

  /** Like `formula`, but only asks `startSolving` for it, and returns the request's number. There may be 16. */
  request(piece: number, part: number, derivative: number, x: number, y: number, z: number): number {
    const { centre } = this.#ball;
    this.#moveSolver(x - centre[0], y - centre[1], z - centre[2]);
    return this.#rows.request(piece, part, derivative);
  }

  /** Solves the requests, perhaps on another thread. Leave the fit alone until the function returned has returned. */
  startSolving(): () => void {
    return this.#rows.solver.startSolving();
  }

  /** The formula for a request that has been solved. Valid until the next formula. */
  answer(request: number): FitFormula {
    return this.#rows.formula(request);
  }

  /** The polynomials of u − base, for nodal values given by part. They outlive the fit. */
  polynomials(values: readonly Float64Array[], base: number): PiecePolynomials {
    return this.#rows.polynomials(values, base);
  }

  #ballOf(shape: FitShape): Ball {
    const { grid } = this.#unknowns.layout;
    if (!this.#balls.has(shape)) this.#balls.set(shape, createBall(grid, shape.width, shape.radius, cellWidths(grid)));
    return this.#balls.get(shape)!;
  }

  /** Keeps the pieces that hold a node of the block, and the nearest others that reach well into the ball. */
  #selectPieces({ width, radius }: FitShape): void {
    const { offsets } = this.#ball;
    const isInBlock = (position: number): boolean =>
      offsets.subarray(3 * position, 3 * position + 3).every((step) => step >= 0 && step < width);
    const isWanted = ({ members, distance }: Piece, rank: number): boolean =>
      (rank < MOST_PIECES && distance < radius - RIM) || (members.length > 0 && isInBlock(members[0]));
    this.#pieces = this.#around.pieces.filter((piece) => !this.#isBeyondDomain(piece)).filter(isWanted);
    this.#contacts = this.#around.contacts.filter(({ before, after }) => this.#isKept(before) && this.#isKept(after));
  }

  #isBeyondDomain({ region }: Piece): boolean {
    return region === this.#unknowns.problem.regions.length;
  }

  #isKept(piece: Piece): boolean {
    return this.#isBeyondDomain(piece) || this.#pieces.includes(piece);
  }

  /** The pieces that are small bodies or holes, nearest first. */
  #findSmallBodies(): Map<Piece, SmallBody> {
    const found = new Map<Piece, SmallBody>();
    for (const piece of this.#around.pieces) {
      const body = this.#isKept(piece) && this.#smallBodies.of(piece, this.#around, this.#ball);
      if (body) found.set(piece, body);
    }
    return found;
  }

  #factsOf({ degree }: FitShape, smallBodies: ReadonlyMap<Piece, SmallBody>): FitFacts {
    const { dimension, domain } = this.#unknowns.problem;
    return {
      dimension,
      order: this.#order,
      degree,
      narrowestCell: Math.min(...this.#ball.widths),
      hasCurvedBoundary: domain !== undefined,
      normalAgreement: normalAgreement(this.#contacts),
      reactionNumber: this.#largestReactionNumber(),
      hasSmallBody: smallBodies.size > 0,
      degreeLimits: this.#pieces.map((piece) => smallBodies.get(piece)?.degree ?? Infinity),
    };
  }

  #largestReactionNumber(): number {
    if (this.#unknowns.problem.regions.every(({ material }) => material.reaction.constant === 0)) return 0;
    const { table } = this.#equations;
    let largest = 0;
    for (const { members } of this.#pieces) {
      for (const position of members.slice(0, REACTION_SAMPLES)) {
        this.#equations.openNode(this.#around.nodes[position]);
        if (table.count > 0) largest = Math.max(largest, table.reactionNumber(0));
      }
    }
    return largest;
  }

  /** A piece's β is taken at its first interface. One that meets none has scale 1. */
  #pieceScales(): number[] {
    const coefficients = this.#pieces.map((piece) => {
      for (const { crossing, before, after } of this.#contacts) {
        if (before !== piece && after !== piece) continue;
        const coefficient = this.#equations.fluxCoefficient(crossing, before === piece ? 0 : 1);
        if (coefficient) return coefficient;
      }
      return 0;
    });
    const largest = Math.max(...coefficients);
    return coefficients.map((coefficient) => (coefficient > 0 ? Math.sqrt(coefficient / largest) : 1));
  }

  #addRows(leaveOut: boolean): void {
    // Each side of a crossing has the equation at up to `order` points, and there are two conditions.
    const mostRows = MOST_ROWS_AT_NODE * this.#ball.size + (2 * this.#order + 2) * this.#contacts.length;
    this.#rows.begin(this.#plan.degree, this.#plan.pieceDegrees, mostRows);
    for (let piece = 0; piece < this.#pieces.length; piece++) {
      this.#addNodes(piece, leaveOut);
      this.#addBorder(piece);
    }
    // All jumps in u come first and all in the flux after, since the kernel is faster on a series of like rows.
    for (const condition of [0, 1]) {
      this.#rows.solver.beginSeries();
      for (const contact of this.#contacts) this.#addCondition(contact, condition);
    }
  }

  /** The value at each node of a piece, and the equations there. */
  #addNodes(piece: number, leaveOut: boolean): void {
    const { members } = this.#pieces[piece];
    const { offsets, centre, distances } = this.#ball;
    const { table } = this.#equations;
    const { nodes } = this.#around;
    const { equationWeight } = this.#plan;
    const hasNodalReaction = this.#plan.reactionActsOn === "nodal value";
    const scale = this.#scales[piece];
    for (let member = 0; member < members.length; member++) {
      const position = members[member];
      const at = 3 * position;
      const weight = this.#weightAt(distances[position]);
      this.#moveSolver(offsets[at] - centre[0], offsets[at + 1] - centre[1], offsets[at + 2] - centre[2]);
      this.#rows.addValue(piece, nodes[position], leaveOut && position === 0 ? 0 : weight * scale);
      this.#equations.openNode(nodes[position]);
      for (let equation = 0; equation < table.count; equation++) {
        const isNodal = hasNodalReaction && table.reaction(equation) > 0;
        const size = isNodal ? table.sizeWithoutReaction(equation) : table.size(equation, 0);
        const discount = isNodal ? 1 : table.discount(equation);
        this.#rows.addEquation(equation, (equationWeight * discount * weight * scale) / size, piece, piece, isNodal);
      }
    }
  }

  /** The differential equation on a piece's side of its crossings. */
  #addBorder(piece: number): void {
    const own = this.#pieces[piece];
    const { table } = this.#equations;
    const thinOnly = this.#plan.crossingEquations === "thin parts";
    for (const { crossing, place, before, after } of this.#contacts) {
      if (before !== own && after !== own) continue;
      const side = before === own ? 0 : 1;
      if (thinOnly && !this.#equations.isThin(crossing, side)) continue;
      this.#equations.openSide(crossing, side);
      for (let equation = 0; equation < table.count; equation++) {
        const offset = table.offset(equation);
        const point = offset === 0 ? place : place.with(crossing.axis, place[crossing.axis] + offset);
        this.#addEquationAt(point, equation, piece, piece);
      }
    }
  }

  /** The first or second condition at a crossing. A boundary has only one, and a piece on only one side. */
  #addCondition({ crossing, place, before, after }: Contact, condition: number): void {
    this.#equations.openCrossing(crossing);
    if (condition >= this.#equations.table.count) return;
    const first = this.#pieces.indexOf(before);
    const second = this.#pieces.indexOf(after);
    this.#addEquationAt(place, condition, first < 0 ? second : first, second < 0 ? first : second);
  }

  /** One of the table's open equations, at a place in cells from the ball's centre. */
  #addEquationAt(place: readonly number[], equation: number, piece: number, other: number): void {
    const { table } = this.#equations;
    const { widths } = this.#ball;
    const x = place[0] * widths[0];
    const y = place[1] * widths[1];
    const z = place[2] * widths[2];
    const weight =
      this.#plan.equationWeight * table.discount(equation) * this.#weightAt(Math.sqrt(x * x + y * y + z * z));
    const size = Math.max(table.size(equation, 0) / this.#scales[piece], table.size(equation, 1) / this.#scales[other]);
    this.#rows.solver.moveTo(x, y, z);
    this.#rows.addEquation(equation, weight / size, piece, other, false);
  }

  #moveSolver(x: number, y: number, z: number): void {
    const { widths } = this.#ball;
    this.#rows.solver.moveTo(x * widths[0], y * widths[1], z * widths[2]);
  }

  #weightAt(distance: number): number {
    const { falloff } = this.#plan;
    let weight = 1;
    for (let power = 0; power < falloff; power++) weight *= 1 + distance;
    return 1 / weight;
  }
}

function normalAgreement(contacts: readonly Contact[]): number {
  let least = 1;
  for (const { crossing } of contacts) {
    const { nx, ny, nz } = contacts[0].crossing;
    least = Math.min(least, crossing.nx * nx + crossing.ny * ny + crossing.nz * nz);
  }
  return least;
}
