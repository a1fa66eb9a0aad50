import { InputError, type SparseMatrix } from "@jumpgrid/core";
import { assembleSparse, factorSparse, type SparseFactors } from "@jumpgrid/linalg";

/**
 * A diagonal term that relaxation cannot take, such as the −k² of Helmholtz's equation. It must be small beside the
 * diagonal on every level, so coarsening stops early. The last level takes it, and is solved by sparse LU.
 */
export interface Shift {
  /** The real part and, if the cycle's vectors hold real and then imaginary parts, the imaginary part. */
  readonly parts: readonly Float64Array[];
  /** Coarsening stops at the first level with no more unknowns than this. */
  readonly coarsest: number;
}

/** The share of the diagonal that is added to a singular level. */
const REGULARISATION = 1e-8;

export function checkShift({ parts, coarsest }: Shift, size: number): void {
  if (parts.length < 1 || parts.length > 2 || parts.some(({ length }) => length !== size)) {
    throw new InputError(`shift.parts must be one or two arrays of ${size} entries`);
  }
  if (!(coarsest >= 1)) throw new InputError(`shift.coarsest must be at least 1, not ${coarsest}`);
}

/** Factors matrix + shift, in real form. A row with neither has no equation, and becomes one of the identity. */
export function factorShifted(matrix: SparseMatrix, parts: readonly Float64Array[]): SparseFactors {
  const { size, rowStarts, columns, values } = matrix;
  const shifted = (regularisation: number): SparseMatrix =>
    assembleSparse(parts.length * size, (row, add) => {
      const i = row % size;
      let diagonal = 0;
      for (let e = rowStarts[i]; e < rowStarts[i + 1]; e++) {
        add(row - i + columns[e], values[e]);
        if (columns[e] === i) diagonal += values[e];
      }
      const empty = diagonal === 0 && parts.every((part) => part[i] === 0);
      add(row, empty ? 1 : parts[0][i] + regularisation * diagonal);
      if (parts.length === 2) add(row < size ? size + i : i, row < size ? -parts[1][i] : parts[1][i]);
    });
  try {
    return factorSparse(shifted(0));
  } catch (error) {
    // A floating component, or a resonance of this level alone, must not stop a preconditioner.
    if (!(error instanceof InputError)) throw error;
    return factorSparse(shifted(REGULARISATION));
  }
}
