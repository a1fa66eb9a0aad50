import type { Grid } from "@jumpgrid/core";

export interface ToleranceRule {
  /** The algebraic error allowed, as a share of cells^−order. Default 0.01. */
  readonly share?: number;
  /** The tightest tolerance, which rounding must let a solver reach. Default 1e-12. */
  readonly tightest?: number;
  /** The loosest tolerance, for coarse grids. Default 1e-8. */
  readonly loosest?: number;
}

/**
 * A linear tolerance that keeps the algebraic error below the discretisation error. No wave that fills the box has a
 * relative error much below cells^−order, for the most cells along any axis.
 */
export function linearTolerance(
  { cells }: Grid,
  order: number,
  { share = 0.01, tightest = 1e-12, loosest = 1e-8 }: ToleranceRule = {},
): number {
  return Math.min(Math.max(share * Math.max(...cells) ** -order, tightest), loosest);
}
