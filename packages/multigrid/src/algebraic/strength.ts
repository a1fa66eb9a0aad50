import type { Network } from "./network.js";

/** A coupling is strong if it reaches this share of the largest in its row. */
const STRONG_SHARE = 0.25;
/** A row whose couplings are below this share of its diagonal is solved by relaxation alone. */
const HELD_SHARE = 0.2;

/** Which nodes each node depends on: node i on columns[e] with coupling values[e], for starts[i] ≤ e < starts[i + 1]. */
export interface Strength {
  readonly starts: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;
  /** The row sum, plus the couplings to held nodes, where relaxation leaves no error. Never negative. */
  readonly leaks: Float64Array;
}

export function strongCouplings(network: Network): Strength {
  const { size, starts, columns, values, rowSums } = network;
  const held = heldNodes(network);
  const strongStarts = new Int32Array(size + 1);
  const strongColumns = new Int32Array(columns.length);
  const strongValues = new Float64Array(columns.length);
  const leaks = new Float64Array(size);
  let count = 0;
  for (let i = 0; i < size; i++) {
    const end = held[i] ? 0 : starts[i + 1];
    let largest = 0;
    let leak = rowSums[i];
    for (let e = starts[i]; e < end; e++) {
      if (held[columns[e]]) leak += values[e];
      else if (values[e] > largest) largest = values[e];
    }
    for (let e = starts[i]; e < end; e++) {
      if (values[e] <= STRONG_SHARE * largest || held[columns[e]]) continue;
      strongColumns[count] = columns[e];
      strongValues[count++] = values[e];
    }
    strongStarts[i + 1] = count;
    leaks[i] = Math.max(leak, 0);
  }
  return { starts: strongStarts, columns: strongColumns.subarray(0, count), values: strongValues, leaks };
}

function heldNodes({ size, starts, values, diagonal }: Network): Uint8Array {
  const held = new Uint8Array(size);
  for (let i = 0; i < size; i++) {
    let sum = 0;
    for (let e = starts[i], end = starts[i + 1]; e < end; e++) sum += Math.abs(values[e]);
    if (sum < HELD_SHARE * Math.abs(diagonal[i])) held[i] = 1;
  }
  return held;
}
