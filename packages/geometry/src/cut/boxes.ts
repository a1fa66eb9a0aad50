import type { Box, Triple } from "@jumpgrid/core";

export function centreOf(box: Box): Triple {
  const middle = (axis: number): number => (axis < box.length ? (box[axis][0] + box[axis][1]) / 2 : 0);
  return [middle(0), middle(1), middle(2)];
}

export function longestAxis(box: Box): number {
  let best = 0;
  for (let axis = 1; axis < box.length; axis++) {
    if (box[axis][1] - box[axis][0] > box[best][1] - box[best][0]) best = axis;
  }
  return best;
}

/** The length of the longest side. */
export function widthOf(box: Box): number {
  const [low, high] = box[longestAxis(box)];
  return high - low;
}

export function volumeOf(box: Box): number {
  let volume = 1;
  for (const range of box) volume *= range[1] - range[0];
  return volume;
}

export function withRange(box: Box, axis: number, low: number, high: number): Box {
  const changed = box.slice();
  changed[axis] = [low, high];
  return changed;
}

export function grown(box: Box, margin: number): Box {
  return box.map((range) => [range[0] - margin, range[1] + margin]);
}

/** The common part of two boxes. Where they have none, its range runs backwards. */
export function overlap(a: Box, b: Box): Box {
  return a.map((range, axis) => [Math.max(range[0], b[axis][0]), Math.min(range[1], b[axis][1])]);
}

export function holds(outer: Box, inner: Box): boolean {
  return outer.every((range, axis) => range[0] <= inner[axis][0] && inner[axis][1] <= range[1]);
}

export function boundsOf(points: readonly Triple[], dimension: number): Box {
  const box: [number, number][] = [];
  for (let axis = 0; axis < dimension; axis++) {
    let low = Infinity;
    let high = -Infinity;
    for (const point of points) {
      if (point[axis] < low) low = point[axis];
      if (point[axis] > high) high = point[axis];
    }
    box.push([low, high]);
  }
  return box;
}

/** The distance from a point to the nearest point of a box. */
export function gapTo(box: Box, point: ArrayLike<number>): number {
  let square = 0;
  for (let axis = 0; axis < box.length; axis++) {
    square += Math.max(box[axis][0] - point[axis], point[axis] - box[axis][1], 0) ** 2;
  }
  return Math.sqrt(square);
}
