import type { Box, Dimension, Region, Shape } from "@jumpgrid/core";
import { createCutter } from "./cutter.js";

export interface Measures {
  /** A length in 1D, and an area in 2D. */
  readonly volume: number;
  /** A number of ends in 1D, and a length in 2D. */
  readonly area: number;
}

/** The volume of a shape within a box, and the area of its surface there. What lies on the box's sides has no area. */
export function measureShape(shape: Shape, box: Box): Measures {
  const regions = [{ name: "shape" } as Region];
  const cell = createCutter({ dimension: box.length as Dimension, box, regions, domain: shape }).cut(box);
  return {
    volume: cell.pieces.reduce((sum, piece) => sum + piece.volume, 0),
    area: cell.walls(0).reduce((sum, { rule }) => rule.weights.reduce((total, weight) => total + weight, sum), 0),
  };
}
