import { createStencil, type Workspace } from "@jumpgrid/kernels";
import type { StencilRows } from "@jumpgrid/space";
import type { CentralStencil } from "./central-stencils.js";

/**
 * The rows of the central nodes.
 *
 * @param stencils one for the real parts and, in a complex problem, one for the imaginary parts
 * @param size the positions in a real vector
 */
export function centralRows(
  workspace: Workspace,
  runs: readonly number[],
  stencils: readonly CentralStencil[],
  size: number,
): StencilRows {
  const kernels = stencils.map(({ terms, rowSums }) => createStencil(workspace, runs, terms, rowSums));
  return {
    runs,
    apply: (x, y) => kernels.forEach((kernel, part) => kernel(x.subarray(part * size), y.subarray(part * size))),
    rowAt(node) {
      const { terms, rowSums } = stencils[Math.floor(node / size)];
      const columns = terms.flatMap(({ offsets }) => offsets.map((offset) => node + offset));
      const weights = terms.flatMap((term) => term.weights.map((weight) => weight * term.coefficient[node % size]));
      return { node, count: columns.length, columns, weights, rowSum: rowSums?.[node % size] ?? 0 };
    },
  };
}
