import type { ConductanceNetwork, LinearOperator } from "@jumpgrid/core";
import { scaledDifference, type StoredRows, type Workspace } from "@jumpgrid/kernels";
import { createMultigrid } from "@jumpgrid/multigrid";

export interface PreconditionerParts {
  readonly network: ConductanceNetwork;
  readonly operator: LinearOperator;
  readonly rows: StoredRows;
  readonly band: readonly number[];
  /** What each row is to be multiplied by to match the network's; filled in here for the band. */
  readonly rowScales: Float64Array;
}

const SWEEPS = Number(process.env.SW ?? 2);

/** Relaxes the stored rows, corrects by one multigrid cycle on the finite-volume network, and relaxes them again. */
export function createPreconditioner(workspace: Workspace, parts: PreconditionerParts): LinearOperator {
  const { network, operator, rows, band, rowScales } = parts;
  const { cycle } = createMultigrid(network, workspace);
  for (const node of band) rowScales[node] = diagonalOf(network, node);
  const residual = workspace.vector(operator.size);
  const correction = workspace.vector(operator.size);
  const toResidual = scaledDifference(workspace);
  return {
    size: operator.size,
    apply(b, x) {
      x.fill(0);
      rows.relax(b, x, SWEEPS);
      operator.apply(x, residual);
      toResidual(rowScales, b, residual);
      cycle.apply(residual, correction);
      workspace.combine(1, correction, 1, x);
      rows.relax(b, x, SWEEPS);
    },
  };
}

function diagonalOf({ grid, conductances, reaction }: ConductanceNetwork, node: number): number {
  return conductances.reduce(
    (sum, along, axis) => sum + along[node] + along[node - grid.strides[axis]],
    reaction?.[node] ?? 0,
  );
}
