import type { Interpolation } from "./interpolation.js";
import { createNetwork, residual, type Network } from "./network.js";
import { GrowingRows, multiply, type Rows } from "./rows.js";

/** The Galerkin product R·A·P. With P·1 = 1 − δ its row sums are R·(s − A·δ), so zero sums stay exactly zero. */
export function coarseNetwork(fine: Network, interpolation: Interpolation, restriction: Rows): Network {
  const fineSums = new Float64Array(fine.size);
  const rowSums = new Float64Array(restriction.starts.length - 1);
  residual(fine, fine.rowSums, interpolation.deficits, fineSums);
  multiply(restriction, fineSums, rowSums);
  return createNetwork(coarseCouplings(fine, interpolation, restriction), rowSums);
}

/** Row by row: first a row of −R·A, then its product with P, less the diagonal. */
function coarseCouplings(fine: Network, interpolation: Rows, restriction: Rows): Rows {
  const size = restriction.starts.length - 1;
  const rows = new GrowingRows(size, 2 * fine.columns.length);
  const half = createRowSum(fine.size);
  const whole = createRowSum(size);
  for (let i = 0; i < size; i++) {
    const from = restriction.starts[i];
    const to = restriction.starts[i + 1];
    // The diagonal terms come first, in distinct columns.
    for (let e = from; e < to; e++) {
      const k = restriction.columns[e];
      half.columns[e - from] = k;
      half.places[k] = e - from + 1;
      half.values[e - from] = -restriction.values[e] * fine.diagonal[k];
    }
    const halfCount = addRows(half, to - from, fine, restriction, from, to);
    const wholeCount = addRows(whole, 0, interpolation, half, 0, halfCount);
    let count = rows.starts[i];
    rows.reserve(count + wholeCount);
    const { columns, values } = rows;
    for (let n = 0; n < wholeCount; n++) {
      if (whole.columns[n] === i || whole.values[n] === 0) continue;
      columns[count] = whole.columns[n];
      values[count++] = whole.values[n];
    }
    rows.starts[i + 1] = count;
  }
  return rows.finish();
}

/** A sum of sparse rows, and while it is formed each column's place in it, counted from 1. */
interface RowSum {
  readonly columns: Int32Array;
  readonly values: Float64Array;
  readonly places: Int32Array;
}

function createRowSum(width: number): RowSum {
  return { columns: new Int32Array(width), values: new Float64Array(width), places: new Int32Array(width) };
}

/** Completes a sum of `count` entries by the rows that terms from ≤ t < to name and weigh. Returns its length. */
function addRows(
  sum: RowSum,
  count: number,
  rows: Rows,
  terms: Omit<Rows, "starts">,
  from: number,
  to: number,
): number {
  const { starts, columns, values } = rows;
  const { columns: sumColumns, values: sumValues, places } = sum;
  const { columns: names, values: weights } = terms;
  for (let t = from; t < to; t++) {
    const weight = weights[t];
    for (let e = starts[names[t]], end = starts[names[t] + 1]; e < end; e++) {
      const column = columns[e];
      const place = places[column];
      if (place > 0) sumValues[place - 1] += weight * values[e];
      else {
        sumColumns[count] = column;
        sumValues[count] = weight * values[e];
        places[column] = ++count;
      }
    }
  }
  for (let n = 0; n < count; n++) places[sumColumns[n]] = 0;
  return count;
}
