import { PolynomialFit, type Workspace } from "@jumpgrid/kernels";
import type { Combination, Equation } from "./equation.js";

/**
 * A derivative of a fitted polynomial, as Σ weights[k]·u[nodes[k]] + Σ dataWeights[k]·(datum of equations[k]).
 * In a complex fit each node and equation appears twice in a row, for its real and its imaginary part.
 */
export interface FitFormula {
  readonly count: number;
  readonly nodes: readonly number[];
  readonly weights: readonly number[];
  readonly dataCount: number;
  readonly equations: readonly Equation[];
  readonly dataWeights: readonly number[];
  /** The second sum. */
  readonly constant: number;
  /** The second sum for the data of u ≡ 1 (1 + i if complex). For a value, this and the weights add up to 1. */
  readonly constantOfOne: number;
  /** The second sum for source ≡ 1 and no other data. */
  readonly constantOfSource: number;
  /** How far the formula is from exact on polynomials; rounding, unless the fit lacks rank. */
  readonly defect: number;
}

const ROOM_FOR_PIECES = 4;

/** The rows of one least-squares fit, and what each stands for. A complex piece has two real polynomials. */
export class FitRows {
  solver!: PolynomialFit;
  readonly #solvers = new Map<number, PolynomialFit>();
  #rows = 0;
  #count = 0;
  #dataCount = 0;
  readonly #nodeRows: number[] = [];
  readonly #nodes: number[] = [];
  readonly #weights: number[] = [];
  readonly #dataRows: number[] = [];
  readonly #equations: Equation[] = [];
  readonly #dataWeights: number[] = [];
  /** For each equation row: its datum, the datum for u ≡ 1, and the datum for source ≡ 1. */
  readonly #data: number[] = [];
  /** Equation rows whose right side holds a nodal value, by the indices of the two. */
  #nodalReactions: { datum: number; value: number; reaction: number }[] = [];

  constructor(
    readonly dimension: number,
    readonly parts: number,
    private readonly workspace?: Workspace,
  ) {}

  begin(degree: number, pieces: number, mostRows: number): void {
    const [polynomials, rows] = [this.parts * pieces, this.parts * mostRows];
    let solver = this.#solvers.get(degree);
    if (solver === undefined || solver.maxRows < rows || solver.maxPolynomials < polynomials) {
      const room = Math.max(this.parts * ROOM_FOR_PIECES, polynomials, solver?.maxPolynomials ?? 0);
      const mostRows = Math.max(2 * rows, solver?.maxRows ?? 0);
      solver = new PolynomialFit(this.dimension, degree, room, mostRows, this.workspace);
      this.#solvers.set(degree, solver);
    }
    (this.solver = solver).begin(polynomials);
    this.#nodalReactions = [];
    this.#rows = this.#count = this.#dataCount = 0;
  }

  /** Gives a piece a lower degree, before any row is added. */
  limitDegree(piece: number, degree: number): void {
    for (let part = 0; part < this.parts; part++) this.solver.limitDegree(this.parts * piece + part, degree);
  }

  /** The value of a piece at the solver's current point is that of a node. */
  addValue(piece: number, node: number, factor: number): void {
    const first = this.parts * piece;
    for (let part = 0; part < this.parts; part++) {
      this.#nodes[this.#count] = node;
      this.#nodeRows[this.#count++] = this.#beginRow(piece, piece, factor);
      this.solver.add(first + part, 0, 1);
    }
  }

  /** An equation at the solver's current point, whose sides belong to the pieces `piece` and `other`. */
  addEquation(equation: Equation, factor: number, piece: number, other = piece, sides = equation.sides): void {
    for (let part = 0; part < this.parts; part++) {
      const at = this.#dataCount++;
      this.#equations[at] = equation;
      this.#dataRows[at] = this.#beginRow(Math.min(piece, other), Math.max(piece, other), factor);
      let ofOne = this.#addSide(sides[0], piece, part);
      if (sides.length > 1) ofOne += this.#addSide(sides[1], other, part);
      this.#data[3 * at] = equation.datum[part];
      this.#data[3 * at + 1] = ofOne;
      this.#data[3 * at + 2] = equation.differential && part === 0 ? 1 : 0;
    }
  }

