import type { RectangularMatrix } from "@jumpgrid/linalg";
import type { DifferenceForm } from "./difference-form.js";
import type { Splitting } from "./splitting.js";
import type { Strength } from "./strength.js";

export interface Interpolation extends RectangularMatrix {
  /** 1 − Σⱼ wᵢⱼ, free of cancellation. */
  readonly deficits: Float64Array;
}

/**
 * Classical interpolation. A fine node solves its own row, Σⱼ cᵢⱼ(eᵢ − eⱼ) + leakᵢ·eᵢ = 0, in which a weak neighbour
 * takes the value eᵢ, and a strong fine one the mean of the coarse nodes of i, weighted by its own couplings to them.
 */
export function interpolate(
  form: DifferenceForm,
  strength: Strength,
  { coarseIndex, coarseSize }: Splitting,
): Interpolation {
  const { size } = form;
  const { rowStarts, columns, values, leaks } = strength;
  const parentStarts = new Int32Array(size + 1);
  const parents = new Int32Array(size + columns.length);
  const weights = new Float64Array(parents.length);
  const deficits = new Float64Array(size);
  const placeOf = new Int32Array(size).fill(-1);
  for (let i = 0, count = 0; i < size; i++) {
    if (coarseIndex[i] >= 0) {
      parents[count] = coarseIndex[i];
      weights[count++] = 1;
      parentStarts[i + 1] = count;
      continue;
    }
    const first = count;
    for (let e = rowStarts[i]; e < rowStarts[i + 1]; e++) {
      const j = columns[e];
      if (coarseIndex[j] < 0) continue;
      placeOf[j] = count;
      parents[count] = coarseIndex[j];
      weights[count++] = values[e];
    }
    for (let e = rowStarts[i]; e < rowStarts[i + 1]; e++) {
      if (coarseIndex[columns[e]] < 0) distribute(form, columns[e], values[e], placeOf, first, weights);
    }
    let total = leaks[i];
    for (let p = first; p < count; p++) total += weights[p];
    for (let p = first; p < count; p++) weights[p] /= total;
    deficits[i] = count === first ? 1 : leaks[i] / total;
    parentStarts[i + 1] = count;
  }
  return { size, columnCount: coarseSize, rowStarts: parentStarts, columns: parents, values: weights, deficits };
}

/** Shares a coupling to a fine node among those of its neighbours that have a place from `first` on. */
function distribute(
  { rowStarts, columns, values }: DifferenceForm,
  node: number,
  coupling: number,
  placeOf: Int32Array,
  first: number,
  weights: Float64Array,
): void {
  const end = rowStarts[node + 1];
  let total = 0;
  for (let e = rowStarts[node]; e < end; e++) if (placeOf[columns[e]] >= first && values[e] > 0) total += values[e];
  const share = coupling / total;
  for (let e = rowStarts[node]; e < end; e++) {
    const place = placeOf[columns[e]];
    if (place >= first && values[e] > 0) weights[place] += share * values[e];
  }
}
