import { InputError, type LinearOperator, type Monitor } from "@jumpgrid/core";
import { factorSparse } from "@jumpgrid/linalg";
import type { CompactMatrix } from "../system/compact-matrix.js";
import { bandAndCycle } from "../system/preconditioner.js";

/** Contractions above which a kept inverse is made anew, and above which a new multigrid cycle is of no use. */
const [STALE, USELESS] = [0.3, 0.7];

/**
 * An approximate inverse of a matrix that keeps changing, renewed only when it no longer contracts. It is a multigrid
 * cycle if that contracts, and otherwise sparse LU: strong convection takes the signs from the rows of coarse levels.
 */
export class KeptInverse implements LinearOperator {
  readonly size: number;
  applications = 0;
  factorizations = 0;
  private inverse?: LinearOperator;
  private readonly residual: Float64Array;
  private readonly second: Float64Array;

  constructor(private readonly matrix: CompactMatrix) {
    this.size = matrix.size;
    this.residual = new Float64Array(this.size);
    this.second = new Float64Array(this.size);
  }

  apply(r: Float64Array, z: Float64Array): void {
    this.inverse!.apply(r, z);
  }

  /** Makes sure that the inverse suits the matrix as it is now, by a trial on A·x = b whose answer it leaves in x. */
  async renew(b: Float64Array, x: Float64Array, monitor?: Monitor): Promise<void> {
    if (this.inverse && this.contraction(b, x) <= STALE) return;
    // The old inverse is let go first, so that two are never held at once.
    this.inverse = undefined;
    this.inverse = await bandAndCycle(this.matrix, monitor);
    if (this.contraction(b, x) <= USELESS) return;
    this.inverse = undefined;
    await monitor?.("factorisation", 0);
    const factors = factorSparse(this.matrix.entries());
    this.factorizations++;
    this.inverse = { size: this.size, apply: (r, z) => factors.solve(r, z) };
    this.apply(b, x);
  }

  /** Takes two steps of the plain iteration, and gives the size of the second over that of the first. */
  private contraction(b: Float64Array, x: Float64Array): number {
    const [residual, second] = [this.residual, this.second];
    this.applications += 2;
    try {
      this.apply(b, x);
      this.matrix.apply(x, residual);
      for (let p = 0; p < x.length; p++) residual[p] = b[p] - residual[p];
      this.apply(residual, second);
    } catch (error) {
      // The coarsest level's factors refuse what a diverging sweep hands them.
      if (error instanceof InputError) return Infinity;
      throw error;
    }
    const ratio = largest(second) / (largest(x) || 1);
    for (let p = 0; p < x.length; p++) x[p] += second[p];
    return ratio;
  }
}

/** The maximum norm; NaN if an entry is. */
export function largest(vector: Float64Array): number {
  let size = 0;
  for (let p = 0; p < vector.length; p++) size = Math.max(size, Math.abs(vector[p]));
  return size;
}
