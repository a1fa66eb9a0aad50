import type { LinearSystem, SparseMatrix } from "@jumpgrid/core";
import { SparseBuilder } from "@jumpgrid/linalg";

/** The rows of one level, in the paper's units. */
export interface Equations {
  readonly matrix: SparseMatrix;
  /** Each row's sum, free of rounding. */
  readonly sums: Float64Array;
  /** Relaxation adds step·residual to a row's unknown: Gauss-Seidel at real nodes, (19) and (35)–(38) at ghosts. */
  readonly steps: Float64Array;
  /** The factor that gives a row the units of a source, in which residuals of all kinds do comparable harm. */
  readonly scales: Float64Array;
}

/** Collects the rows of the unknowns in order. */
export class EquationBuilder {
  readonly #weights: SparseBuilder;
  readonly #sums: Float64Array;
  readonly #steps: Float64Array;
  readonly #scales: Float64Array;
  #row = 0;
  #offDiagonal = 0;

  constructor(size: number, entries: number) {
    this.#weights = new SparseBuilder(size, entries);
    this.#sums = new Float64Array(size);
    this.#steps = new Float64Array(size);
    this.#scales = new Float64Array(size);
  }

  /** Adds a weight to the open row. That on its own unknown follows from the row's sum, and is ignored here. */
  add(unknown: number, weight: number): void {
    if (unknown === this.#row || weight === 0) return;
    this.#weights.add(unknown, weight);
    this.#offDiagonal += weight;
  }

  /** The open row's diagonal, given its sum. */
  diagonal(sum: number): number {
    return sum - this.#offDiagonal;
  }

  close(sum: number, step: number, scale: number): void {
    this.#weights.add(this.#row, this.diagonal(sum));
    this.#sums[this.#row] = sum;
    this.#steps[this.#row] = step;
    this.#scales[this.#row] = scale;
    this.#row++;
    this.#offDiagonal = 0;
    this.#weights.endRow();
  }

  build(): Equations {
    return { matrix: this.#weights.build(), sums: this.#sums, steps: this.#steps, scales: this.#scales };
  }
}

/**
 * The scaled rows as a system, with a right side of zeros. A row is applied as Σ wⱼ·(uⱼ − uᵢ) + sumᵢ·uᵢ, so constants
 * cancel exactly: rounding would otherwise act as a source in a stiff inclusion, and be amplified by the contrast.
 */
export function scaledSystem({ matrix, sums, scales }: Equations): LinearSystem & { matrix(): SparseMatrix } {
  const { size, rowStarts, columns, values } = matrix;
  const apply = (x: Float64Array, y: Float64Array): void => {
    for (let row = 0; row < size; row++) {
      const own = x[row];
      let sum = sums[row] * own;
      for (let e = rowStarts[row], end = rowStarts[row + 1]; e < end; e++) sum += values[e] * (x[columns[e]] - own);
      y[row] = scales[row] * sum;
    }
  };
  const entries = (): SparseMatrix => {
    const scaled = values.slice();
    for (let row = 0; row < size; row++)
      for (let e = rowStarts[row]; e < rowStarts[row + 1]; e++) scaled[e] *= scales[row];
    return { size, rowStarts, columns, values: scaled };
  };
  return { operator: { size, apply }, rightSide: new Float64Array(size), symmetric: false, matrix: entries };
}
