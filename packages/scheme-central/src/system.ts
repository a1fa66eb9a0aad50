import { type LinearOperator, type LinearSolver, type LinearSystem, plainSpace } from "@jumpgrid/core";
import type { PoissonSolver } from "@jumpgrid/fft";
import { gmres } from "@jumpgrid/krylov";
import { type BoxOperator, weigh } from "./box.js";
import { differenceMatrix, differenceOperator } from "./operator.js";

/** The system, with its exact inverse as the preconditioner. */
export function boxSystem(box: BoxOperator, poisson: PoissonSolver, rightSide: Float64Array): LinearSystem {
  const { size, values } = poisson;
  const hasHalvedRows = box.boundaries.some((boundary) => boundary.includes("neumann"));
  const preconditioner: LinearOperator = {
    size,
    apply(b, x) {
      if (hasHalvedRows) {
        values.set(b);
        weigh(box, values, -1);
      }
      poisson.apply(hasHalvedRows ? values : b, x);
      if (box.boundaries.includes("periodic")) clearCopies(box, x);
    },
  };
  const operator = differenceOperator(box);
  return { operator, rightSide, preconditioner, symmetric: box.reaction >= 0, matrix: () => differenceMatrix(box) };
}

/** Zeroes the periodic copies, which are not unknowns; the two weighings cancel elsewhere. */
function clearCopies(box: BoxOperator, x: Float64Array): void {
  weigh(box, x, 1);
  weigh(box, x, -1);
}

/** Solves a system whose preconditioner is its inverse by one application of that. */
export function solvedDirectly(own: LinearSystem): LinearSystem {
  const solver: LinearSolver = async (system, options = {}) => {
    const { operator, rightSide } = system;
    if (operator !== own.operator) return gmres(system, options);
    await options.monitor?.("solving by transforms", 0);
    const x = options.x ?? new Float64Array(operator.size);
    own.preconditioner!.apply(rightSide, x);
    return {
      x,
      iterations: 1,
      // No stopping rule needs it, and it costs more than the solve.
      get residual() {
        const r = new Float64Array(operator.size);
        operator.apply(x, r);
        plainSpace.combine(1, rightSide, -1, r);
        return Math.sqrt(plainSpace.dot(r, r) / (plainSpace.dot(rightSide, rightSide) || 1));
      },
    };
  };
  return { ...own, solver };
}