  /** An equation at the node last added, as rest = datum − reaction·(that node's value). */
  addNodalReaction(equation: Equation, rest: Combination, factor: number, piece: number): void {
    for (let part = 0; part < this.parts; part++) {
      const [datum, value] = [this.#dataCount + part, this.#count - this.parts + part];
      this.#nodalReactions.push({ datum, value, reaction: equation.sides[0].real[0] });
    }
    this.addEquation(equation, factor, piece, piece, [rest]);
  }

  /** Asks the next solve for a derivative of one part of a piece at the solver's current point, and numbers it. */
  request(piece: number, part: number, derivative: number): number {
    return this.solver.addFunctional(this.parts * piece + part, derivative);
  }

  /** The formula for a request that has been solved. Valid until the next. */
  formula(request: number): FitFormula {
    const { solver } = this;
    const [count, dataCount, data] = [this.#count, this.#dataCount, this.#data];
    const [weights, dataWeights, solved] = [this.#weights, this.#dataWeights, solver.weights];
    const [nodeRows, dataRows, start] = [this.#nodeRows, this.#dataRows, solver.weightsStart(request)];
    for (let k = 0; k < count; k++) weights[k] = solved[start + 4 * nodeRows[k]];
    let constant = 0;
    let constantOfOne = 0;
    let constantOfSource = 0;
    for (let k = 0; k < dataCount; k++) {
      const weight = (dataWeights[k] = solved[start + 4 * dataRows[k]]);
      constant += weight * data[3 * k];
      constantOfOne += weight * data[3 * k + 1];
      constantOfSource += weight * data[3 * k + 2];
    }
    for (const { datum, value, reaction } of this.#nodalReactions) {
      weights[value] -= dataWeights[datum] * reaction;
      constantOfOne += dataWeights[datum] * reaction;
    }
    const [nodes, equations] = [this.#nodes, this.#equations];
    return {
      count,
      nodes,
      weights,
      dataCount,
      equations,
      dataWeights,
      constant,
      constantOfOne,
      constantOfSource,
      defect: solver.defects[request],
    };
  }

  /** The polynomials of u − base, by piece and part, for nodal values given by part. */
  polynomials(values: readonly Float64Array[], base: number): Float64Array[] {
    const data = new Float64Array(this.#rows);
    for (let k = 0; k < this.#count; k++) data[this.#nodeRows[k]] = values[k % this.parts][this.#nodes[k]] - base;
    for (let k = 0; k < this.#dataCount; k++)
      data[this.#dataRows[k]] = this.#data[3 * k] - this.#data[3 * k + 1] * base;
    for (const { datum, value, reaction } of this.#nodalReactions) {
      const row = this.#dataRows[datum];
      data[row] -= reaction * values[value % this.parts][this.#nodes[value]];
    }
    return this.solver.polynomials(data);
  }

  #beginRow(firstPiece: number, lastPiece: number, factor: number): number {
    this.solver.beginRow(this.parts * firstPiece, this.parts * (lastPiece + 1) - 1, factor);
    return this.#rows++;
  }

  /** Adds one part of (real + i·imaginary)·(P + i·Q), and returns it for P = Q = 1. */
  #addSide({ real, imaginary }: Combination, piece: number, part: number): number {
    const first = this.parts * piece;
    for (let d = 0; d < real.length; d++) if (real[d] !== 0) this.solver.add(first + part, d, real[d]);
    if (!imaginary) return real[0];
    const sign = part === 0 ? -1 : 1;
    for (let d = 0; d < imaginary.length; d++) this.solver.add(first + 1 - part, d, sign * imaginary[d]);
    return real[0] + sign * imaginary[0];
  }
}
