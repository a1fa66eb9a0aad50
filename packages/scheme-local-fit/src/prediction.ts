import type { FitFormula } from "@jumpgrid/relations";

/**
 * The equation Σ weights[k]·(u[node] − u[nodes[k]]) + rowSum·u[node] = constant, which says that a node's value is
 * what a fit without that value predicts. Its diagonal, 1 − Hᵢᵢ for the hat matrix H, is the sum of the other
 * weights, and so is formed without cancellation.
 */
export class Prediction {
  readonly weights: number[] = [];
  nodes: readonly number[] = [];
  node = 0;
  count = 0;
  rowSum = 0;
  constant = 0;
  diagonal = 0;
  /** Σ|weights|/diagonal; 1 for a monotone row. */
  gain = 0;
  #own = 0;

  /** Takes the formula for the node's value from a fit that includes it. */
  set(node: number, { count, nodes, weights, constant, constantOfOne }: FitFormula): this {
    for (let k = 0; k < count; k++) this.weights[k] = weights[k];
    this.node = node;
    this.nodes = nodes;
    this.count = count;
    this.rowSum = constantOfOne;
    this.constant = constant;
    this.#own = nodes.indexOf(node);
    this.#dropOwnWeight();
    return this;
  }

  /** Replaces another node's value by its prediction from the same fit. */
  eliminate(other: Prediction): void {
    const { weights, count } = this;
    const factor = weights[other.#own] / other.diagonal;
    for (let k = 0; k < count; k++) weights[k] += factor * other.weights[k];
    weights[other.#own] = 0;
    this.rowSum += factor * other.rowSum;
    this.constant += factor * other.constant;
    this.#dropOwnWeight();
  }

  #dropOwnWeight(): void {
    const { weights, count } = this;
    weights[this.#own] = 0;
    let [sum, magnitude] = [this.rowSum, 0];
    for (let k = 0; k < count; k++) {
      sum += weights[k];
      magnitude += Math.abs(weights[k]);
    }
    this.diagonal = sum;
    this.gain = magnitude / sum;
  }
}
