import type { SparseMatrix } from "@jumpgrid/core";
import { multiplySparse, SparseBuilder } from "@jumpgrid/linalg";
import { createDifferenceForm, type DifferenceForm, residual } from "./difference-form.js";
import type { Interpolation } from "./interpolation.js";

/** The Galerkin product R·A·P. With P·1 = 1 − δ its row sums are R·(s − A·δ), so zero sums stay exactly zero. */
export function galerkinProduct(
  fine: DifferenceForm,
  interpolation: Interpolation,
  restriction: SparseMatrix,
): DifferenceForm {
  const fineSums = new Float64Array(fine.size);
  const rowSums = new Float64Array(restriction.size);
  residual(fine, fine.rowSums, interpolation.deficits, fineSums);
  multiplySparse(restriction, fineSums, rowSums);
  return createDifferenceForm(coarseCouplings(fine, interpolation, restriction), rowSums);
}

/** Row by row: first a row of −R·A, then its product with P, less the diagonal. */
function coarseCouplings(fine: DifferenceForm, interpolation: SparseMatrix, restriction: SparseMatrix): SparseMatrix {
  const size = restriction.size;
  const rows = new SparseBuilder(size, 2 * fine.columns.length);
  const half = createRowSum(fine.size);
  const whole = createRowSum(size);
  for (let i = 0; i < size; i++) {
    const from = restriction.rowStarts[i];
    const to = restriction.rowStarts[i + 1];
    // The diagonal terms come first, in distinct columns.
    for (let e = from; e < to; e++) {
      const k = restriction.columns[e];
      half.columns[e - from] = k;
      half.places[k] = e - from + 1;
      half.values[e - from] = -restriction.values[e] * fine.diagonal[k];
    }
    const halfCount = addRows(half, to - from, fine, restriction, from, to);
    const wholeCount = addRows(whole, 0, interpolation, half, 0, halfCount);
    for (let n = 0; n < wholeCount; n++) {
      if (whole.columns[n] !== i && whole.values[n] !== 0) rows.add(whole.columns[n], whole.values[n]);
    }
    rows.endRow();
  }
  return rows.build();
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
  rows: SparseMatrix,
  terms: Pick<SparseMatrix, "columns" | "values">,
  from: number,
  to: number,
): number {
  const { rowStarts, columns, values } = rows;
  const { columns: sumColumns, values: sumValues, places } = sum;
  const { columns: names, values: weights } = terms;
  for (let t = from; t < to; t++) {
    const weight = weights[t];
    for (let e = rowStarts[names[t]], end = rowStarts[names[t] + 1]; e < end; e++) {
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
