import type { Box, Dimension, Region, Shape } from "@jumpgrid/core";
import { BEYOND, type CutCell, type PieceFace } from "./api.js";
import { centreOf, longestAxis, withRange } from "./boxes.js";
import { createCutter } from "./cutter.js";

export interface Measures {
  /** A length in 1D, and an area in 2D. */
  readonly volume: number;
  /** A number of ends in 1D, and a length in 2D. */
  readonly area: number;
  /** A point of each part that could be measured only roughly, such as a kink within one level set. */
  readonly doubts: CutCell["doubts"];
}

/** A cell has a budget of its own, so one with doubts is halved. This bounds the cells. */
const MOST_CELLS = 32;

/** The volume of a shape within a box, and the area of its surface there. What lies on the box's sides has no area. */
export function measureShape(shape: Shape, box: Box): Measures {
  const regions = [{ name: "shape" } as Region];
  const cutter = createCutter({ dimension: box.length as Dimension, box, regions, domain: shape });
  const queue = [cutter.cut(box)];
  const cells: CutCell[] = [];
  for (const cell of queue) {
    if (cell.doubts.length === 0 || queue.length >= MOST_CELLS) {
      cells.push(cell);
      continue;
    }
    const axis = longestAxis(cell.box);
    const [low, high] = cell.box[axis];
    const middle = centreOf(cell.box)[axis];
    queue.push(cutter.cut(withRange(cell.box, axis, low, middle), cell));
    queue.push(cutter.cut(withRange(cell.box, axis, middle, high), cell));
  }
  const faces = cells.flatMap((cell) => cell.walls(0));
  for (const axis of box.keys()) {
    for (const lower of cells) {
      const uppers = cells.filter((upper) => upper.box[axis][0] === lower.box[axis][1]);
      faces.push(...uppers.flatMap((upper) => cutter.between(lower, upper, axis, 0)).filter(isBoundary));
    }
  }
  return {
    volume: cells.flatMap(({ pieces }) => pieces).reduce((sum, { volume }) => sum + volume, 0),
    area: faces.reduce((sum, { rule }) => rule.weights.reduce((total, weight) => total + weight, sum), 0),
    doubts: cells.flatMap(({ doubts }) => doubts),
  };
}

function isBoundary({ first, second }: PieceFace): boolean {
  return first === BEYOND || second === BEYOND;
}
