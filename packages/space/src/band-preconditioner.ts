import type { LinearOperator } from "@jumpgrid/core";
import type { Workspace } from "@jumpgrid/kernels";
import type { NetworkPreconditioner } from "./network/preconditioner.js";

/**
 * Changes x at the rows of the band, which are those beside an interface or a curved boundary, so that A·x = b holds
 * there or nearly. It may overwrite `work` at those rows.
 */
export type BandSolver = (b: Float64Array, x: Float64Array, work: Float64Array) => void;

export interface BandPreconditioning {
  /** Its diagonal is overwritten. */
  readonly network: NetworkPreconditioner;
  readonly solveBand: BandSolver;
  /** Jacobi's weight, about 1/2. It damps the short waves on which the operator and the network disagree. */
  readonly damping: number;
}

/**
 * An approximate inverse of an operator of high order: a Jacobi step, the band, a multigrid cycle of the network on
 * the true residual, and the band again. The rows must be scaled as the network's are.
 */
export function bandPreconditioner(
  workspace: Workspace,
  operator: LinearOperator,
  { network: { diagonal, inverse }, solveBand, damping }: BandPreconditioning,
): LinearOperator {
  // A real problem needs the diagonal no more, so the weights take its memory.
  const jacobi = operator.size === diagonal.length ? diagonal : workspace.vector(operator.size);
  for (let at = 0; at < diagonal.length; at++) if (diagonal[at] > 0) jacobi[at] = damping / diagonal[at];
  jacobi.copyWithin(diagonal.length, 0, diagonal.length);
  const correction = workspace.vector(operator.size);
  const residual = workspace.vector(operator.size);
  return {
    size: operator.size,
    apply(b, x) {
      workspace.multiply(jacobi, b, x);
      solveBand(b, x, residual);
      operator.apply(x, residual);
      workspace.combine(1, b, -1, residual);
      inverse.apply(residual, correction);
      workspace.combine(1, correction, 1, x);
      solveBand(b, x, residual);
    },
  };
}
