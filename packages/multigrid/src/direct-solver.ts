import { BOX, strideOf } from "./lattice.js";
import { type Level, VANISHING } from "./level.js";

/** The upper triangle of a small network: row r couples to r < c < ends[r], at couplings[r·size + c]. */
interface DenseNetwork {
  readonly nodes: readonly number[];
  readonly couplings: Float64Array;
  readonly rowSums: Float64Array;
  readonly ends: Int32Array;
}

/**
 * Solves the coarsest level by LDLᵀ. As in the Grassmann-Taksar-Heyman algorithm, elimination updates row sums and
 * rebuilds each pivot from them, so a floating inclusion keeps its small pivot and a singular component gets a zero
 * one. A node with a vanishing pivot is held at 0, which gives a symmetric generalised inverse.
 */
export function directSolver(level: Level): (b: Float64Array, x: Float64Array) => void {
  const network = gather(level);
  const inversePivots = eliminate(network, level.inverseDiagonal);
  const { nodes, couplings, ends } = network;
  const size = nodes.length;
  const work = new Float64Array(size);
  return (b, x) => {
    for (let r = 0; r < size; r++) work[r] = b[nodes[r]];
    for (let r = 0; r < size; r++) {
      const value = work[r] * inversePivots[r];
      for (let c = r + 1; c < ends[r]; c++) work[c] += couplings[r * size + c] * value;
    }
    x.fill(0);
    for (let r = size - 1; r >= 0; r--) {
      let sum = work[r];
      for (let c = r + 1; c < ends[r]; c++) sum += couplings[r * size + c] * work[c];
      x[nodes[r]] = work[r] = sum * inversePivots[r];
    }
  };
}

function gather(level: Level): DenseNetwork {
  const { lattice, offsets, inverseDiagonal } = level;
  const width = lattice.axes[0].nodes;
  const nodes = lattice.lines
    .flatMap((line) => Array.from({ length: width - 2 }, (_, i) => line * width + i + 1))
    .filter((node) => inverseDiagonal[node] !== 0);
  const rowOf = new Int32Array(lattice.size).fill(BOX);
  nodes.forEach((node, r) => (rowOf[node] = r));
  for (let g = 0; g < lattice.ghosts.length; g += 2) rowOf[lattice.ghosts[g]] = rowOf[lattice.ghosts[g + 1]];

  const couplings = new Float64Array(nodes.length ** 2);
  const rowSums = Float64Array.from(nodes, (node) => level.rowSums?.[node] ?? 0);
  const ends = new Int32Array(nodes.length);
  const connect = (r: number, c: number, coupling: number): void => {
    if (c === BOX) rowSums[r] += coupling;
    if (c <= r) return;
    couplings[r * nodes.length + c] += coupling;
    ends[r] = Math.max(ends[r], c + 1);
  };
  offsets.forEach((offset, d) => {
    const stride = strideOf(lattice, offset);
    nodes.forEach((node, r) => {
      connect(r, rowOf[node + stride], level.couplings[d][node]);
      connect(r, rowOf[node - stride], level.couplings[d][node - stride]);
    });
  });
  return { nodes, couplings, rowSums, ends };
}

/** Factors in place, and returns the inverse pivots. */
function eliminate({ nodes, couplings, rowSums, ends }: DenseNetwork, inverseDiagonal: Float64Array): Float64Array {
  const size = nodes.length;
  const inversePivots = new Float64Array(size);
  for (let r = 0; r < size; r++) {
    const row = r * size;
    let pivot = rowSums[r];
    for (let c = r + 1; c < ends[r]; c++) pivot += couplings[row + c];
    if (Math.abs(pivot) * inverseDiagonal[nodes[r]] <= VANISHING) continue;
    inversePivots[r] = 1 / pivot;
    for (let below = r + 1; below < ends[r]; below++) {
      const share = couplings[row + below] / pivot;
      if (share === 0) continue;
      rowSums[below] += share * rowSums[r];
      for (let c = below + 1; c < ends[r]; c++) couplings[below * size + c] += share * couplings[row + c];
      ends[below] = Math.max(ends[below], ends[r]);
    }
  }
  return inversePivots;
}
