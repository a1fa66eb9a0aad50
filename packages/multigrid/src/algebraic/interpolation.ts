import type { Network } from "./network.js";
import { GrowingRows, type Rows } from "./rows.js";
import type { Splitting } from "./splitting.js";
import type { Strength } from "./strength.js";

export interface Interpolation extends Rows {
  /** 1 − Σⱼ wᵢⱼ, free of cancellation. */
  readonly deficits: Float64Array;
}

/**
 * Classical interpolation. A fine node solves its own row, Σⱼ cᵢⱼ(eᵢ − eⱼ) + leakᵢ·eᵢ = 0, in which a weak neighbour
 * takes the value eᵢ, and a strong fine one the mean of the coarse nodes of i, weighted by its own couplings to them.
 */
export function interpolate(network: Network, strength: Strength, { coarseIndex }: Splitting): Interpolation {
  const { size } = network;
  const { starts, columns, values, leaks } = strength;
  const rows = new GrowingRows(size, size + columns.length);
  const { columns: parents, values: weights } = rows;
  const deficits = new Float64Array(size);
  const placeOf = new Int32Array(size).fill(-1);
  for (let i = 0, count = 0; i < size; rows.starts[++i] = count) {
    if (coarseIndex[i] >= 0) {
      parents[count] = coarseIndex[i];
      weights[count++] = 1;
      continue;
    }
    const first = count;
    for (let e = starts[i]; e < starts[i + 1]; e++) {
      const j = columns[e];
      if (coarseIndex[j] < 0) continue;
      placeOf[j] = count;
      parents[count] = coarseIndex[j];
      weights[count++] = values[e];
    }
    for (let e = starts[i]; e < starts[i + 1]; e++) {
      if (coarseIndex[columns[e]] < 0) distribute(network, columns[e], values[e], placeOf, first, weights);
    }
    let total = leaks[i];
    for (let p = first; p < count; p++) total += weights[p];
    for (let p = first; p < count; p++) weights[p] /= total;
    deficits[i] = count === first ? 1 : leaks[i] / total;
  }
  return { ...rows.finish(), deficits };
}

/** Shares a coupling to a fine node among those of its neighbours that have a place from `first` on. */
function distribute(
  { starts, columns, values }: Network,
  node: number,
  coupling: number,
  placeOf: Int32Array,
  first: number,
  weights: Float64Array,
): void {
  const end = starts[node + 1];
  let total = 0;
  for (let e = starts[node]; e < end; e++) if (placeOf[columns[e]] >= first && values[e] > 0) total += values[e];
  const share = coupling / total;
  for (let e = starts[node]; e < end; e++) {
    const place = placeOf[columns[e]];
    if (place >= first && values[e] > 0) weights[place] += share * values[e];
  }
}
