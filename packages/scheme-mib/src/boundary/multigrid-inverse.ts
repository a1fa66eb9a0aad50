import type { LinearOperator } from "@jumpgrid/core";
import { Workspace } from "@jumpgrid/kernels";
import { cellShare, networkPreconditioner, networkWorkspaceBytes } from "@jumpgrid/space";
import type { BoxOperator } from "./box-operator.js";

/** A multigrid cycle of the second-order operator, as an approximate inverse of the wide one. */
export function multigridInverse(operator: BoxOperator): LinearOperator {
  const { grid, problem, unknowns, parts } = operator;
  const size = parts * grid.size;
  const workspace = new Workspace(
    networkWorkspaceBytes(grid.cells.slice(0, grid.dimension), problem) + 16 * size + 256,
  );
  const { inverse } = networkPreconditioner(unknowns, workspace);
  const [residual, correction] = [workspace.vector(size), workspace.vector(size)];
  const shares = [...unknowns.faceConditions.keys()].map((node) => ({ node, share: cellShare(unknowns, node) }));
  return {
    size,
    apply(b, x) {
      residual.set(b);
      for (const { node, share } of shares) for (let i = node; i < size; i += grid.size) residual[i] *= share;
      inverse.apply(residual, correction);
      x.set(correction);
    },
  };
}
