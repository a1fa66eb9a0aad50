import { differenceWeights } from "@jumpgrid/linalg";

/**
 * A central difference in units of the spacing: Σ weights[k − 1]·((u₊ₖ − u₀) ± (u₋ₖ − u₀)), with the upper sign for an
 * even derivative.
 */
export interface Stencil {
  readonly derivative: number;
  readonly weights: readonly number[];
}

/** The difference on 2·halfWidth + 1 nodes that is exact for polynomials, (4). */
export function centralStencil(derivative: number, halfWidth: number): Stencil {
  const offsets = Array.from({ length: 2 * halfWidth + 1 }, (_, j) => j - halfWidth);
  return { derivative, weights: differenceWeights(offsets, derivative).slice(halfWidth + 1) };
}

/** The first or second derivative of the regularised Shannon kernel sin(πx)/(πx)·exp(−x²/2r²), (62)-(64). */
export function shannonStencil(derivative: number, halfWidth: number, r: number): Stencil {
  const weights = Array.from({ length: halfWidth }, (_, index) => {
    const k = index + 1;
    const envelope = (-1) ** index * Math.exp(-((k / r) ** 2) / 2);
    return envelope * (derivative === 1 ? 1 / k : 2 / k ** 2 + 2 / r ** 2);
  });
  return { derivative, weights };
}
