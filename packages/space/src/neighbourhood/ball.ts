import type { Grid } from "@jumpgrid/core";

/** The nodes within some radius of the centre of a block of width^d nodes; nearest first. */
export interface Ball {
  /** A cell's width along each axis, in the units of `distances`. */
  readonly widths: readonly number[];
  readonly size: number;
  /** (i, j, k) of each node relative to the block's lowest corner, three entries a node. */
  readonly offsets: Int32Array;
  /** The block's centre relative to that corner. */
  readonly centre: readonly number[];
  readonly distances: Float64Array;
  /** For each node and axis, the position in the ball of the next node along that axis, or −1. */
  readonly next: Int32Array;
}

/**
 * The nodes within a radius of the centre of a block of `width` nodes along each axis.
 * @param widths of a cell along each axis, in the units of the radius
 */
export function createBall(
  { dimension }: Grid,
  width: number,
  radius: number,
  widths: readonly number[] = [1, 1, 1],
): Ball {
  const centre = [0, 1, 2].map((axis) => (axis < dimension ? (width - 1) / 2 : 0));
  const distance = (offset: number[]): number =>
    Math.hypot(...offset.map((along, axis) => (along - centre[axis]) * widths[axis]));
  let offsets: number[][] = [[]];
  for (let axis = 0; axis < 3; axis++) {
    const reach = axis < dimension ? Math.ceil(radius / widths[axis] + width) : 0;
    const steps = Array.from({ length: 2 * reach + 1 }, (_, step) => step - reach);
    offsets = offsets.flatMap((offset) => steps.map((step) => [...offset, step]));
  }
  offsets = offsets.filter((offset) => distance(offset) <= radius).sort((a, b) => distance(a) - distance(b));
  const positions = new Map(offsets.map((offset, position) => [offset.join(), position]));
  const next = offsets.flatMap((offset) =>
    offset.map((along, axis) => positions.get(offset.with(axis, along + 1).join()) ?? -1),
  );
  return {
    widths,
    size: offsets.length,
    offsets: Int32Array.from(offsets.flat()),
    centre,
    distances: Float64Array.from(offsets, distance),
    next: Int32Array.from(next),
  };
}
