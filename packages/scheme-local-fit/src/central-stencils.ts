import type { Grid } from "@jumpgrid/core";
import type { StencilTerm, Workspace } from "@jumpgrid/kernels";
import { lineStencils } from "@jumpgrid/linalg";
import type { Unknowns } from "@jumpgrid/space";
import type { Coefficients, Term } from "./coefficients.js";

/** The rows of one part (real or imaginary) at the central nodes; offsets may reach into the other part. */
export interface CentralStencil {
  readonly terms: readonly StencilTerm[];
  readonly rowSums?: Float64Array;
}

export function centralStencils(
  { layout: { grid }, size }: Unknowns,
  order: number,
  [real, imaginary]: readonly Coefficients[],
  workspace: Workspace,
): CentralStencil[] {
  const own = real.terms.map((term) => stencilOf(grid, order, term));
  if (!imaginary) return [{ terms: own, rowSums: real.reaction }];

  // (L + i·K)(u + i·v) = (L·u − K·v) + i·(L·v + K·u)
  return [-1, 1].map((sign) => {
    const shift = -sign * size;
    const terms = imaginary.terms.map((term): StencilTerm => {
      const { offsets, weights, coefficient } = stencilOf(grid, order, term);
      const centre = -weights.reduce((sum, weight) => sum + weight);
      return {
        offsets: [0, ...offsets].map((offset) => offset + shift),
        weights: [centre, ...weights].map((weight) => sign * weight),
        coefficient,
      };
    });
    if (!imaginary.reaction) return { terms: [...own, ...terms], rowSums: real.reaction };
    const rowSums = workspace.vector(size);
    if (real.reaction) rowSums.set(real.reaction);
    workspace.combine(sign, imaginary.reaction, 1, rowSums);
    return {
      terms: [...own, ...terms, { offsets: [shift], weights: [sign], coefficient: imaginary.reaction }],
      rowSums,
    };
  });
}

function stencilOf({ strides, spacing }: Grid, order: number, { derivatives, factor, values }: Term): StencilTerm {
  const offsets: number[] = [];
  const weights: number[] = [];
  const addLine = (stride: number, derivative: number, scale: number): void => {
    lineStencils(order + 1, derivative)[order / 2].weights.forEach((weight, k) => {
      if (k === order / 2) return;
      offsets.push((k - order / 2) * stride);
      weights.push(factor * scale * weight);
    });
  };
  for (const [a, b] of derivatives) {
    if (b === undefined) addLine(strides[a], 1, 1 / spacing[a]);
    else if (a === b) addLine(strides[a], 2, 1 / spacing[a] ** 2);
    // 4·∂ₐ∂ᵦ = (∂ₐ + ∂ᵦ)² − (∂ₐ − ∂ᵦ)², along the two diagonals.
    else for (const sign of [1, -1]) addLine(strides[a] + sign * strides[b], 2, sign / (4 * spacing[a] * spacing[b]));
  }
  return { offsets, weights, coefficient: values };
}
