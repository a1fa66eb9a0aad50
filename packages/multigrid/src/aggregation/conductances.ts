import type { SparseMatrix } from "@jumpgrid/core";

/** The current that potentials x drive out of a node. Taking differences first keeps a stiff floating body accurate. */
export function outflow({ rowStarts, columns, values }: SparseMatrix, x: Float64Array, node: number): number {
  const own = x[node];
  let current = 0;
  for (let e = rowStarts[node], end = rowStarts[node + 1]; e < end; e++) current += values[e] * (own - x[columns[e]]);
  return current;
}

/** Sets the `outflow` of every node. */
export function outflows(network: SparseMatrix, x: Float64Array, currents: Float64Array): void {
  for (let node = 0; node < network.size; node++) currents[node] = outflow(network, x, node);
}

/** The sum of the conductances at each node. */
export function diagonalOf({ size, rowStarts, values }: SparseMatrix): Float64Array {
  const diagonal = new Float64Array(size);
  for (let node = 0; node < size; node++) {
    for (let e = rowStarts[node]; e < rowStarts[node + 1]; e++) diagonal[node] += values[e];
  }
  return diagonal;
}
