import type { Grid } from "@jumpgrid/core";
import { cellWidths } from "./fit-units.js";

export interface FitShape {
  readonly degree: number;
  /** In `fitUnits`, which are cells unless those are stretched. */
  readonly radius: number;
  /** Nodes along each side of the block that the fit is centred on. */
  readonly width: number;
  /** A row at distance d has weight (1 + d)^−falloff. */
  readonly falloff: number;
}

export const GENTLE_FALLOFF = 4;
/** High degrees have nodes to spare, and gain from favouring the nearest. */
export const STEEP_FALLOFF = 6;

/** The fits to try at a node for a scheme of some order, best first: the usual one, wider ones, lower degrees. */
export function fitShapes(dimension: number, order: number): FitShape[] {
  // A ball in three dimensions holds enough nodes at a smaller radius.
  const radius = (order + 1) / 2 + (dimension === 3 ? 1.1 : 1.6);
  const usual = { degree: order + 1, radius, width: 1, falloff: order > 4 ? STEEP_FALLOFF : GENTLE_FALLOFF };
  const wider = (extra: number, degree: number): FitShape => ({ ...usual, degree, radius: radius + extra });
  const lower = Array.from({ length: order }, (_, drop) => wider(1, order - drop));
  return [usual, wider(1, order + 1), wider(2, order + 1), ...lower];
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
