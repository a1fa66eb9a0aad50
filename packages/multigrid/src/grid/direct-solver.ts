import type { LinearOperator } from "@jumpgrid/core";
import { BOX, strideOf } from "./lattice.js";
import { activeNodes, type Level, VANISHING } from "./level.js";

/** The upper triangle of a small network: row r couples to r < c < ends[r], at couplings[r·band + c]. */
interface DenseNetwork {
  readonly nodes: readonly number[];
  /** The largest c − r. */
  readonly band: number;
  readonly couplings: Float64Array;
  readonly rowSums: Float64Array;
  readonly ends: Int32Array;
}

interface NullVector {
  readonly vector: Float64Array;
  readonly dual: Float64Array;
}

/**
 * Solves the coarsest level by LDLᵀ. As in the Grassmann-Taksar-Heyman algorithm, elimination updates row sums and
 * rebuilds each pivot from them, so a floating inclusion keeps its small pivot and a singular component gets a zero
 * one. Each vanishing pivot yields a null vector; projecting those out before and after gives the pseudo-inverse
 * (in the inner product of the diagonal), which does not amplify the rounding error in a compatible right side.
 */
export function directSolver(level: Level): LinearOperator {
  const network = gather(level);
  const inversePivots = eliminate(network, level.inverseDiagonal);
  const { nodes, band, couplings, ends } = network;
  const size = nodes.length;
  const work = new Float64Array(size);
  const diagonal = Float64Array.from(nodes, (node) => 1 / level.inverseDiagonal[node]);
  const nullSpace = nullVectors(network, inversePivots, diagonal);
  const apply: LinearOperator["apply"] = (b, x) => {
    for (let r = 0; r < size; r++) work[r] = b[nodes[r]];
    for (const { vector, dual } of nullSpace) project(work, vector, dual);
    for (let r = 0; r < size; r++) {
      const value = work[r] * inversePivots[r];
      for (let c = r + 1, at = r * band + c, end = ends[r]; c < end; c++, at++) work[c] += couplings[at] * value;
    }
    substituteBack(network, inversePivots, work, size);
    for (const { vector, dual } of nullSpace) project(work, dual, vector);
    x.fill(0);
    for (let r = 0; r < size; r++) x[nodes[r]] = work[r];
  };
  return { size: level.lattice.size, apply };
}

/** Solves for the first `rows` entries of `work`, given the rest. */
function substituteBack(
  { band, couplings, ends }: DenseNetwork,
  inversePivots: Float64Array,
  work: Float64Array,
  rows: number,
): void {
  for (let r = rows - 1; r >= 0; r--) {
    let sum = work[r];
    for (let c = r + 1, at = r * band + c, end = ends[r]; c < end; c++, at++) sum += couplings[at] * work[c];
    work[r] = sum * inversePivots[r];
  }
}

/** An orthogonal basis of the null space; `dual` is diagonal·vector, scaled so that dual·vector = 1. */
function nullVectors(network: DenseNetwork, inversePivots: Float64Array, diagonal: Float64Array): NullVector[] {
  const basis: NullVector[] = [];
  inversePivots.forEach((inversePivot, r) => {
    if (inversePivot !== 0) return;
    const vector = new Float64Array(diagonal.length);
    vector[r] = 1;
    substituteBack(network, inversePivots, vector, r);
    for (const earlier of basis) project(vector, earlier.dual, earlier.vector);
    const norm = vector.reduce((sum, value, n) => sum + diagonal[n] * value * value, 0);
    basis.push({ vector, dual: vector.map((value, n) => (diagonal[n] * value) / norm) });
  });
  return basis;
}

/** values −= (measure·values)·direction */
function project(values: Float64Array, measure: Float64Array, direction: Float64Array): void {
  let amount = 0;
  for (let n = 0; n < values.length; n++) amount += measure[n] * values[n];
  for (let n = 0; n < values.length; n++) values[n] -= amount * direction[n];
}

function gather(level: Level): DenseNetwork {
  const { lattice, offsets } = level;
  const { nodes, rowOf } = activeNodes(level);
  const strides = offsets.map((offset) => strideOf(lattice, offset));
  let band = 0;
  for (const stride of strides) {
    nodes.forEach((node, r) => (band = Math.max(band, rowOf[node + stride] - r, rowOf[node - stride] - r)));
  }
  const couplings = new Float64Array(nodes.length * (band + 1));
  const rowSums = Float64Array.from(nodes, (node) => level.rowSums?.[node] ?? 0);
  const ends = new Int32Array(nodes.length);
  const connect = (r: number, c: number, coupling: number): void => {
    if (c === BOX) rowSums[r] += coupling;
    if (c <= r) return;
    couplings[r * band + c] += coupling;
    ends[r] = Math.max(ends[r], c + 1);
  };
  strides.forEach((stride, d) => {
    nodes.forEach((node, r) => {
      connect(r, rowOf[node + stride], level.couplings[d][node]);
      connect(r, rowOf[node - stride], level.couplings[d][node - stride]);
    });
  });
  return { nodes, band, couplings, rowSums, ends };
}

/** Factors in place, and returns the inverse pivots. */
function eliminate(
  { nodes, band, couplings, rowSums, ends }: DenseNetwork,
  inverseDiagonal: Float64Array,
): Float64Array {
  const size = nodes.length;
  const inversePivots = new Float64Array(size);
  for (let r = 0; r < size; r++) {
    const [row, end] = [r * band, ends[r]];
    let pivot = rowSums[r];
    for (let c = r + 1; c < end; c++) pivot += couplings[row + c];
    if (Math.abs(pivot) * inverseDiagonal[nodes[r]] <= VANISHING) continue;
    inversePivots[r] = 1 / pivot;
    for (let below = r + 1; below < end; below++) {
      const share = couplings[row + below] / pivot;
      if (share === 0) continue;
      rowSums[below] += share * rowSums[r];
      addMultiple(couplings, below * band + below + 1, row + below + 1, end - below - 1, share);
      ends[below] = Math.max(ends[below], end);
    }
  }
  return inversePivots;
}

/** Adds a multiple of one stretch of an array to another. */
function addMultiple(values: Float64Array, to: number, from: number, count: number, factor: number): void {
  for (let n = 0; n < count; n++) values[(to + n) | 0] += factor * values[(from + n) | 0];
}
