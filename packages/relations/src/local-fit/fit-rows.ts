import type { Workspace } from "@jumpgrid/kernels";
import { PolynomialFit } from "@jumpgrid/kernels/internal";
import { amplificationOf, LARGEST_DEFECT } from "../least-squares/weighted-fit.js";
import type { EquationTable } from "./equations/equation-table.js";
import type { Equation } from "./equations/equation.js";

/**
 * A derivative of a fitted polynomial, as Σ weights[k]·u[nodes[k]] + Σ dataWeights[k]·(datum of equations[k]).
 * In a complex fit each node and equation appears twice in a row, for its real and its imaginary part.
 */
export interface FitFormula {
  readonly count: number;
  readonly nodes: Int32Array;
  readonly weights: Float64Array;
  readonly dataCount: number;
  /** Empty unless the fit was made with `listsEquations`. */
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

/** Whether a formula is determined, and magnifies the errors of the nodal values no more than a limit. */
export function isReliable({ count, weights, defect }: FitFormula, largestAmplification: number): boolean {
  return defect <= LARGEST_DEFECT && amplificationOf(weights, count) <= largestAmplification;
}

/** The polynomials of one fit. Only what its rows determine is meaningful. */
export interface PiecePolynomials {
  /** Sets the point of the evaluations that follow at once, in the fit's units from its centre. */
  moveTo(x: number, y: number, z: number): void;
  evaluate(piece: number, part: number, derivative: number): number;
}

/** A solver has room for at least so many pieces, so that it is seldom replaced. */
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

