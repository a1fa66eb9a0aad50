import { InputError } from "@jumpgrid/core";
import type { DifferenceRow, StoredRows } from "@jumpgrid/kernels";
import { assembleSparse, factorSparse, solveDense } from "@jumpgrid/linalg";
import { type BandSolver, forEachEntry } from "@jumpgrid/space";

const SWEEPS = 2;

/** A band's solver only preconditions, so its fallbacks cost iterations and no accuracy. */
export interface CountedBandSolver {
  readonly solveBand: BandSolver;
  readonly fallbacks?: {
    /** 1 if the band's own equations are singular, so that it is swept and not factored. */
    readonly unfactoredBands?: number;
    /** The blocks that have no inverse, and are left to the rest of the preconditioner. */
    readonly singularBlocks?: number;
  };
}

/** Gauss-Seidel, which suffices for rows of second order. */
export function sweptBand(band: StoredRows): CountedBandSolver {
  return { solveBand: (b, x) => band.relax(b, x, SWEEPS) };
}

/**
 * Sparse LU of the band's own equations. One-sided rows of high order are far from diagonally dominant, so sweeps would
 * diverge, and a band along a curve is cheap to factor.
 */
export function factoredBand(band: StoredRows): CountedBandSolver {
  const rows = [...band];
  if (rows.length === 0) return sweptBand(band);
  const positions = Int32Array.from(rows, ({ node }) => node);
  const matrix = assembleSparse(rows.length, restrictedTo(rows));
  const change = new Float64Array(rows.length);
  try {
    const factors = factorSparse(matrix);
    const solveBand: BandSolver = (b, x, work) => {
      band.apply(x, work);
      for (let k = 0; k < change.length; k++) change[k] = b[positions[k]] - work[positions[k]];
      factors.solve(change, change);
      for (let k = 0; k < change.length; k++) x[positions[k]] += change[k];
    };
    return { solveBand };
  } catch (error) {
    // The band alone can be singular, as when it is all of a part that nothing anchors.
    if (error instanceof InputError) return { ...sweptBand(band), fallbacks: { unfactoredBands: 1 } };
    throw error;
  }
}

/** One step of block Jacobi, on small blocks that hold the one-sided couplings. */
export function blockedBand(band: StoredRows, blockOf: (position: number) => number): CountedBandSolver {
  const groups = new Map<number, DifferenceRow[]>();
  for (const row of band) {
    const key = blockOf(row.node);
    const group = groups.get(key) ?? [];
    group.push(row);
    groups.set(key, group);
  }
  const blocks = [...groups.values()].flatMap((rows) => {
    const size = rows.length;
    const [matrix, identity] = [new Float64Array(size * size), new Float64Array(size * size)];
    const fillRow = restrictedTo(rows);
    for (let row = 0; row < size; row++) {
      identity[row * size + row] = 1;
      fillRow(row, (column, value) => (matrix[row * size + column] += value));
    }
    const inverse = solveDense(matrix, identity, size);
    return inverse ? [{ positions: Int32Array.from(rows, ({ node }) => node), inverse }] : [];
  });
  const solveBand: BandSolver = (b, x, work) => {
    band.apply(x, work);
    for (const { positions, inverse } of blocks) {
      const size = positions.length;
      for (let k = 0; k < size; k++) work[positions[k]] = b[positions[k]] - work[positions[k]];
      for (let row = 0; row < size; row++) {
        let sum = 0;
        for (let k = 0; k < size; k++) sum += inverse[row * size + k] * work[positions[k]];
        x[positions[row]] += sum;
      }
    }
  };
  return { solveBand, fallbacks: { singularBlocks: groups.size - blocks.length } };
}

/** Lists the entries that join some rows to each other, numbered as the rows are. */
function restrictedTo(
  rows: readonly DifferenceRow[],
): (row: number, add: (column: number, value: number) => void) => void {
  const numbers = new Map(rows.map(({ node }, number) => [node, number]));
  return (row, add) =>
    forEachEntry(rows[row], (position, value) => {
      const column = numbers.get(position);
      if (column !== undefined) add(column, value);
    });
}
