import type { ConductanceNetwork, LinearOperator } from "@jumpgrid/core";
import type { StoredRows, Workspace } from "@jumpgrid/kernels";
import { createMultigrid } from "@jumpgrid/multigrid";
import { forEachInnerLine } from "@jumpgrid/relations";
import { diagonalOf } from "./network-diagonal.js";

const BAND_SWEEPS = 2;
/** Jacobi's weight; it damps the short waves on which high-order and second-order differences disagree. */
const DAMPING = 0.55;

/** A Jacobi step, sweeps of the band, a multigrid cycle of the finite-volume network on the true residual, the band. */
export function createPreconditioner(
  workspace: Workspace,
  network: ConductanceNetwork,
  operator: LinearOperator,
  band: StoredRows,
): LinearOperator {
  const { cycle } = createMultigrid(network, workspace);
  const residual = workspace.vector(operator.size);
  const correction = workspace.vector(operator.size);
  const jacobi = workspace.vector(operator.size);
  forEachInnerLine(network.grid, (start) => {
    const end = start + network.grid.cells[0];
    for (let node = start + 1; node < end; node++) jacobi[node] = DAMPING / diagonalOf(network, node);
  });
  return {
    size: operator.size,
    apply(b, x) {
      workspace.multiply(jacobi, b, x);
      band.relax(b, x, BAND_SWEEPS);
      operator.apply(x, residual);
      workspace.combine(1, b, -1, residual);
      cycle.apply(residual, correction);
      workspace.combine(1, correction, 1, x);
      band.relax(b, x, BAND_SWEEPS);
    },
  };
}
