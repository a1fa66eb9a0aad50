import { isOnBox, nodeIndices, type ConductanceNetwork, type SparseMatrix } from "@jumpgrid/core";
import { assembleSparse } from "@jumpgrid/linalg";

/** The entries of a network's operator, with identity rows on the box. */
export function networkMatrix({ grid, conductances, reaction }: ConductanceNetwork): SparseMatrix {
  return assembleSparse(grid.size, (node, add) => {
    const indices = nodeIndices(grid, node);
    if (isOnBox(grid, ...indices)) return add(node, 1);
    let diagonal = reaction?.[node] ?? 0;
    for (const [axis, conductance] of conductances.entries()) {
      const stride = grid.strides[axis];
      diagonal += conductance[node - stride] + conductance[node];
      if (indices[axis] > 1) add(node - stride, -conductance[node - stride]);
      if (indices[axis] < grid.cells[axis] - 1) add(node + stride, -conductance[node]);
    }
    add(node, diagonal);
  });
}
