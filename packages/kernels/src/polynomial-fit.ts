import fitBytes from "./generated/fit.js";
import { DERIVATIVES, monomialBasis } from "./monomial-basis.js";
import { Workspace } from "./workspace.js";

interface FitExports {
  run(commands: number, count: number, values: number, recipe: number, basisSize: number): void;
  clear(start: number, bytes: number): void;
  addGram(gram: number, a: number, stride: number, rows: number, from: number, to: number): void;
  cholesky(gram: number, stride: number, size: number, ridge: number): void;
  householder(...args: [number, number, number, number, number, number, number]): void;
  solve(factor: number, stride: number, size: number, x: number): void;
  project(a: number, stride: number, rows: number, ranges: number, z: number, weights: number, defect: number): void;
  addDescent(a: number, stride: number, rows: number, ranges: number, c: number, data: number, out: number): void;
}

const [MOVE, CLEAR, SCATTER] = [0, 1, 2];
const QUEUE = 256;
const RIDGE = 4e-15;
const DEPENDENT_COLUMN = 1e-11;
const REFINEMENTS = 5;
const ROUNDING_DEFECT = 1e-12;
/** Rows of one Gram update, few enough to stay in the first-level cache. */
const PANEL = 64;

/**
 * Least squares for several polynomials at once. A row is a sum of their derivatives at points. The result is not
 * their coefficients but, for any such sum e, the weights w = A·(AᵀA)⁻¹·e that give its value from the rows' data.
 * Those exist even where A lacks rank, as long as the rows determine e.
 */
export class PolynomialFit {
  /** After `solve`, one weight for each row. */
  readonly weights: Float64Array;
  readonly #kernels: FitExports;
  readonly #workspace: Workspace;
  readonly #count: number;
  /** Bytes of one polynomial in a row. */
  readonly #width: number;
  readonly #recipe: number;
  /** For each derivative, pairs of byte offsets: a basis function, and the function that is its derivative. */
  readonly #pairs: Int32Array[] = [];
  readonly #pairAddresses: number[] = [];
  /** For each degree and derivative, how many pairs it takes. */
  readonly #pairCounts: number[][];
  readonly #degrees: Int32Array;
  /** The queued commands of the `run` kernel, as integers and as doubles. */
  readonly #words: Int32Array;
  readonly #numbers: Float64Array;
  #queued = 0;
  readonly #monomials: Float64Array;
  readonly #monomialsAddress: number;
  readonly #matrix: Float64Array;
  readonly #ranges: Int32Array;
  readonly #factor: Float64Array;
  readonly #norms: Float64Array;
  readonly #functional: Float64Array;
  readonly #defect: Float64Array;
  readonly #step: Float64Array;
  readonly #matrixAddress: number;
  #transposed?: Float64Array;
  #orthogonal = false;
  #stride = 0;
  #rows = 0;
  #target = 0;

