import type { NinePoint } from "./nine-point.js";
import { blockOffsets, NodeSet, type Run } from "./node-set.js";

/** The way from one level to the nodes whose indices are both even. */
export interface Coarsening {
  readonly coarse: NinePoint;
  /** For each coarse run, the fine run that it lies in. */
  readonly parents: readonly Run[];
  /** Nine for each coarse position: what its value gives to each fine node of its block. */
  readonly shares: Float64Array;
}

/**
 * Interpolation from the matrix's own collapsed rows, and the coarse matrix Pᵀ·A·P (Dendy, J. Comput. Phys. 48, 1982).
 * Both follow jumps in the coefficient and Dirichlet boundaries of any shape, and rows stay in their blocks.
 */
export function coarsen(fine: NinePoint): Coarsening {
  const half = (index: number): number => (index + 1) >> 1;
  const parents = fine.nodes.runs.filter(({ from, to, j }) => j % 2 === 0 && half(to) > half(from));
  const nodes = new NodeSet(parents.map(({ from, to, j }) => ({ from: half(from), to: half(to), j: j / 2 })));
  const shares = new Float64Array(9 * nodes.size);
  const weights = new Float64Array(9 * nodes.size);
  const [fineOffsets, offsets] = [new Int32Array(9), new Int32Array(9)];
  const each = (visit: (position: number, finePosition: number) => void): void =>
    nodes.runs.forEach((run, n) => {
      blockOffsets(run, offsets);
      blockOffsets(parents[n], fineOffsets);
      const first = firstEven(parents[n]);
      for (let k = 0; k < run.to - run.from; k++) visit(run.position + k, first + 2 * k);
    });

  each((position, centre) => interpolate(fine, centre, fineOffsets, shares, 9 * position));
  const spread = new Float64Array(25);
  each((position, centre) => {
    restrictRows(fine.weights, centre, fineOffsets, shares, 9 * position, spread);
    for (let k = 0; k < 9; k++) weights[9 * position + k] = overlap(spread, k, shares, 9 * (position + offsets[k]));
  });
  return { coarse: { nodes, weights }, parents, shares };
}

const firstEven = ({ from, position }: Run): number => position + (from & 1);

function interpolate(fine: NinePoint, centre: number, offsets: Int32Array, shares: Float64Array, at: number): void {
  const { weights: w, nodes } = fine;
  shares[at + 4] = 1;
  // A node between two coarse ones: its row is summed across the line that joins them.
  for (let k = 1; k < 9; k += 2) {
    if (!nodes.members[centre + offsets[k]]) continue;
    const middle = 9 * (centre + offsets[k]) + 4;
    const across = k === 3 || k === 5 ? 3 : 1;
    const back = middle + 4 - k;
    const own = w[middle - across] + w[middle] + w[middle + across];
    shares[at + k] = own > 0 ? -(w[back - across] + w[back] + w[back + across]) / own : 0.5;
  }
  // A node among four coarse ones satisfies its own row.
  for (let k = 0; k < 9; k += k === 2 ? 4 : 2) {
    if (!nodes.members[centre + offsets[k]]) continue;
    const middle = 9 * (centre + offsets[k]) + 4;
    const [x, y] = [(k % 3) - 1, k < 3 ? -3 : 3];
    const sum = w[middle - x - y] + w[middle - y] * shares[at + 4 + x] + w[middle - x] * shares[at + 4 + y];
    shares[at + k] = w[middle] > 0 ? -sum / w[middle] : 0.25;
  }
}

/** One row of Pᵀ·A, on the 5×5 fine nodes round a coarse one. */
function restrictRows(
  w: Float64Array,
  centre: number,
  offsets: Int32Array,
  shares: Float64Array,
  at: number,
  spread: Float64Array,
): void {
  for (let k = 0; k < 25; k++) spread[k] = 0;
  for (let y = 0, k = 0; y < 15; y += 5) {
    for (let x = 0; x < 3; x++, k++) {
      const share = shares[at + k];
      for (let line = x + y, e = 9 * (centre + offsets[k]); line < x + y + 15; line += 5, e += 3) {
        spread[line] += share * w[e];
        spread[line + 1] += share * w[e + 1];
        spread[line + 2] += share * w[e + 2];
      }
    }
  }
}

/** The product of that row with the column of P that belongs to coarse neighbour k. */
function overlap(spread: Float64Array, k: number, shares: Float64Array, at: number): number {
  const x = 2 * (k % 3);
  const y = 2 * ((k / 3) | 0);
  let sum = 0;
  for (let j = Math.max(y - 1, 0); j <= Math.min(y + 1, 4); j++) {
    for (let i = Math.max(x - 1, 0); i <= Math.min(x + 1, 4); i++) {
      sum += spread[5 * j + i] * shares[at + 4 + 3 * (j - y) + i - x];
    }
  }
  return sum;
}

/** Sets b = Pᵀ·r. */
export function restrict({ coarse, parents, shares: s }: Coarsening, r: Float64Array, b: Float64Array): void {
  for (let n = 0; n < parents.length; n++) {
    const { from, to, position } = coarse.nodes.runs[n];
    const { down, up } = parents[n];
    for (let c = position, p = firstEven(parents[n]); c < position + to - from; c++, p += 2) {
      const e = 9 * c;
      const below = s[e] * r[p + down - 1] + s[e + 1] * r[p + down] + s[e + 2] * r[p + down + 1];
      const above = s[e + 6] * r[p + up - 1] + s[e + 7] * r[p + up] + s[e + 8] * r[p + up + 1];
      b[c] = below + s[e + 3] * r[p - 1] + r[p] + s[e + 5] * r[p + 1] + above;
    }
  }
}

/** Adds P·correction to x. */
export function prolong({ coarse, parents, shares: s }: Coarsening, correction: Float64Array, x: Float64Array): void {
  for (let n = 0; n < parents.length; n++) {
    const { from, to, position } = coarse.nodes.runs[n];
    const { down, up } = parents[n];
    for (let c = position, p = firstEven(parents[n]); c < position + to - from; c++, p += 2) {
      const value = correction[c];
      for (let k = 0, e = 9 * c; k < 3; k++, e++) {
        x[p + down + k - 1] += s[e] * value;
        x[p + k - 1] += s[e + 3] * value;
        x[p + up + k - 1] += s[e + 6] * value;
      }
    }
  }
}
