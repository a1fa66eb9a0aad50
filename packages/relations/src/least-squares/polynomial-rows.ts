import type { FitWeights } from "./weighted-fit.js";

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