  constructor(
    dimension: number,
    degree: number,
    readonly maxPolynomials: number,
    readonly maxRows: number,
  ) {
    const { powers, lowered } = monomialBasis(dimension, degree);
    this.#count = powers.length;
    this.#width = 32 * Math.ceil(powers.length / 4);
    const columns = (maxPolynomials * this.#width) / 8;
    const space = (this.#workspace = new Workspace(2 ** 16 + 8 * (columns + 4) * (2 * maxRows + columns + 64)));
    this.#kernels = space.link<FitExports>(fitBytes);

    const recipe = space.integers(4 * powers.length);
    const factors = new Float64Array(recipe.buffer, recipe.byteOffset, 2 * powers.length);
    for (let k = 1; k < powers.length; k++) {
      const axis = powers[k].findIndex((power) => power > 0);
      recipe.set([8 * lowered(powers[k], DERIVATIVES[1 + axis]), 8 * axis], 4 * k);
      factors[2 * k + 1] = 1 / powers[k][axis];
    }
    this.#recipe = recipe.byteOffset;
    for (const derivative of DERIVATIVES) {
      const pairs = powers.map((power, k) => [8 * k, 8 * lowered(power, derivative)]).filter(([, from]) => from >= 0);
      const stored = space.integers(2 * pairs.length);
      stored.set(pairs.flat());
      this.#pairs.push(stored);
      this.#pairAddresses.push(stored.byteOffset);
    }

    const degreeAt = (offset: number): number => powers[offset / 8].reduce((sum, power) => sum + power);
    this.#pairCounts = Array.from({ length: degree + 1 }, (_, limit) =>
      this.#pairs.map((pairs) => pairs.filter((offset, k) => k % 2 === 0 && degreeAt(offset) <= limit).length),
    );
    this.#degrees = new Int32Array(maxPolynomials);

    this.#numbers = space.vector(5 * QUEUE);
    this.#words = new Int32Array(this.#numbers.buffer, this.#numbers.byteOffset, 10 * QUEUE);
    this.#monomials = space.vector(powers.length);
    this.#monomialsAddress = this.#monomials.byteOffset;
    this.#matrix = space.vector(maxRows * columns);
    this.#matrixAddress = this.#matrix.byteOffset;
    this.#ranges = space.integers(2 * maxRows);
    this.#factor = space.vector(columns * columns);
    this.weights = space.vector(maxRows);
    [this.#norms, this.#functional, this.#defect, this.#step] = [0, 1, 2, 3].map(() => space.vector(columns));
  }

  /** Starts a fit with no rows. */
  begin(polynomials: number): void {
    this.#stride = polynomials * this.#width;
    this.#rows = 0;
    this.#degrees.fill(this.#pairCounts.length - 1);
  }

  /** Gives one polynomial a lower degree, before any row is added. */
  limitDegree(polynomial: number, degree: number): void {
    this.#degrees[polynomial] = Math.min(this.#degrees[polynomial], degree);
  }

  /** Sets the point at which `add` takes derivatives. */
  moveTo(x: number, y: number, z: number): void {
    const at = 5 * this.#queue(MOVE, 0, 0, 0);
    this.#numbers[at + 2] = x;
    this.#numbers[at + 3] = y;
    this.#numbers[at + 4] = z;
  }

  /** Starts a row that involves only the polynomials `first` to `last`. Like rows are fastest side by side. */
  beginRow(first: number, last: number): void {
    const row = this.#rows++;
    this.#ranges[2 * row] = first * this.#width;
    this.#ranges[2 * row + 1] = (last + 1) * this.#width;
    this.#target = this.#matrixAddress + row * this.#stride;
    this.#queue(CLEAR, this.#target + first * this.#width, (last + 1 - first) * this.#width, 0);
  }

  /** Starts the sum whose weights `solve` finds. */
  beginFunctional(): void {
    this.#target = this.#functional.byteOffset;
    this.#queue(CLEAR, this.#target, this.#stride, 0);
  }

  /** Adds a multiple of a derivative, numbered as in `DERIVATIVES`, to the row or functional last begun. */
  add(polynomial: number, derivative: number, coefficient: number): void {
    if (coefficient === 0) return;
    const start = this.#target + polynomial * this.#width;
    const count = this.#pairCounts[this.#degrees[polynomial]][derivative];
    this.#numbers[5 * this.#queue(SCATTER, start, this.#pairAddresses[derivative], count) + 2] = coefficient;
  }

  /** Factors the normal equations, once all rows are in. */
  factor(): void {
    this.#flush();
    const [ranges, stride, size, gram] = [this.#ranges, this.#stride, this.#stride / 8, this.#factor.byteOffset];
    this.#kernels.clear(gram, size * stride);
    for (let first = 0, end = 0; first < this.#rows; first = end) {
      const [from, to] = [ranges[2 * first], ranges[2 * first + 1]];
      const limit = Math.min(first + PANEL, this.#rows);
      while (end < limit && ranges[2 * end] === from && ranges[2 * end + 1] === to) end++;
      this.#kernels.addGram(gram, this.#matrixAddress + first * stride, stride, end - first, from, to);
    }
    for (let j = 0; j < size; j++) this.#norms[j] = Math.sqrt(this.#factor[j * size + j]);
    this.#kernels.cholesky(gram, stride, size, RIDGE);
    this.#orthogonal = false;
  }

  /**
   * Finds the functional's `weights`, and returns their defect ‖e − Aᵀw‖/‖e‖ with the columns of A scaled to norm 1.
   * It is at rounding level exactly when the rows determine the functional.
   */
  solve(): number {
    this.#flush();
    const defect = this.#refine();
    if (defect <= 10 * ROUNDING_DEFECT || this.#orthogonal) return defect;
    this.#factorOrthogonally();
    return this.#refine();
  }

  /** The least-squares polynomials for the rows' right sides. Only what the rows determine is meaningful. */
  polynomials(data: ArrayLike<number>): Float64Array[] {
    const [stride, size, coefficients, step] = [this.#stride, this.#stride / 8, this.#defect, this.#step];
    for (let row = 0; row < this.#rows; row++) this.weights[row] = data[row];
    coefficients.fill(0, 0, size);
    for (let pass = 0; pass < 2; pass++) {
      step.fill(0, 0, size);
      const [ranges, from, to] = [this.#ranges.byteOffset, coefficients.byteOffset, step.byteOffset];
      this.#kernels.addDescent(this.#matrixAddress, stride, this.#rows, ranges, from, this.weights.byteOffset, to);
      this.#kernels.solve(this.#factor.byteOffset, stride, size, to);
      for (let j = 0; j < size; j++) coefficients[j] += step[j];
    }
    const starts = Array.from({ length: stride / this.#width }, (_, index) => (index * this.#width) / 8);
    return starts.map((start) => coefficients.slice(start, start + this.#count));
  }

  /** A derivative of one of the `polynomials`, from this or an earlier fit, at the current point. */
  evaluate(polynomial: Float64Array, derivative: number): number {
    this.#flush();
    const pairs = this.#pairs[derivative];
    let sum = 0;
    for (let k = pairs.length - 2; k >= 0; k -= 2)
      sum += polynomial[pairs[k] >> 3] * this.#monomials[pairs[k + 1] >> 3];
    return sum;
  }

  /** Returns the command's place in the queue. */
  #queue(kind: number, first: number, second: number, third: number): number {
    if (this.#queued === QUEUE) this.#flush();
    const at = 10 * this.#queued;
    this.#words[at] = kind;
    this.#words[at + 1] = first;
    this.#words[at + 2] = second;
    this.#words[at + 3] = third;
    return this.#queued++;
  }

  #flush(): void {
    if (this.#queued === 0) return;
    this.#kernels.run(this.#numbers.byteOffset, this.#queued, this.#monomialsAddress, this.#recipe, this.#count);
    this.#queued = 0;
  }

  #refine(): number {
    const [stride, size, defect, step] = [this.#stride, this.#stride / 8, this.#defect, this.#step];
    for (let j = 0; j < size; j++) {
      // A column of zeros that the functional needs cannot be scaled, and cannot be determined.
      if (this.#norms[j] === 0 && this.#functional[j] !== 0) return Infinity;
      defect[j] = this.#functional[j];
    }
    this.weights.fill(0, 0, this.#rows);
    const initial = this.#defectNorm();
    let relative = 1;
    for (let pass = 0; pass < REFINEMENTS && relative > ROUNDING_DEFECT; pass++) {
      for (let j = 0; j < size; j++) step[j] = defect[j];
      this.#kernels.solve(this.#factor.byteOffset, stride, size, step.byteOffset);
      const [ranges, weights] = [this.#ranges.byteOffset, this.weights.byteOffset];
      this.#kernels.project(
        this.#matrixAddress,
        stride,
        this.#rows,
        ranges,
        step.byteOffset,
        weights,
        defect.byteOffset,
      );
      const previous = relative;
      relative = this.#defectNorm() / initial;
      if (relative > previous / 4) break;
    }
    return relative;
  }

  #defectNorm(): number {
    let sum = 0;
    for (let j = 0; j < this.#stride / 8; j++) if (this.#norms[j] > 0) sum += (this.#defect[j] / this.#norms[j]) ** 2;
    return Math.sqrt(sum);
  }

  #factorOrthogonally(): void {
    const [rows, size] = [this.#rows, this.#stride / 8];
    const columns = (this.#transposed ??= this.#workspace.vector(this.#matrix.length)).fill(0, 0, rows * size);
    for (let row = 0; row < rows; row++) {
      for (let j = this.#ranges[2 * row] / 8; j < this.#ranges[2 * row + 1] / 8; j++) {
        columns[j * rows + row] = this.#matrix[row * size + j];
      }
    }
    const [factor, norms] = [this.#factor.byteOffset, this.#norms.byteOffset];
    this.#kernels.householder(factor, this.#stride, size, columns.byteOffset, 8 * rows, norms, DEPENDENT_COLUMN);
    this.#orthogonal = true;
  }
}
