/** Resistors between nodes. Node i has the links starts[i] ≤ e < starts[i + 1]; each is stored at both of its ends. */
export interface Network {
  readonly size: number;
  readonly starts: Int32Array;
  readonly neighbours: Int32Array;
  readonly conductances: Float64Array;
}

/** The current that potentials x drive out of a node. Taking differences first keeps a stiff floating body accurate. */
export function outflow({ starts, neighbours, conductances }: Network, x: Float64Array, node: number): number {
  const own = x[node];
  let current = 0;
  for (let e = starts[node], end = starts[node + 1]; e < end; e++)
    current += conductances[e] * (own - x[neighbours[e]]);
  return current;
}

/** The sum of the conductances at each node. */
export function diagonalOf({ size, starts, conductances }: Network): Float64Array {
  const diagonal = new Float64Array(size);
  for (let node = 0; node < size; node++) {
    for (let e = starts[node]; e < starts[node + 1]; e++) diagonal[node] += conductances[e];
  }
  return diagonal;
}
