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
  const half = new RowSum(fine.size);
  const whole = new RowSum(size);
  for (let i = 0, count = 0; i < size; rows.starts[++i] = count) {
    half.clear();
    for (let e = restriction.starts[i]; e < restriction.starts[i + 1]; e++) {
      const k = restriction.columns[e];
      half.add(k, -restriction.values[e] * fine.diagonal[k]);
      half.addRow(fine, k, restriction.values[e]);
    }
    whole.clear();
    for (let n = 0; n < half.count; n++) whole.addRow(interpolation, half.columns[n], half.values[n]);
    rows.reserve(count + whole.count);
    for (let n = 0; n < whole.count; n++) {
      if (whole.columns[n] === i || whole.values[n] === 0) continue;
      rows.columns[count] = whole.columns[n];
      rows.values[count++] = whole.values[n];
    }
  }
  return rows.finish();
}

/** A sum of sparse rows. */
class RowSum {
  readonly columns: Int32Array;
  readonly values: Float64Array;
  count = 0;
  private readonly placeOf: Int32Array;

  constructor(width: number) {
    this.columns = new Int32Array(width);
    this.values = new Float64Array(width);
    this.placeOf = new Int32Array(width).fill(-1);
  }

  clear(): void {
    for (let n = 0; n < this.count; n++) this.placeOf[this.columns[n]] = -1;
    this.count = 0;
  }

  add(column: number, value: number): void {
    const place = this.placeOf[column];
    if (place >= 0) {
      this.values[place] += value;
      return;
    }
    this.placeOf[column] = this.count;
    this.columns[this.count] = column;
    this.values[this.count++] = value;
  }

  addRow({ starts, columns, values }: Rows, row: number, factor: number): void {
    for (let e = starts[row], end = starts[row + 1]; e < end; e++) this.add(columns[e], factor * values[e]);
  }
}
