import type { LinearOperator } from "@jumpgrid/core";
import type { StoredRows, Workspace } from "@jumpgrid/kernels";
import { cellWidths } from "@jumpgrid/relations";
import type { SecondOrderInverse, Unknowns } from "@jumpgrid/space";

const BAND_SWEEPS = 2;
/** Jacobi's weight; it damps the short waves on which high-order and second-order differences disagree. */
const DAMPING = 0.55;

/** A Jacobi step, sweeps of the band, a multigrid cycle of the second-order operator on the true residual, the band. */
export function createPreconditioner(
  workspace: Workspace,
  unknowns: Unknowns,
  operator: LinearOperator,
  band: StoredRows,
  { diagonal, inverse }: SecondOrderInverse,
  [correction, residual]: readonly Float64Array[],
): LinearOperator {
  // A real problem needs the diagonal no more, and gives up its room.
  const jacobi = operator.size === diagonal.length ? diagonal : workspace.vector(operator.size);
  for (const { from, to, position } of unknowns.runs) {
    for (let at = position; at < position + to - from; at++) jacobi[at] = DAMPING / diagonal[at];
  }
  jacobi.copyWithin(unknowns.size, 0, unknowns.size);
  // A band row reaches further along a finer axis, and relaxes much more slowly.
  const sweeps = Math.round(BAND_SWEEPS / Math.min(...cellWidths(unknowns.layout.grid)) ** 3);
  return {
    size: operator.size,
    apply(b, x) {
      workspace.multiply(jacobi, b, x);
      band.relax(b, x, sweeps);
      operator.apply(x, residual);
      workspace.combine(1, b, -1, residual);
      inverse.apply(residual, correction);
      workspace.combine(1, correction, 1, x);
      band.relax(b, x, sweeps);
    },
  };
}
