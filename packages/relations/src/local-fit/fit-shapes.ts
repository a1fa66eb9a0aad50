import type { Dimension, Grid } from "@jumpgrid/core";
import { type FitSize, widenThenLower } from "../least-squares/fallbacks.js";
import { EXTRA_RADIUS } from "./constants.js";
import { cellWidths } from "./fit-units.js";

/** The ball and degree of a local fit. The radius is in the fit's units, which are cells unless those are stretched. */
export interface FitShape extends FitSize {
  /** Nodes along each side of the block that the fit is centred on. */
  readonly width: number;
}

/** The fits to try at a node for a scheme of some order, best first: the usual one, wider ones, lower degrees. */
export function fitShapes(dimension: number, order: number): FitShape[] {
  const degree = order + 1;
  return widenThenLower({ degree, radius: degree / 2 + EXTRA_RADIUS[dimension as Dimension], width: 1 });
}

/**
 * The cells along each axis that a node's fits can reach: the radius of the widest, and one more, since a fit may be
 * centred on a block of nodes and looks a little beyond its ball for thin parts.
 */
export function fitReach(grid: Grid, order: number): number[] {
  const radius = Math.max(...fitShapes(grid.dimension, order).map((shape) => shape.radius));
  return cellWidths(grid)
    .slice(0, grid.dimension)
    .map((width) => Math.ceil(radius / width) + 1);
}