  begin(degree: number, pieceDegrees: readonly number[], mostRows: number): void {
    const polynomials = this.parts * pieceDegrees.length;
    const rows = this.parts * mostRows;
    this.solver = this.#solverFor(degree, polynomials, rows);
    this.solver.begin(polynomials);
    for (let k = 0; k < polynomials; k++) this.solver.limitDegree(k, pieceDegrees[Math.floor(k / this.parts)]);
    if (this.#nodes.length < rows) this.#makeRoom(2 * rows);
    this.#nodalReactions = [];
    this.#rows = this.#count = this.#dataCount = 0;
  }

  /** The value of a piece at the solver's current point is that of a node. */
  addValue(piece: number, node: number, factor: number): void {
    const first = this.parts * piece;
    for (let part = 0; part < this.parts; part++) {
      this.#nodes[this.#count] = node;
      this.#nodeRows[this.#count] = this.#beginRow(piece, piece, factor);
      this.#count++;
      this.solver.add(first + part, 0, 1);
    }
  }

  /**
   * One of the table's open equations at the solver's current point, whose sides belong to the pieces `piece` and `other`.
   * @param nodal whether its reaction multiplies the value of the node last added, and not the polynomial
   */
  addEquation(equation: number, factor: number, piece: number, other: number, nodal: boolean): void {
    const { table } = this;
    const original = table.original(equation);
    const data = this.#data;
    for (let part = 0; part < this.parts; part++) {
      const at = this.#dataCount++;
      if (original) this.#equations[at] = original;
      if (nodal) {
        const value = this.#count - this.parts + part;
        this.#nodalReactions.push({ datum: at, value, reaction: table.reaction(equation) });
      }
      this.#dataRows[at] = this.#beginRow(Math.min(piece, other), Math.max(piece, other), factor);
      data[3 * at] = table.datum(equation, part);
      data[3 * at + 1] = 0;
      data[3 * at + 2] = part === 0 ? table.datumOfUnitSource(equation) : 0;
      this.#addSide(equation, 0, piece, part, nodal);
      if (table.sideCount(equation) > 1) this.#addSide(equation, 1, other, part, false);
    }
  }

  /** Asks the next solve for a derivative of one part of a piece at the solver's current point, and numbers it. */
  request(piece: number, part: number, derivative: number): number {
    return this.solver.addFunctional(this.parts * piece + part, derivative);
  }

  /** The formula for a request that has been solved. Valid until the next. */
  formula(request: number): FitFormula {
    const { solver } = this;
    const count = this.#count;
    const dataCount = this.#dataCount;
    const data = this.#data;
    const weights = this.#weights;
    const dataWeights = this.#dataWeights;
    const nodeRows = this.#nodeRows;
    const dataRows = this.#dataRows;
    const solved = solver.weights;
    const start = solver.weightsStart(request);
    for (let k = 0; k < count; k++) weights[k] = solved[start + 4 * nodeRows[k]];
    let constant = 0;
    let constantOfOne = 0;
    let constantOfSource = 0;
    for (let k = 0; k < dataCount; k++) {
      const weight = solved[start + 4 * dataRows[k]];
      dataWeights[k] = weight;
      constant += weight * data[3 * k];
      constantOfOne += weight * data[3 * k + 1];
      constantOfSource += weight * data[3 * k + 2];
    }
    for (const { datum, value, reaction } of this.#nodalReactions) {
      weights[value] -= dataWeights[datum] * reaction;
      constantOfOne += dataWeights[datum] * reaction;
    }
    return {
      count,
      nodes: this.#nodes,
      weights,
      dataCount,
      equations: this.#equations,
      dataWeights,
      constant,
      constantOfOne,
      constantOfSource,
      defect: solver.defects[request],
    };
  }

  /** The polynomials of u − base, for nodal values given by part. */
  polynomials(values: readonly Float64Array[], base: number): PiecePolynomials {
    const data = new Float64Array(this.#rows);
    for (let k = 0; k < this.#count; k++) data[this.#nodeRows[k]] = values[k % this.parts][this.#nodes[k]] - base;
    for (let k = 0; k < this.#dataCount; k++)
      data[this.#dataRows[k]] = this.#data[3 * k] - this.#data[3 * k + 1] * base;
    for (const { datum, value, reaction } of this.#nodalReactions) {
      const row = this.#dataRows[datum];
      data[row] -= reaction * values[value % this.parts][this.#nodes[value]];
    }
    const { solver, parts } = this;
    const polynomials = solver.polynomials(data);
    return {
      moveTo: (x, y, z) => solver.moveTo(x, y, z),
      evaluate: (piece, part, derivative) => solver.evaluate(polynomials[parts * piece + part], derivative),
    };
  }

  #solverFor(degree: number, polynomials: number, rows: number): PolynomialFit {
    const known = this.#solvers.get(degree);
    if (known && known.maxRows >= rows && known.maxPolynomials >= polynomials) return known;
    const mostPolynomials = Math.max(this.parts * ROOM_FOR_PIECES, polynomials, known?.maxPolynomials ?? 0);
    const mostRows = Math.max(2 * rows, known?.maxRows ?? 0);
    const solver = new PolynomialFit(this.dimension, degree, mostPolynomials, mostRows, this.workspace);
    this.#solvers.set(degree, solver);
    return solver;
  }

  #makeRoom(rows: number): void {
    this.#nodes = new Int32Array(rows);
    this.#nodeRows = new Int32Array(rows);
    this.#dataRows = new Int32Array(rows);
    this.#weights = new Float64Array(rows);
    this.#dataWeights = new Float64Array(rows);
    this.#data = new Float64Array(3 * rows);
  }

  #beginRow(firstPiece: number, lastPiece: number, factor: number): number {
    this.solver.beginRow(this.parts * firstPiece, this.parts * (lastPiece + 1) - 1, factor);
    return this.#rows++;
  }

  /** Adds one part of (real + i·imaginary)·(P + i·Q), and its value for P = Q = 1 to the row's data. */
  #addSide(equation: number, side: number, piece: number, part: number, nodal: boolean): void {
    const { table, solver } = this;
    const first = this.parts * piece;
    const datumOfOne = 3 * (this.#dataCount - 1) + 1;
    // A nodal reaction is on the right side, so the row starts with the slopes.
    table.addSideTo(solver, first + part, equation, 0, side, nodal ? 1 : 0, 1);
    if (!nodal) this.#data[datumOfOne] += table.valueCoefficient(equation, 0, side);
    if (this.parts === 1) return;
    const sign = part === 0 ? -1 : 1;
    table.addSideTo(solver, first + 1 - part, equation, 1, side, 0, sign);
    this.#data[datumOfOne] += sign * table.valueCoefficient(equation, 1, side);
  }
}
