import type { Grid, Problem } from "@jumpgrid/core";
import type { AxisBoundary } from "@jumpgrid/fft";
import { differenceWeights } from "@jumpgrid/linalg";
import type { Face } from "./faces.js";

/** The operator −Δₕ + σ, which is the problem's divided by its diffusion. */
export interface BoxOperator {
  readonly grid: Grid;
  readonly order: number;
  readonly reaction: number;
  /** One for each axis of the problem. */
  readonly boundaries: readonly AxisBoundary[];
}

export function boxOperator(problem: Problem, grid: Grid, order: number, faces: readonly Face[]): BoxOperator {
  const { diffusion, reaction } = problem.regions[0].material;
  const boundaries = problem.box.map((_, axis) => {
    const types = new Set(faces.filter((face) => face.axis === axis).map(({ type }) => type));
    return ([...types].join("-") || "periodic") as AxisBoundary;
  });
  return { grid, order, reaction: reaction.constant! / diffusion.constant!, boundaries };
}

/** Weights on unit steps for a derivative at 0, from `count` consecutive nodes that begin at `first`. */
export function stencil(first: number, count: number, derivative: number): number[] {
  return differenceWeights(
    Array.from({ length: count }, (_, n) => first + n),
    derivative,
  );
}

/**
 * The share of a cell that the node at one end of an axis has: 0 if it is not an unknown, and ½ on a Neumann face.
 * Rows weighted by these shares make a symmetric matrix.
 */
export function endShare(boundary: AxisBoundary, high: boolean): number {
  if (boundary === "periodic") return high ? 0 : 1;
  return (high ? boundary.endsWith("neumann") : boundary.startsWith("neumann")) ? 0.5 : 0;
}

/** Multiplies each node's value by its share to the power ±1, and clears the nodes that are not unknowns. */
export function weigh({ grid, boundaries }: BoxOperator, values: Float64Array, power: 1 | -1): void {
  boundaries.forEach((boundary, axis) => {
    const [stride, far] = [grid.strides[axis], grid.cells[axis] * grid.strides[axis]];
    for (const start of [0, far]) {
      const share = endShare(boundary, start > 0);
      const factor = share ** power;
      for (let slab = start; slab < grid.size; slab += far + stride) {
        for (let node = slab; node < slab + stride; node++) values[node] = share === 0 ? 0 : factor * values[node];
      }
    }
  });
}

export function copyPeriodicNodes({ grid, boundaries }: BoxOperator, values: Float64Array): void {
  boundaries.forEach((boundary, axis) => {
    if (boundary !== "periodic") return;
    const [stride, far] = [grid.strides[axis], grid.cells[axis] * grid.strides[axis]];
    for (let slab = 0; slab < grid.size; slab += far + stride) values.copyWithin(slab + far, slab, slab + stride);
  });
}

export function countUnknowns({ grid, boundaries }: BoxOperator): number {
  const ends = (boundary: AxisBoundary): number =>
    Math.ceil(endShare(boundary, false)) + Math.ceil(endShare(boundary, true));
  return boundaries.reduce((count, boundary, axis) => count * (grid.cells[axis] - 1 + ends(boundary)), 1);
}
