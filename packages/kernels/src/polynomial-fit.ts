import fitBytes from "./generated/fit.js";
import { type BasisTables, basisTables } from "./monomial-basis.js";
import { Workspace } from "./workspace.js";

type FitExports = Record<"moveTo" | "solve" | "fitData", (...values: number[]) => void>;

/** The 32-bit fields of `class Fit` in assembly/fit.ts, which documents them, in its order. A test compares the two. */
export const FIT_FIELDS = [
  "polynomials",
  "rowCount",
  "functionalCount",
  "state",
  "panelCount",
  "basisSize",
  "width",
  "recipe",
  "derivatives",
  "degrees",
  "rows",
  "terms",
  "functionals",
  "weights",
  "defects",
  "monomials",
  "matrix",
  "panels",
  "factor",
  "norms",
  "defect",
  "step",
  "image",
  "lanes",
  "transposed",
  "block",
] as const;
const POLYNOMIALS = FIT_FIELDS.indexOf("polynomials");
const ROWS = FIT_FIELDS.indexOf("rowCount");
const FUNCTIONALS = FIT_FIELDS.indexOf("functionalCount");
const STATE = FIT_FIELDS.indexOf("state");
const UNFACTORED = 0;

// A row's record holds a point and a factor as doubles, and then these words.
const ROW_DOUBLES = 6;
const ROW_WORDS = 2 * ROW_DOUBLES;
const FIRST_POLYNOMIAL = 8;
const LAST_POLYNOMIAL = 9;
const TERM_COUNT = 10;
const STARTS_SERIES = 11;

/** The kernel solves for this many functionals at a time, and interleaves their weights. */
const LANES = 4;
/** The most rows of a panel, as in the kernel. */
const PANEL = 64;
const MOST_FUNCTIONALS = 16;
/** Every derivative of two polynomials. */
const MOST_TERMS = 20;

/**
 * Least squares for several polynomials at once. A row is a sum of their derivatives at one point. The result is not
 * their coefficients but, for any derivative e at a point, the weights w = A·(AᵀA)⁻¹·e that give its value from the
 * rows' data. Those exist even where A lacks rank, as long as the rows determine e.
 */
export class PolynomialFit {
  /** After `solve`, the weight of row r in functional f is at `weightsStart(f) + 4·r`. */
  readonly weights: Float64Array;
  /**
   * For each functional, ‖e − Aᵀw‖/‖e‖ with the columns of A scaled to norm 1. It is at rounding level exactly when the
   * rows determine the functional.
   */
  readonly defects: Float64Array;
  readonly #workspace: Workspace;
  readonly #kernels: FitExports;
  readonly #basis: BasisTables;
  readonly #record: Int32Array;
  readonly #degrees: Int32Array;
  /** Records of a point, a factor, the first and last polynomial, the number of terms, and whether it starts a series. */
  readonly #rows: Float64Array;
  readonly #rowWords: Int32Array;
  /** Records of a polynomial, a derivative and a coefficient. */
  readonly #terms: Float64Array;
  readonly #termWords: Int32Array;
  /** Records of a point, a polynomial and a derivative. */
  readonly #functionals: Float64Array;
  readonly #functionalWords: Int32Array;
  readonly #point: Float64Array;
  readonly #monomials: Float64Array;
  readonly #coefficients: Float64Array;
  #seriesStart = 0;
  #rowCount = 0;
  #termCount = 0;
  #functionalCount = 0;
  #monomialsAreCurrent = false;

