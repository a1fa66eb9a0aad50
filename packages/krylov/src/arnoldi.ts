import type { Iteration } from "./iteration.js";

/** Gram-Schmidt loses orthogonality, and the residual stalls, at about this backward error. */
const STALLING = 16 * Number.EPSILON;
/** Sums of n terms can stall √n times sooner. There, a step that keeps this share of the residual is the sign. */
const STALLED_SHARE = 0.95;

/**
 * An orthonormal basis V with B·Vₖ = Vₖ₊₁·H, and the least-squares problem min ‖β·e₁ − H·y‖ over it.
 * Givens rotations keep H triangular, so the minimum is known at each step without solving for y.
 */
export class Arnoldi {
  readonly basis: Float64Array[];
  readonly #columns: number[][] = [];
  readonly #rotations: { cosine: number; sine: number }[] = [];
  readonly #rightSide: number[];
  /** The norm of the last basis vector, which is normalised only if another step needs it. */
  #lastNorm: number;
  /** The longest image of a unit vector, a lower bound on ‖B‖. */
  #largestImage = 0;

  constructor(
    private readonly iteration: Iteration,
    start: Float64Array,
    norm: number,
  ) {
    this.basis = [start];
    this.#rightSide = [norm];
    this.#lastNorm = norm;
  }

  get steps(): number {
    return this.#columns.length;
  }

  get residual(): number {
    return Math.abs(this.#rightSide[this.steps]);
  }

  /** Whether rounding lets further steps gain nothing (Paige, Rozložník and Strakoš 2006). */
  get isSpent(): boolean {
    const isSlow = Math.abs(this.#rotations[this.steps - 1].sine) > STALLED_SHARE;
    const stalling = STALLING * (isSlow ? Math.sqrt(this.basis[0].length) : 1);
    return this.residual <= stalling * this.#largestImage * Math.hypot(...this.coefficients());
  }

  /** The unit vector v whose image the next `extend` takes. Call it once a step. */
  next(): Float64Array {
    const last = this.basis[this.steps];
    this.iteration.scale(1 / this.#lastNorm, last);
    return last;
  }

  /** Turns B·v into the next basis vector, by modified Gram-Schmidt. */
  extend(image: Float64Array): void {
    const { iteration, steps } = this;
    const column = this.basis.map((vector) => {
      const projection = iteration.space.dot(vector, image);
      iteration.space.combine(-projection, vector, 1, image);
      return projection;
    });
    this.#lastNorm = iteration.norm(image);
    this.#largestImage = Math.max(this.#largestImage, Math.hypot(...column, this.#lastNorm));
    this.basis.push(image);

    this.#rotations.forEach(({ cosine, sine }, i) => {
      [column[i], column[i + 1]] = [
        cosine * column[i] + sine * column[i + 1],
        cosine * column[i + 1] - sine * column[i],
      ];
    });
    const diagonal = Math.hypot(column[steps], this.#lastNorm);
    if (diagonal === 0) iteration.fail("broke down: the system is singular");
    const cosine = column[steps] / diagonal;
    const sine = this.#lastNorm / diagonal;
    column[steps] = diagonal;
    this.#rotations.push({ cosine, sine });
    this.#columns.push(column);
    this.#rightSide.push(-sine * this.#rightSide[steps]);
    this.#rightSide[steps] *= cosine;
  }

  /** The minimising y. */
  coefficients(): number[] {
    const y = this.#rightSide.slice(0, this.steps);
    for (let j = y.length - 1; j >= 0; j--) {
      y[j] /= this.#columns[j][j];
      for (let i = 0; i < j; i++) y[i] -= this.#columns[j][i] * y[j];
    }
    return y;
  }
}
