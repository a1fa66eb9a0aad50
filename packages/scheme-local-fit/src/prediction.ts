import type { FitFormula } from "@jumpgrid/relations";

/**
 * The equation Σ weights[k]·(u[own] − u[k]) + rowSum·u[own] = constant over a fit's values, which says that a node's
 * value is what a fit without that value predicts. Its diagonal, 1 − Hᵢᵢ for the hat matrix H, is the sum of the other
 * weights, and so is formed without cancellation.
 */
export class Prediction {
  weights = new Float64Array(0);
  /** What `constant` takes from each of the formula's equations; kept only on request. */
  dataWeights = new Float64Array(0);
  /** The source of the prediction. Only its lists of nodes and equations stay valid. */
  formula!: FitFormula;
  /** The index among the formula's values of the one predicted. */
  own = 0;
  rowSum = 0;
  constant = 0;
  constantOfSource = 0;
  diagonal = 0;
  /** Σ|weights|/diagonal; 1 for a monotone row. */
  amplification = 0;

  constructor(private readonly keepsData: boolean) {}

  /** Takes the formula for one part of a node's value from a fit that includes it. */
  set(node: number, part: number, formula: FitFormula): void {
    if (this.weights.length < formula.weights.length) {
      this.weights = new Float64Array(formula.weights.length);
      this.dataWeights = new Float64Array(formula.dataWeights.length);
    }
    const { weights, dataWeights } = this;
    for (let k = 0; k < formula.count; k++) weights[k] = formula.weights[k];
    if (this.keepsData) for (let k = 0; k < formula.dataCount; k++) dataWeights[k] = formula.dataWeights[k];
    this.formula = formula;
    this.rowSum = formula.constantOfOne;
    this.constant = formula.constant;
    this.constantOfSource = formula.constantOfSource;
    this.own = formula.nodes.indexOf(node) + part;
    this.measure();
  }

  /** Replaces another value by its prediction from the same fit. */
  eliminate(other: Prediction): void {
    const { weights, dataWeights, formula } = this;
    const factor = weights[other.own] / other.diagonal;
    const added = other.weights;
    const { count } = formula;
    for (let k = 0; k < count; k++) weights[k] += factor * added[k];
    if (this.keepsData) for (let k = 0; k < formula.dataCount; k++) dataWeights[k] += factor * other.dataWeights[k];
    weights[other.own] = 0;
    this.rowSum += factor * other.rowSum;
    this.constant += factor * other.constant;
    this.constantOfSource += factor * other.constantOfSource;
    weights[this.own] = 0;
  }

  /** Sets the diagonal and the amplification, which `eliminate` leaves out of date. */
  measure(): void {
    const { weights, formula } = this;
    weights[this.own] = 0;
    let sum = this.rowSum;
    let magnitude = 0;
    for (let k = 0; k < formula.count; k++) {
      sum += weights[k];
      magnitude += Math.abs(weights[k]);
    }
    this.diagonal = sum;
    this.amplification = magnitude / sum;
  }
}