  /** @param shared a workspace whose threads may solve the fit; it is used if it has the room */
  constructor(
    dimension: number,
    private readonly degree: number,
    readonly maxPolynomials: number,
    readonly maxRows: number,
    shared?: Workspace,
  ) {
    const basis = basisTables(dimension, degree);
    this.#basis = basis;
    const width = 4 * Math.ceil(basis.size / 4);
    const columns = maxPolynomials * width;
    const bytes = 2 ** 16 + 8 * (columns + 40) * (2 * maxRows + 2 * columns + 64);
    const space = shared && shared.room > bytes ? shared : new Workspace(bytes);
    this.#workspace = space;
    this.#kernels = space.link<FitExports>(fitBytes);
    const records = (doubles: number): [Float64Array, Int32Array] => {
      const numbers = space.vector(doubles);
      return [numbers, new Int32Array(numbers.buffer, numbers.byteOffset, 2 * doubles)];
    };
    [this.#rows, this.#rowWords] = records(ROW_DOUBLES * maxRows);
    [this.#terms, this.#termWords] = records(2 * MOST_TERMS * maxRows);
    [this.#functionals, this.#functionalWords] = records(4 * MOST_FUNCTIONALS);
    this.#degrees = space.integers(maxPolynomials);
    this.weights = space.vector(MOST_FUNCTIONALS * maxRows);
    this.defects = space.vector(MOST_FUNCTIONALS);
    this.#point = space.vector(3);
    this.#monomials = space.vector(basis.size);
    this.#coefficients = space.vector(columns);

    const pairs = basis.pairs.map((list) => space.table(list));
    const derivatives = basis.pairCounts.flatMap((counts) => counts.flatMap((count, d) => [pairs[d], count]));
    const scratch = (doubles: number): number => space.vector(doubles).byteOffset;
    // The kernel works on four rows at a time, so it may read three beyond the last.
    const matrixSize = (maxRows + 3) * columns;
    const fields: Record<(typeof FIT_FIELDS)[number], number> = {
      polynomials: 0,
      rowCount: 0,
      functionalCount: 0,
      state: UNFACTORED,
      panelCount: 0,
      basisSize: basis.size,
      width: 8 * width,
      recipe: space.table(basis.recipe),
      derivatives: space.table(derivatives),
      degrees: this.#degrees.byteOffset,
      rows: this.#rows.byteOffset,
      terms: this.#terms.byteOffset,
      functionals: this.#functionals.byteOffset,
      weights: this.weights.byteOffset,
      defects: this.defects.byteOffset,
      monomials: this.#monomials.byteOffset,
      matrix: scratch(matrixSize),
      panels: scratch(3 * maxRows + 3),
      factor: scratch(columns * columns),
      norms: scratch(columns),
      defect: scratch(LANES * columns),
      step: scratch(LANES * columns),
      image: scratch(LANES * PANEL),
      lanes: scratch(LANES),
      transposed: scratch(matrixSize),
      block: scratch(width * width),
    };
    this.#record = space.integers(FIT_FIELDS.length);
    this.#record.set(FIT_FIELDS.map((name) => fields[name]));
  }

  /** Starts a fit with no rows. */
  begin(polynomials: number): void {
    this.#record[POLYNOMIALS] = polynomials;
    this.#record[STATE] = UNFACTORED;
    this.#seriesStart = this.#rowCount = this.#termCount = this.#functionalCount = 0;
    for (let polynomial = 0; polynomial < polynomials; polynomial++) this.#degrees[polynomial] = this.degree;
  }

  /** Gives one polynomial a lower degree. */
  limitDegree(polynomial: number, degree: number): void {
    this.#degrees[polynomial] = Math.min(this.#degrees[polynomial], degree);
  }

  /** Sets the point of the rows, functionals and evaluations that follow. */
  moveTo(x: number, y: number, z: number): void {
    const point = this.#point;
    point[0] = x;
    point[1] = y;
    point[2] = z;
    this.#monomialsAreCurrent = false;
  }

  /**
   * Starts a row that involves only the polynomials `first` to `last`, and returns its number. The row and its datum
   * are multiplied by `factor`. Rows with the same polynomials are fastest side by side.
   */
  beginRow(first: number, last: number, factor: number): number {
    const row = this.#rowCount++;
    const rows = this.#rows;
    const words = this.#rowWords;
    const point = this.#point;
    rows[ROW_DOUBLES * row] = point[0];
    rows[ROW_DOUBLES * row + 1] = point[1];
    rows[ROW_DOUBLES * row + 2] = point[2];
    rows[ROW_DOUBLES * row + 3] = factor;
    words[ROW_WORDS * row + FIRST_POLYNOMIAL] = first;
    words[ROW_WORDS * row + LAST_POLYNOMIAL] = last;
    words[ROW_WORDS * row + TERM_COUNT] = 0;
    words[ROW_WORDS * row + STARTS_SERIES] = Number(row === this.#seriesStart);
    return row;
  }

  /** Says that the rows from here on are of a new kind. A series that weighs two polynomials in one ratio costs less. */
  beginSeries(): void {
    this.#seriesStart = this.#rowCount;
  }

  /** Adds a multiple of a derivative, numbered as in `DERIVATIVES`, to the row last begun. */
  add(polynomial: number, derivative: number, coefficient: number): void {
    const term = this.#termCount++;
    const words = this.#termWords;
    words[4 * term] = polynomial;
    words[4 * term + 1] = derivative;
    this.#terms[2 * term + 1] = coefficient;
    this.#countTerms(1);
  }

  /** Adds factor·Σ numbers[start + d]·(derivative d), over from ≤ d < to, to the row last begun. */
  addSum(polynomial: number, numbers: Float64Array, start: number, from: number, to: number, factor: number): void {
    const words = this.#termWords;
    const terms = this.#terms;
    const first = this.#termCount;
    let term = first;
    for (let derivative = from; derivative < to; derivative++) {
      const coefficient = numbers[start + derivative];
      if (coefficient === 0) continue;
      words[4 * term] = polynomial;
      words[4 * term + 1] = derivative;
      terms[2 * term + 1] = factor * coefficient;
      term++;
    }
    this.#termCount = term;
    this.#countTerms(term - first);
  }

  /** Gives the row last begun some more terms. */
  #countTerms(added: number): void {
    this.#rowWords[ROW_WORDS * (this.#rowCount - 1) + TERM_COUNT] += added;
  }

  /** Asks the next `solve` for the weights of a derivative, and returns the functional's number, which is below 16. */
  addFunctional(polynomial: number, derivative: number): number {
    const functional = this.#functionalCount++;
    for (let axis = 0; axis < 3; axis++) this.#functionals[4 * functional + axis] = this.#point[axis];
    this.#functionalWords[8 * functional + 6] = polynomial;
    this.#functionalWords[8 * functional + 7] = derivative;
    return functional;
  }

  /** Finds the `weights` and `defects` of the functionals added since the last call. No row may follow. */
  solve(): void {
    this.#record[ROWS] = this.#rowCount;
    this.#record[FUNCTIONALS] = this.#functionalCount;
    this.#functionalCount = 0;
    this.#monomialsAreCurrent = false;
    this.#kernels.solve(this.#record.byteOffset);
  }

  /** Like `solve`, but perhaps on another thread. Leave the fit alone until the function returned has returned. */
  startSolving(): () => void {
    return this.#workspace.start(() => this.solve());
  }

  weightsStart(functional: number): number {
    const lane = functional % LANES;
    return (functional - lane) * this.#rowCount + lane;
  }

  /** A copy of one functional's `weights`, by row. */
  weightsOf(functional: number): number[] {
    const start = this.weightsStart(functional);
    const weights: number[] = [];
    for (let row = 0; row < this.#rowCount; row++) weights.push(this.weights[start + LANES * row]);
    return weights;
  }

  /** The least-squares polynomials for the rows' data. Only what the rows determine is meaningful. */
  polynomials(data: ArrayLike<number>): Float64Array[] {
    this.weights.fill(0, 0, LANES * this.#rowCount);
    for (let row = 0; row < this.#rowCount; row++) this.weights[LANES * row] = -data[row];
    this.#record[ROWS] = this.#rowCount;
    this.#monomialsAreCurrent = false;
    this.#kernels.fitData(this.#record.byteOffset, this.#coefficients.byteOffset);
    const width = this.#coefficients.length / this.maxPolynomials;
    return Array.from({ length: this.#record[POLYNOMIALS] }, (_, index) =>
      this.#coefficients.slice(index * width, index * width + this.#basis.size),
    );
  }

  /** A derivative of one of the `polynomials`, from this or an earlier fit, at the current point. */
  evaluate(polynomial: Float64Array, derivative: number): number {
    if (!this.#monomialsAreCurrent) this.#kernels.moveTo(this.#record.byteOffset, this.#point.byteOffset);
    this.#monomialsAreCurrent = true;
    const pairs = this.#basis.pairs[derivative];
    const monomials = this.#monomials;
    let sum = 0;
    for (let k = pairs.length - 2; k >= 0; k -= 2) sum += polynomial[pairs[k] >> 3] * monomials[pairs[k + 1] >> 3];
    return sum;
  }
}
