import type { LinearOperator, SparseMatrix } from "@jumpgrid/core";
import {
  addSparseProduct,
  assembleSparse,
  factorSparse,
  multiplySparse,
  type RectangularMatrix,
} from "@jumpgrid/linalg";
import type { MultigridLevel } from "../cycle.js";

/** The way between a level and the next coarser one. */
export interface Transfer {
  /** Sets every entry of `coarse` from a residual, which it may overwrite. */
  restrict(residual: Float64Array, coarse: Float64Array): void;
  /** Adds the interpolated correction to x. It may overwrite `coarse`. */
  prolong(coarse: Float64Array, x: Float64Array): void;
}

export interface GaussSeidelOptions {
  /** The rows to visit, in turn; they may repeat. Default: all, rising. */
  readonly order?: Int32Array;
  /** For each row, the share of its residual that its unknown gains. Default: 1 / diagonal, or 0 where that is 0. */
  readonly steps?: Float64Array;
}

/** One sweep of xᵢ ← xᵢ + stepᵢ·(b − A·x)ᵢ, in the same order on both legs of a cycle. */
export function gaussSeidel(matrix: SparseMatrix, options: GaussSeidelOptions = {}): MultigridLevel["relax"] {
  const { size, rowStarts, columns, values } = matrix;
  const { order = new Int32Array(size).map((_, row) => row) } = options;
  const { steps = diagonalOf(matrix).map((entry) => (entry === 0 ? 0 : 1 / entry)) } = options;
  return (b, x) => {
    for (let n = 0; n < order.length; n++) {
      const row = order[n];
      let sum = b[row];
      for (let e = rowStarts[row], end = rowStarts[row + 1]; e < end; e++) sum -= values[e] * x[columns[e]];
      x[row] += steps[row] * sum;
    }
  };
}

/** The transfer by the matrices P and R. */
export function sparseTransfer(interpolation: RectangularMatrix, restriction: RectangularMatrix): Transfer {
  return {
    restrict: (residual, coarse) => multiplySparse(restriction, residual, coarse),
    prolong: (coarse, x) => addSparseProduct(interpolation, coarse, x),
  };
}

/** A level of a cycle from its matrix. */
export function sparseLevel(matrix: SparseMatrix, transfer: Transfer, relax = gaussSeidel(matrix)): MultigridLevel {
  const residual = new Float64Array(matrix.size);
  return {
    size: matrix.size,
    relax,
    restrictResidual(b, x, coarse) {
      residual.set(b);
      addSparseProduct(matrix, x, residual, -1);
      transfer.restrict(residual, coarse);
    },
    prolong: (coarse, x) => transfer.prolong(coarse, x),
  };
}

/** The inverse by sparse LU, for a coarsest level. A row of zeros counts as a row of the identity. */
export function sparseInverse(matrix: SparseMatrix): LinearOperator {
  const { size, rowStarts, columns, values } = matrix;
  const factors = factorSparse(
    assembleSparse(size, (row, add) => {
      let isEmpty = true;
      for (let e = rowStarts[row]; e < rowStarts[row + 1]; e++) {
        add(columns[e], values[e]);
        isEmpty &&= values[e] === 0;
      }
      if (isEmpty) add(row, 1);
    }),
  );
  return {
    size,
    apply(b, x) {
      // A diverging iteration is for its caller to report.
      if (b.every(Number.isFinite)) factors.solve(b, x);
      else x.fill(NaN);
    },
  };
}

function diagonalOf({ size, rowStarts, columns, values }: SparseMatrix): Float64Array {
  const diagonal = new Float64Array(size);
  for (let row = 0; row < size; row++) {
    for (let e = rowStarts[row]; e < rowStarts[row + 1]; e++) if (columns[e] === row) diagonal[row] += values[e];
  }
  return diagonal;
}
