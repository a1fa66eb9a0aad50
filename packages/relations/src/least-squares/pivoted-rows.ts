import { taylorExponents } from "@jumpgrid/core";
import { DERIVATIVES } from "@jumpgrid/kernels/internal";
import type { PolynomialRows } from "./polynomial-rows.js";
import { type FitWeights, WeightedFit } from "./weighted-fit.js";

/**
 * An empty fit of polynomials of at most some degree, by a `WeightedFit`. It is slower than `kernelRows`, and serves a
 * method that sets its own threshold for the rank. Where the rows determine a functional, both give the same formula.
 */
export function pivotedRows(dimension: number, degree: number, rankTolerance: number): PolynomialRows {
  return new PivotedRows(dimension, degree, rankTolerance);
}

class PivotedRows implements PolynomialRows {
  /** The basis is the monomials of point/unit. With this many cells to the unit they are of like size over a fit. */
  readonly #unit: number;
  #polynomials: { firstColumn: number; exponents: readonly (readonly number[])[]; scale: number }[] = [];
  #fit!: WeightedFit;
  /** The row under way, and its weight. */
  #row = new Float64Array(0);
  #weight?: number;
  /** For each axis, the powers of the current point's coordinate. */
  #powers: number[][] = [];

  constructor(
    private readonly dimension: number,
    private readonly degree: number,
    private readonly rankTolerance: number,
  ) {
    this.#unit = Math.max(1, degree / 2);
  }

  begin(degrees: readonly number[], scales?: readonly number[]): void {
    let columns = 0;
    this.#polynomials = [];
    for (const [polynomial, degree] of degrees.entries()) {
      const exponents = taylorExponents(this.dimension, degree);
      this.#polynomials.push({ firstColumn: columns, exponents, scale: scales?.[polynomial] ?? 1 });
      columns += exponents.length;
    }
    this.#fit = new WeightedFit(columns, { rankTolerance: this.rankTolerance });
    this.#row = new Float64Array(columns);
    this.#weight = undefined;
  }

  moveTo(x: number, y: number, z: number): void {
    this.#powers = [x, y, z].map((along) => {
      const powers = [1];
      for (let power = 0; power < this.degree; power++) powers.push((powers[power] * along) / this.#unit);
      return powers;
    });
  }

  beginRow(_first: number, _last: number, weight: number): void {
    this.#endRow();
    this.#weight = weight;
  }

  add(polynomial: number, derivative: number, coefficient: number): void {
    if (coefficient === 0) return;
    const { firstColumn, exponents, scale } = this.#polynomials[polynomial];
    const times = DERIVATIVES[derivative];
    const xs = this.#differentiated(0, times[0]);
    const ys = this.#differentiated(1, times[1]);
    const zs = this.#differentiated(2, times[2]);
    const factor = coefficient / scale;
    for (let k = 0; k < exponents.length; k++) {
      const of = exponents[k];
      this.#row[firstColumn + k] += factor * xs[of[0]] * ys[of[1] ?? 0] * zs[of[2] ?? 0];
    }
  }

  weightsOf(polynomial: number, derivative: number): FitWeights {
    this.#endRow();
    this.add(polynomial, derivative, 1);
    return this.#fit.weightsOf(this.#row);
  }

  /** Hands the row under way, if any, to the fit, and clears it. */
  #endRow(): void {
    if (this.#weight !== undefined) this.#fit.addRow(this.#weight, this.#row);
    this.#weight = undefined;
    this.#row.fill(0);
  }

  #differentiated(axis: number, times: number): number[] {
    let powers = this.#powers[axis];
    for (let k = 0; k < times; k++) powers = powers.map((_, n, own) => (n === 0 ? 0 : (n * own[n - 1]) / this.#unit));
    return powers;
  }
}
