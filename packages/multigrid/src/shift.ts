import { InputError, type LinearOperator, type SparseMatrix } from "@jumpgrid/core";
import { assembleSparse, factorSparse } from "@jumpgrid/linalg";
import type { MultigridLevel } from "./cycle.js";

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

/** The level on vectors of one part, or of a real and then an imaginary one. It treats each part alike. */
export function inParts(level: MultigridLevel, parts: number): MultigridLevel {
  if (parts === 1) return level;
  const onEachPart = (act: (...halves: Float64Array[]) => void, ...vectors: Float64Array[]): void => {
    act(...vectors.map((vector) => vector.subarray(0, vector.length / 2)));
    act(...vectors.map((vector) => vector.subarray(vector.length / 2)));
  };
  const relaxFromZero = level.relaxFromZero?.bind(level);
  return {
    size: 2 * level.size,
    relaxFromZero: relaxFromZero && ((b, x) => onEachPart(relaxFromZero, b, x)),
    relax: (b, x, leg) => onEachPart((bPart, xPart) => level.relax(bPart, xPart, leg), b, x),
    restrictResidual: (b, x, coarse) => onEachPart(level.restrictResidual.bind(level), b, x, coarse),
    prolong: (coarse, x) => onEachPart(level.prolong.bind(level), coarse, x),
  };
}

/** The inverse of matrix + shift, in real form. A row with neither has no equation, and becomes one of the identity. */
export function factorShifted(matrix: SparseMatrix, parts: readonly Float64Array[]): LinearOperator {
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
  const inverse = (regularisation: number): LinearOperator => {
    const factors = factorSparse(shifted(regularisation));
    return { size: parts.length * size, apply: (b, x) => factors.solve(b, x) };
  };
  try {
    return inverse(0);
  } catch (error) {
    // A floating component, or a resonance of this level alone, must not stop a preconditioner.
    if (!(error instanceof InputError)) throw error;
    return inverse(REGULARISATION);
  }
}
