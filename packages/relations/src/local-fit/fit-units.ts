import type { Grid } from "@jumpgrid/core";
import { NARROWEST_CELL, ROUNDNESS } from "./constants.js";

/** The width of a cell along each of three axes in the units of a fit: 1 along the widest. */
export function cellWidths({ spacing, dimension }: Grid): number[] {
  const widest = Math.max(...spacing.slice(0, dimension));
  // Rounding in the spacings must not move a node across the rim of a ball.
  const widthOf = (h: number): number => Number(Math.max((h / widest) ** ROUNDNESS, NARROWEST_CELL).toFixed(2));
  return spacing.map((h, axis) => (axis < dimension ? widthOf(h) : 1));
}

/** The length of a fit's unit along each axis. */
export function fitUnits(grid: Grid): number[] {
  return cellWidths(grid)
    .slice(0, grid.dimension)
    .map((width, axis) => grid.spacing[axis] / width);
}
