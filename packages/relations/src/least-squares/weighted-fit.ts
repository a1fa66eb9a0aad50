// Weighted least squares, as every scheme here uses it.
//
// Rows aᵣ·x ≈ bᵣ with weights ωᵣ have the solution x = (ΩA)⁺·Ω·b. A scheme seldom wants x. It wants some functional
// e·x, such as a value or a slope, as a formula Σ wᵣ·bᵣ in data that it does not know yet: w = Ω·(ΩA)⁺ᵀ·e.
// That formula is exact for every x if Aᵀw = e, which can hold even where A lacks rank. So a formula is judged by
// - its defect ‖e − Aᵀw‖/‖e‖, which is at rounding level exactly when the rows determine e·x;
// - its amplification Σ|wᵣ|, the most by which it magnifies errors in the data.
import { type DenseFactors, factorDense } from "@jumpgrid/linalg";

/** The rows determine a functional if its defect is no larger than this. */
export const LARGEST_DEFECT = 1e-9;
/** Cutting off the rank drops directions that are weak but not null, which leaves more than rounding in a defect. */
const LARGEST_TRUNCATED_DEFECT = 10 * LARGEST_DEFECT;

export interface WeightedFitOptions {
  /** Directions weaker than this fraction of the strongest count as undetermined. Default 1e-12. */
  readonly rankTolerance?: number;
  /** Adds ridge·‖x‖² to the sum of squares, so that any rows give a bounded formula. Default 0. */
  readonly ridge?: number;
}

/** A functional of a fit, as Σ weights[r]·(the datum of row r). */
export interface FitWeights {
  readonly weights: ArrayLike<number>;
  /** Whether the rows determine the functional. If they do not, the formula is not exact. */
  readonly isDetermined: boolean;
}

/** Σ|w| over the first `count` weights of a formula. */
export function amplificationOf(weights: ArrayLike<number>, count = weights.length): number {
  let sum = 0;
  for (let k = 0; k < count; k++) sum += Math.abs(weights[k]);
  return sum;
}

/** Minimises Σ (ωᵣ·(aᵣ·x − bᵣ))² in any basis, by pivoted QR. Where the rows leave x open, it takes the shortest. */
export class WeightedFit {
  readonly #columns: number;
  readonly #options: WeightedFitOptions;
  /** ΩA, by rows. */
  readonly #matrix: number[] = [];
  readonly #rowWeights: number[] = [];
  #factors?: DenseFactors;

  /** Scale the columns to like sizes, since the rank is judged against the strongest. */
  constructor(columns: number, options: WeightedFitOptions = {}) {
    this.#columns = columns;
    this.#options = options;
  }

  /** Adds the row entries·x ≈ datum. Both its sides are multiplied by the weight. */
  addRow(weight: number, entries: ArrayLike<number>): void {
    for (let column = 0; column < this.#columns; column++) this.#matrix.push(weight * entries[column]);
    this.#rowWeights.push(weight);
    this.#factors = undefined;
  }

  /** Whether the rows determine all of x. */
  get hasFullRank(): boolean {
    return this.#factored().rank === this.#columns;
  }

  /** The formula for functional·x. */
  weightsOf(functional: ArrayLike<number>): FitWeights & { readonly weights: Float64Array } {
    const rowWeights = this.#rowWeights;
    const all = this.#factored().weights(functional);
    const isDetermined = this.hasFullRank || this.#defect(functional, all) <= LARGEST_TRUNCATED_DEFECT;
    for (let row = 0; row < rowWeights.length; row++) all[row] *= rowWeights[row];
    // The rows of a ridge come last, and their data are 0.
    return { weights: this.#options.ridge ? all.subarray(0, rowWeights.length) : all, isDetermined };
  }

  /** x itself, for one datum a row. */
  solve(data: ArrayLike<number>): Float64Array {
    const weighted = new Float64Array(this.#rowWeights.length + this.#columns);
    this.#rowWeights.forEach((weight, row) => (weighted[row] = weight * data[row]));
    return this.#factored().solve(weighted);
  }

  #factored(): DenseFactors {
    if (this.#factors) return this.#factors;
    const { rankTolerance: tolerance, ridge } = this.#options;
    const columns = this.#columns;
    const matrix = ridge ? this.#matrix.concat(scaledIdentity(columns, Math.sqrt(ridge))) : this.#matrix;
    this.#factors = factorDense(matrix, matrix.length / columns, columns, { tolerance });
    return this.#factors;
  }

  /** @param weights on the weighted rows */
  #defect(functional: ArrayLike<number>, weights: Float64Array): number {
    const columns = this.#columns;
    const rest = Array.from(functional);
    const size = Math.hypot(...rest);
    this.#matrix.forEach((entry, at) => (rest[at % columns] -= entry * weights[Math.floor(at / columns)]));
    return Math.hypot(...rest) / size;
  }
}

function scaledIdentity(size: number, diagonal: number): number[] {
  const entries = new Array<number>(size * size).fill(0);
  for (let k = 0; k < size; k++) entries[k * size + k] = diagonal;
  return entries;
}
