import type { SparseMatrix } from "@jumpgrid/core";
import type { DifferenceForm } from "./difference-form.js";

/** A coupling is strong if it reaches this share of the largest in its row. */
const STRONG_SHARE = 0.25;
/** A row whose couplings are below this share of its diagonal is solved by relaxation alone. */
const HELD_SHARE = 0.2;

/** Row i holds the couplings of node i to those on which it depends. */
export interface Strength extends SparseMatrix {
  /** The row sum, plus the couplings to held nodes, where relaxation leaves no error. Never negative. */
  readonly leaks: Float64Array;
}

export function strongCouplings(form: DifferenceForm): Strength {
  const { size, rowStarts, columns, values, rowSums } = form;
  const held = heldNodes(form);
  const strongStarts = new Int32Array(size + 1);
  const strongColumns = new Int32Array(columns.length);
  const strongValues = new Float64Array(columns.length);
  const leaks = new Float64Array(size);
  let count = 0;
  for (let i = 0; i < size; i++) {
    const end = held[i] ? 0 : rowStarts[i + 1];
    let largest = 0;
    let leak = rowSums[i];
    for (let e = rowStarts[i]; e < end; e++) {
      if (held[columns[e]]) leak += values[e];
      else if (values[e] > largest) largest = values[e];
    }
    for (let e = rowStarts[i]; e < end; e++) {
      if (values[e] <= STRONG_SHARE * largest || held[columns[e]]) continue;
      strongColumns[count] = columns[e];
      strongValues[count++] = values[e];
    }
    strongStarts[i + 1] = count;
    leaks[i] = Math.max(leak, 0);
  }
  return { size, rowStarts: strongStarts, columns: strongColumns.subarray(0, count), values: strongValues, leaks };
}

function heldNodes({ size, rowStarts, values, diagonal }: DifferenceForm): Uint8Array {
  const held = new Uint8Array(size);
  for (let i = 0; i < size; i++) {
    let sum = 0;
    for (let e = rowStarts[i], end = rowStarts[i + 1]; e < end; e++) sum += Math.abs(values[e]);
    if (sum < HELD_SHARE * Math.abs(diagonal[i])) held[i] = 1;
  }
  return held;
}
