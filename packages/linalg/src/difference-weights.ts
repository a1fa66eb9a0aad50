import { InputError } from "@jumpgrid/core";

/**
 * Weights w with Σ wⱼ·f(offsetsⱼ) = f⁽ᵈ⁾(0) for every polynomial f of degree below the number of offsets.
 * For a spacing h, divide them by hᵈ.
 */
export function differenceWeights(offsets: readonly number[], derivative: number): number[] {
  if (!Number.isInteger(derivative) || derivative < 0) {
    throw new InputError(`the derivative must be a whole number of at least 0, not ${derivative}`);
  }
  if (derivative >= offsets.length) {
    throw new InputError(`derivative ${derivative} needs at least ${derivative + 1} offsets, not ${offsets.length}`);
  }
  if (!offsets.every(Number.isFinite) || new Set(offsets).size < offsets.length) {
    throw new InputError(`offsets must be finite and distinct, not ${offsets.join(", ")}`);
  }
  // wⱼ is a derivative of the Lagrange polynomial Π (x − xₖ)/(xⱼ − xₖ), built by Leibniz's rule a factor at a time.
  // Dividing last keeps the arithmetic exact on small integer offsets.
  return offsets.map((own) => {
    const derivatives = new Float64Array(derivative + 1);
    derivatives[0] = 1;
    let denominator = 1;
    for (const other of offsets) {
      if (other === own) continue;
      for (let d = derivative; d > 0; d--) derivatives[d] = d * derivatives[d - 1] - other * derivatives[d];
      derivatives[0] *= -other;
      denominator *= own - other;
    }
    return derivatives[derivative] === 0 ? 0 : derivatives[derivative] / denominator;
  });
}

/** A difference formula on the nodes first, first + 1, … relative to the node it serves. */
export interface LineStencil {
  readonly first: number;
  readonly weights: readonly number[];
}

/** Formulas for a derivative on `points` nodes in a row, by the number of them that lie before the node served. */
export function lineStencils(points: number, derivative: number): LineStencil[] {
  return Array.from({ length: points }, (_, behind) => {
    const offsets = Array.from({ length: points }, (_, index) => index - behind);
    return { first: -behind, weights: differenceWeights(offsets, derivative) };
  });
}
