import { InputError, type LinearOperator, type SparseMatrix } from "@jumpgrid/core";
import { factorise } from "./lu/factorise.js";
import type { SparsePattern } from "./ordering/graph.js";
import { runToEnd } from "./run-to-end.js";

export interface FactorOptions {
  /** Refuse a matrix whose factorisation needs more memory than this. Default 4 GiB. */
  readonly maxBytes?: number;
}

export interface SparseFactors {
  /** Numbers stored in L and U. */
  readonly entries: number;
  /** Sets x = A⁻¹·b, refined against the matrix, which must not have changed. The two may be one array. */
  solve(b: Float64Array, x: Float64Array): void;
}

const MOST_REFINEMENTS = 5;

/** LU factors of a square sparse matrix. Throws an `InputError` if it is singular or its factors are too large. */
export function factorSparse(matrix: SparseMatrix, { maxBytes }: FactorOptions = {}): SparseFactors {
  const { inverse, entries } = runToEnd(factorise(matrix, maxBytes));
  const { size } = matrix;
  const [rightSide, residual, change] = [0, 1, 2].map(() => new Float64Array(size));
  return {
    entries,
    solve(b, x) {
      if (b.length !== size || x.length !== size) {
        throw new InputError(`b and x have sizes ${b.length} and ${x.length}, but the matrix has size ${size}`);
      }
      rightSide.set(b);
      inverse.apply(rightSide, x);
      for (let pass = 0, previous = Infinity; pass < MOST_REFINEMENTS; pass++) {
        const error = backwardError(matrix, rightSide, x, residual);
        if (Number.isNaN(error)) throw new InputError("the right side or the solution is not finite");
        if (error <= 2 * Number.EPSILON || error > previous / 2) return;
        previous = error;
        inverse.apply(residual, change);
        for (let i = 0; i < size; i++) x[i] += change[i];
      }
    },
  };
}

/**
 * The inverse by sparse LU of a matrix of dense square blocks, for a preconditioner: it does not refine its answers.
 * Throws as `factorSparse` does.
 *
 * @param blocks where the blocks are; ordering them is far quicker than ordering the unknowns
 */
export function blockLuInverse(matrix: SparseMatrix, blocks: SparsePattern): LinearOperator {
  return runToEnd(factorise(matrix, undefined, blocks)).inverse;
}

/** Sets r = b − A·x. Returns max |r| / (|A|·|x| + |b|): the relative change in the data that makes x exact. */
function backwardError(matrix: SparseMatrix, b: Float64Array, x: Float64Array, r: Float64Array): number {
  const { size, rowStarts, columns, values } = matrix;
  let worst = 0;
  for (let row = 0; row < size; row++) {
    let sum = b[row];
    let magnitude = Math.abs(sum);
    for (let e = rowStarts[row]; e < rowStarts[row + 1]; e++) {
      const term = values[e] * x[columns[e]];
      sum -= term;
      magnitude += Math.abs(term);
    }
    r[row] = sum;
    if (sum !== 0) worst = Math.max(worst, Math.abs(sum) / magnitude);
  }
  return worst;
}
