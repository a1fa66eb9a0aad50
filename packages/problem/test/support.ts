import { InputError } from "@jumpgrid/core";
import type { BoundaryCondition, Problem } from "@jumpgrid/core";

export const square = [
  [-1, 1],
  [-1, 1],
];

/** The condition for the first region on a side of a 2D box, or on a circle about the origin. */
export function conditionAt(problem: Problem, side: number, x: number, y: number): BoundaryCondition {
  const [nx, ny] = [x, y].map((coordinate, axis) =>
    side > 3 ? coordinate / Math.hypot(x, y) : Number(axis === side >> 1) * (2 * (side & 1) - 1),
  );
  return problem.boundary(side, 0, x, y, 0, nx, ny, 0);
}

/** The `InputError` that an action throws. */
export function faultOf(action: () => unknown): InputError {
  try {
    action();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error("expected an InputError, but nothing was thrown");
}
