import { InputError } from "@jumpgrid/core";

/**
 * The p of the least-squares fit error ≈ C·cells⁻ᵖ in logarithms.
 * It is NaN if an error is zero or not finite, since no power law fits that.
 */
export function fittedOrder(cells: readonly number[], errors: readonly number[]): number {
  if (cells.length !== errors.length) {
    throw new InputError(`an order needs one error for each grid, not ${errors.length} for ${cells.length}`);
  }
  if (new Set(cells).size < 2 || !cells.every((count) => count > 0)) {
    throw new InputError(`an order needs at least two different positive cell counts, not [${cells.join(", ")}]`);
  }
  const xs = centredLogarithms(cells);
  const ys = centredLogarithms(errors);
  return -sum(xs.map((x, i) => x * ys[i])) / sum(xs.map((x) => x * x));
}

function centredLogarithms(values: readonly number[]): number[] {
  const logarithms = values.map(Math.log);
  const mean = sum(logarithms) / values.length;
  return logarithms.map((logarithm) => logarithm - mean);
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
