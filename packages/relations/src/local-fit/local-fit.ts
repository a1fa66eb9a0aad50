import type { Workspace } from "@jumpgrid/kernels";
import type { Unknowns } from "@jumpgrid/space";
import { COUNT, OFFSET, REACTION, REACTION_NUMBER, SIZES, TRUST } from "../equations/equation-table.js";
import { LocalEquations } from "../equations/local-equations.js";
import { type Ball, createBall } from "../neighbourhood/ball.js";
import { type Contact, type Neighbourhood, NeighbourhoodFinder, type Piece } from "../neighbourhood/neighbourhood.js";
import { type FitFormula, FitRows } from "./fit-rows.js";
import { type FitShape, GENTLE_FALLOFF, STEEP_FALLOFF } from "./fit-shapes.js";
import { cellWidths } from "./fit-units.js";
import { type ReactionRegime, regimeOf } from "./reaction.js";
import { type Speck, Specks } from "./small-bodies.js";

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

/** Equations are exact and nodal values are not, so equations weigh more, and more again on stretched cells. */
const EQUATION_WEIGHT = 3;
/** The field round a tiny body is far from a polynomial, so a fit there is more local and more lenient. */
const SPECK_EQUATION_WEIGHT = 1;
/** Normals within a ball part by this much on a sphere of about ten cells' radius. */
const GENTLE_COSINE = 0.94;
const MOST_PIECES = 8;
/** A piece that only clips the ball's rim, to this depth, adds unknowns and next to no information. */
const RIM = 1;

/**
 * Fits one polynomial to each connected piece of a ball, by weighted least squares on the nodal values, the
 * differential equation, the jumps and the boundary conditions. A piece's rows are scaled by √β, and a row that joins
 * two pieces by as much as either allows; that keeps the columns balanced at any contrast.
 */
export class LocalFit {
  readonly rows: FitRows;
  /** For each piece of the latest fit, whether it is a body too small for the degree asked for. */
  limited: boolean[] = [];
  /** The nearest body or hole in the latest fit that is too small for the grid. */
  speck?: Speck;
  readonly #unknowns: Unknowns;
  readonly #order: number;
  readonly #finder: NeighbourhoodFinder;
  readonly #equations: LocalEquations;
  readonly #specks: Specks;
  readonly #balls: Map<FitShape, Ball>;
  #ball!: Ball;
  #around!: Neighbourhood;
  #falloff = 0;
  #regime: ReactionRegime = "weak";
  #pieces: Piece[] = [];
  #equationWeight = 0;
  #scales: number[] = [];

