import { taylorExponents } from "@jumpgrid/core";
import { DERIVATIVES, PolynomialFit } from "@jumpgrid/kernels/internal";
import { type FitWeights, LARGEST_DEFECT, WeightedFit } from "./weighted-fit.js";

/**
 * A weighted fit of several polynomials at once, whose rows are sums of their derivatives at points. Coordinates should
 * be in cells from the fit's centre. Derivatives are numbered 0 for the value, 1 + axis for a slope, 4 + axis for a
 * second derivative, and 7, 8, 9 for ∂y∂z, ∂x∂z, ∂x∂y.
 */
export interface PolynomialRows {
  /**
   * Starts a fit with no rows, and one polynomial for each degree listed.
   * @param scales the size of each polynomial's rows, if those differ much: a rank is judged with them divided out
   */
  begin(degrees: readonly number[], scales?: readonly number[]): void;
  /** Sets the point of the rows and formulas that follow. */
  moveTo(x: number, y: number, z: number): void;
  /** Starts a row that involves only the polynomials `first` to `last`. Both its sides are multiplied by the weight. */
  beginRow(first: number, last: number, weight: number): void;
  /** Adds a multiple of a derivative to the row last begun. */
  add(polynomial: number, derivative: number, coefficient: number): void;
  /** The formula for a derivative at the current point. No row may follow. */
  weightsOf(polynomial: number, derivative: number): FitWeights;
}

/** How a fit is solved. Where the rows determine a functional, both ways give the same formula. */
export type PolynomialSolver =
  /** The SIMD kernel, which is much faster. It takes its memory once, so use it for one fit after another. */
  | { readonly mostPolynomials: number; readonly mostRows: number }
  /** A `WeightedFit`, for a method that sets its own threshold for the rank. */
  | { readonly rankTolerance: number };

/** An empty fit of polynomials of at most some degree. */
export function polynomialRows(dimension: number, degree: number, solver: PolynomialSolver): PolynomialRows {
  if ("rankTolerance" in solver) return new PivotedRows(dimension, degree, solver.rankTolerance);
  return new KernelRows(new PolynomialFit(dimension, degree, solver.mostPolynomials, solver.mostRows));
}

class KernelRows implements PolynomialRows {
  constructor(private readonly fit: PolynomialFit) {}

  /** The kernel needs no scales, since it judges each column against its own norm. */
  begin(degrees: readonly number[]): void {
    this.fit.begin(degrees.length);
    degrees.forEach((degree, polynomial) => this.fit.limitDegree(polynomial, degree));
  }

  moveTo(x: number, y: number, z: number): void {
    this.fit.moveTo(x, y, z);
  }

  beginRow(first: number, last: number, weight: number): void {
    this.fit.beginRow(first, last, weight);
  }

  add(polynomial: number, derivative: number, coefficient: number): void {
    this.fit.add(polynomial, derivative, coefficient);
  }

  weightsOf(polynomial: number, derivative: number): FitWeights {
    const { fit } = this;
    const functional = fit.addFunctional(polynomial, derivative);
    fit.solve();
    return { weights: fit.weightsOf(functional), isDetermined: fit.defects[functional] <= LARGEST_DEFECT };
  }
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
