import type { ConductanceNetwork, LinearOperator } from "@jumpgrid/core";
import type { StoredRows, Workspace } from "@jumpgrid/kernels";
import { createMultigrid } from "@jumpgrid/multigrid";

const SWEEPS = Number(process.env.SW ?? 2);

/** Relaxes the band, corrects by one multigrid cycle on the finite-volume network, and relaxes the band again. */
export function createPreconditioner(
  workspace: Workspace,
  network: ConductanceNetwork,
  operator: LinearOperator,
  band: StoredRows,
): LinearOperator {
  const { cycle } = createMultigrid(network, workspace);
  const residual = workspace.vector(operator.size);
  const correction = workspace.vector(operator.size);
  return {
    size: operator.size,
    apply(b, x) {
      x.fill(0);
      band.relax(b, x, SWEEPS);
      operator.apply(x, residual);
      workspace.combine(1, b, -1, residual);
      cycle.apply(residual, correction);
      workspace.combine(1, correction, 1, x);
      band.relax(b, x, SWEEPS);
    },
  };
}
