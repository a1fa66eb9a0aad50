import { type Grid, InputError } from "@jumpgrid/core";

/** How far from a node, in cells, the exact solution is tried again: unequal steps, so that no diagonal is followed. */
const STEPS = [0.0013, 0.0007, 0.0011];

type Evaluation = (x: number, y: number, z: number) => void;

/**
 * Evaluates something of an exact solution at a point, and returns false if it is singular there. A field throws where
 * it is not finite. If it does so all round the point as well, it is wrong and not singular, and the error stands.
 */
export function evaluateIfRegular(grid: Grid, evaluate: Evaluation, x: number, y: number, z: number): boolean {
  const fault = faultOf(evaluate, x, y, z);
  if (!fault) return true;
  for (let corner = 0; corner < 1 << grid.dimension; corner++) {
    const [dx, dy, dz] = STEPS.map((step, axis) =>
      axis < grid.dimension ? ((corner >> axis) & 1 ? step : -step) * grid.spacing[axis] : 0,
    );
    if (!faultOf(evaluate, x + dx, y + dy, z + dz)) return false;
  }
  throw fault;
}

function faultOf(evaluate: Evaluation, x: number, y: number, z: number): InputError | undefined {
  try {
    evaluate(x, y, z);
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
