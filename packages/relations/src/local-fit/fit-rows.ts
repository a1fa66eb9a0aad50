import { PolynomialFit, type Workspace } from "@jumpgrid/kernels";
import { DATUM, DIFFERENTIAL, EquationTable, REACTION, SIDE_LENGTHS, SIDES } from "../equations/equation-table.js";
import type { Equation } from "../equations/equation.js";

/**
 * A derivative of a fitted polynomial, as Σ weights[k]·u[nodes[k]] + Σ dataWeights[k]·(datum of equations[k]).
 * In a complex fit each node and equation appears twice in a row, for its real and its imaginary part.
 */
export interface FitFormula {
  readonly count: number;
  readonly nodes: Int32Array;
  readonly weights: Float64Array;
  readonly dataCount: number;
  /** Empty unless the table keeps its originals. */
  readonly equations: readonly Equation[];
  readonly dataWeights: Float64Array;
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
  #nodeRows = new Int32Array(0);
  #nodes = new Int32Array(0);
  #weights = new Float64Array(0);
  #dataRows = new Int32Array(0);
  readonly #equations: Equation[] = [];
  #dataWeights = new Float64Array(0);
  /** For each equation row: its datum, the datum for u ≡ 1, and the datum for source ≡ 1. */
  #data = new Float64Array(0);
  /** Equation rows whose right side holds a nodal value, by the indices of the two. */
  #nodalReactions: { datum: number; value: number; reaction: number }[] = [];

  constructor(
    readonly dimension: number,
    readonly parts: number,
    private readonly table: EquationTable,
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
    if (this.#nodes.length < rows) {
      [this.#nodes, this.#nodeRows, this.#dataRows] = [0, 1, 2].map(() => new Int32Array(2 * rows));
      [this.#weights, this.#dataWeights, this.#data] = [1, 1, 3].map((width) => new Float64Array(2 * width * rows));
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

  /**
   * The table's equation at the solver's current point, whose sides belong to the pieces `piece` and `other`.
   * @param nodal whether its reaction multiplies the value of the node last added, and not the polynomial
   */
  addEquation(record: number, factor: number, piece: number, other: number, nodal: boolean): void {
    const { numbers, originals, stride } = this.table;
    const data = this.#data;
    for (let part = 0; part < this.parts; part++) {
      const at = this.#dataCount++;
      if (originals) this.#equations[at] = originals[record / stride];
      if (nodal) {
        const value = this.#count - this.parts + part;
        this.#nodalReactions.push({ datum: at, value, reaction: numbers[record + REACTION] });
      }
      this.#dataRows[at] = this.#beginRow(Math.min(piece, other), Math.max(piece, other), factor);
      data[3 * at] = numbers[record + DATUM + part];
      data[3 * at + 1] = 0;
      data[3 * at + 2] = part === 0 ? numbers[record + DIFFERENTIAL] : 0;
      this.#addSide(record, 0, piece, part, nodal);
      if (numbers[record + SIDES] > 1) this.#addSide(record, 1, other, part, false);
    }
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

  /** Adds one part of (real + i·imaginary)·(P + i·Q), and its value for P = Q = 1 to the row's data. */
  #addSide(record: number, side: number, piece: number, part: number, nodal: boolean): void {
    const { numbers } = this.table;
    const first = this.parts * piece;
    const ofOne = 3 * this.#dataCount - 2;
    const real = record + EquationTable.coefficients(0, side);
    this.solver.addSum(first + part, numbers, real, nodal ? 1 : 0, SIDE_LENGTHS[side], 1);
    if (!nodal) this.#data[ofOne] += numbers[real];
    if (this.parts === 1) return;
    const imaginary = record + EquationTable.coefficients(1, side);
    const sign = part === 0 ? -1 : 1;
    this.solver.addSum(first + 1 - part, numbers, imaginary, 0, SIDE_LENGTHS[side], sign);
    this.#data[ofOne] += sign * numbers[imaginary];
  }
}