  constructor(unknowns: Unknowns, order: number, { workspace, sibling, listsEquations = false }: FitOptions = {}) {
    const { problem, layout } = unknowns;
    this.#unknowns = unknowns;
    this.#order = order;
    this.#finder = sibling ? sibling.#finder : new NeighbourhoodFinder(layout, problem.periodic);
    this.#equations = sibling ? sibling.#equations : new LocalEquations(unknowns, order, listsEquations);
    this.rows = new FitRows(problem.dimension, problem.complex ? 2 : 1, this.#equations.table, workspace);
    this.#specks = sibling ? sibling.#specks : new Specks(unknowns, this.#equations);
    this.#balls = sibling ? sibling.#balls : new Map();
  }

  /** Fits around the block whose lowest corner is node (i, j, k), if asked with no weight on that node's value. */
  fit(shape: FitShape, i: number, j: number, k: number, leaveOut = false): void {
    const { problem, layout } = this.#unknowns;
    let ball = this.#balls.get(shape);
    if (ball === undefined)
      this.#balls.set(shape, (ball = createBall(layout.grid, shape.width, shape.radius, cellWidths(layout.grid))));
    this.#ball = ball;
    this.#around = this.#finder.around(ball, i, j, k);
    const isBeyond = ({ region }: Piece): boolean => region === problem.regions.length;
    const pieces = (this.#pieces = this.#around.pieces
      .filter((piece) => !isBeyond(piece))
      .filter(
        ({ members, distance }, rank) =>
          this.#inBlock(members[0], shape.width) || (rank < MOST_PIECES && distance < shape.radius - RIM),
      ));
    const isKnown = (piece: Piece): boolean => isBeyond(piece) || pieces.includes(piece);
    const contacts = this.#around.contacts.filter(({ before, after }) => isKnown(before) && isKnown(after));

    const regime = (this.#regime = regimeOf(this.#largestReactionNumber(), this.#order));
    const degree = regime === "dominant" && this.#order > 4 ? Math.min(shape.degree, this.#order) : shape.degree;
    const speckOf = (piece: Piece): Speck | undefined => this.#specks.of(piece, this.#around, ball);
    this.speck = this.#around.pieces.filter(isKnown).map(speckOf).find(Boolean);
    this.#falloff = regime === "dominant" ? GENTLE_FALLOFF : this.speck ? STEEP_FALLOFF : shape.falloff;
    this.#equationWeight = (this.speck ? SPECK_EQUATION_WEIGHT : EQUATION_WEIGHT) / Math.min(...ball.widths);

    this.rows.begin(degree, pieces.length, 5 * ball.size + 2 * (this.#order + 1) * contacts.length);
    this.limited = pieces.map((piece, index) => {
      const limit = this.speck && speckOf(piece)?.degree;
      if (limit === undefined || limit >= degree) return false;
      this.rows.limitDegree(index, limit);
      return true;
    });
    this.#scales = this.#scalesOf(contacts);
    // Beside a gently curved 3D interface, low orders have nodes enough to be stable without the equation at the crossings.
    const isRoomy = problem.dimension === 3 && this.#order <= 4 && !this.speck && Math.min(...ball.widths) > 0.8;
    const thinOnly = regime !== "weak" || (isRoomy && !problem.domain && isGentlyCurved(contacts));
    pieces.forEach((piece, index) => {
      this.#addNodes(piece, index, leaveOut);
      this.#addBorder(piece, index, contacts, thinOnly);
    });
    for (const condition of [0, 1]) {
      this.rows.solver.beginSeries();
      for (const contact of contacts) this.#addContact(contact, condition);
    }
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

  /** Asks the next solve for a derivative of one part of a piece at (x, y, z), in cells from the corner. */
  request(piece: number, part: number, derivative: number, x: number, y: number, z: number): number {
    const { centre } = this.#ball;
    this.#moveSolver(x - centre[0], y - centre[1], z - centre[2]);
    return this.rows.request(piece, part, derivative);
  }

  /** Solves one request at once. Valid until the next call. */
  formula(piece: number, part: number, derivative: number, x: number, y: number, z: number): FitFormula {
    const request = this.request(piece, part, derivative, x, y, z);
    this.rows.solver.solve();
    return this.rows.formula(request);
  }

  #inBlock(position: number | undefined, width: number): boolean {
    return (
      position !== undefined &&
      this.#ball.offsets.subarray(3 * position, 3 * position + 3).every((step) => step >= 0 && step < width)
    );
  }

  /** Over the nearest few nodes of each piece; the very nearest may be a Dirichlet node. */
  #largestReactionNumber(): number {
    if (this.#unknowns.problem.regions.every(({ material }) => material.reaction.constant === 0)) return 0;
    const nodes = this.#pieces.flatMap(({ members }) => members.slice(0, 3).map((at) => this.#around.nodes[at]));
    return Math.max(
      0,
      ...nodes.map((node) => this.#equations.table.numbers[this.#equations.atNode(node) + REACTION_NUMBER]),
    );
  }

  #scalesOf(contacts: readonly Contact[]): number[] {
    const stiffnesses = this.#pieces.map((piece) => {
      for (const { crossing, before, after } of contacts) {
        if (before !== piece && after !== piece) continue;
        const stiffness = this.#equations.stiffness(crossing, before === piece ? 0 : 1);
        if (stiffness) return stiffness;
      }
      return 0;
    });
    const largest = Math.max(...stiffnesses);
    return stiffnesses.map((stiffness) => (stiffness > 0 ? Math.sqrt(stiffness / largest) : 1));
  }

  #addNodes({ members }: Piece, index: number, leaveOut: boolean): void {
    const { offsets, centre, distances } = this.#ball;
    const { numbers, stride } = this.#equations.table;
    const { nodes } = this.#around;
    const scale = this.#scales[index];
    for (let member = 0; member < members.length; member++) {
      const position = members[member];
      const at = 3 * position;
      const weight = this.#weightAt(distances[position]);
      this.#moveSolver(offsets[at] - centre[0], offsets[at + 1] - centre[1], offsets[at + 2] - centre[2]);
      this.rows.addValue(index, nodes[position], leaveOut && position === 0 ? 0 : weight * scale);
      let record = this.#equations.atNode(nodes[position]);
      for (let left = numbers[record + COUNT]; left > 0; left--, record += stride) {
        const nodal = this.#regime === "nodal" && numbers[record + REACTION] > 0;
        // A reaction makes up a quarter of itself in an equation's size.
        const size = numbers[record + SIZES] - (nodal ? numbers[record + REACTION] / 4 : 0);
        const trust = nodal ? 1 : numbers[record + TRUST];
        this.rows.addEquation(record, (this.#equationWeight * trust * weight * scale) / size, index, index, nodal);
      }
    }
  }

  #addBorder(piece: Piece, index: number, contacts: readonly Contact[], thinOnly: boolean): void {
    const { numbers, stride } = this.#equations.table;
    for (const { crossing, place, before, after } of contacts) {
      if (before !== piece && after !== piece) continue;
      const side = before === piece ? 0 : 1;
      if (thinOnly && !this.#equations.isThin(crossing, side)) continue;
      let record = this.#equations.atSide(crossing, side);
      for (let left = numbers[record + COUNT]; left > 0; left--, record += stride) {
        const offset = numbers[record + OFFSET];
        const weight = this.#moveTo(offset === 0 ? place : place.with(crossing.axis, place[crossing.axis] + offset));
        this.#addEquation(record, weight, index, index);
      }
    }
  }

  /** The first or second condition at a crossing; a boundary has only one. */
  #addContact({ crossing, place, before, after }: Contact, condition: number): void {
    const { numbers, stride } = this.#equations.table;
    const record = this.#equations.atCrossing(crossing);
    if (condition >= numbers[record + COUNT]) return;
    const first = this.#pieces.indexOf(before);
    const second = this.#pieces.indexOf(after);
    const weight = this.#moveTo(place);
    this.#addEquation(record + condition * stride, weight, first < 0 ? second : first, second < 0 ? first : second);
  }

  #addEquation(record: number, weight: number, piece: number, other: number): void {
    const { numbers } = this.#equations.table;
    const size = Math.max(
      numbers[record + SIZES] / this.#scales[piece],
      numbers[record + SIZES + 1] / this.#scales[other],
    );
    this.rows.addEquation(
      record,
      (this.#equationWeight * numbers[record + TRUST] * weight) / size,
      piece,
      other,
      false,
    );
  }

  #moveSolver(x: number, y: number, z: number): void {
    const { widths } = this.#ball;
    this.rows.solver.moveTo(x * widths[0], y * widths[1], z * widths[2]);
  }

  #weightAt(distance: number): number {
    let weight = 1;
    for (let power = 0; power < this.#falloff; power++) weight *= 1 + distance;
    return 1 / weight;
  }

  /** Moves to a place and returns the weight of rows there. */
  #moveTo(place: readonly number[]): number {
    const { widths } = this.#ball;
    const x = place[0] * widths[0];
    const y = place[1] * widths[1];
    const z = place[2] * widths[2];
    this.rows.solver.moveTo(x, y, z);
    return this.#weightAt(Math.sqrt(x * x + y * y + z * z));
  }
}

function isGentlyCurved(contacts: readonly Contact[]): boolean {
  const first = contacts.at(0)?.crossing;
  return contacts.every(
    ({ crossing: { nx, ny, nz } }) => first && nx * first.nx + ny * first.ny + nz * first.nz > GENTLE_COSINE,
  );
}
