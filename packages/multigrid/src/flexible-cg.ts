import { type LinearOperator, plainSpace, type VectorSpace } from "@jumpgrid/core";

/**
 * Flexible conjugate gradients, one step at a time and with no stopping rule. Each direction is made conjugate to the
 * one before, so the preconditioner need not be linear: it may be a K-cycle.
 */
export class FlexibleCg {
  readonly #operator: LinearOperator;
  readonly #preconditioner: LinearOperator;
  readonly #direction: Float64Array;
  /** A·direction */
  readonly #image: Float64Array;
  readonly #guess: Float64Array;
  /** direction·A·direction, or 0 before the first step. */
  #curvature = 0;

  /** @param operator symmetric and positive semidefinite */
  constructor(operator: LinearOperator, preconditioner: LinearOperator, space: VectorSpace = plainSpace) {
    this.#operator = operator;
    this.#preconditioner = preconditioner;
    this.#direction = space.vector(operator.size);
    this.#image = space.vector(operator.size);
    this.#guess = space.vector(operator.size);
  }

  /** Begins a solve by setting x = 0, so that the residual is the right side b. */
  start(x: Float64Array): void {
    x.fill(0);
    this.#curvature = 0;
  }

  /** Improves x, keeps the residual equal to b − A·x, and returns the fall in the energy x·A·x − 2·b·x. */
  step(residual: Float64Array, x: Float64Array): number {
    const { size } = this.#operator;
    const direction = this.#direction;
    const image = this.#image;
    const guess = this.#guess;
    this.#preconditioner.apply(residual, guess);
    let overlap = 0;
    if (this.#curvature > 0) {
      for (let i = 0; i < size; i++) overlap += guess[i] * image[i];
      overlap /= this.#curvature;
    }
    for (let i = 0; i < size; i++) direction[i] = guess[i] - overlap * direction[i];
    this.#operator.apply(direction, image);
    let curvature = 0;
    let slope = 0;
    for (let i = 0; i < size; i++) {
      curvature += direction[i] * image[i];
      slope += direction[i] * residual[i];
    }
    this.#curvature = curvature;
    if (curvature <= 0) return 0;
    const length = slope / curvature;
    for (let i = 0; i < size; i++) {
      x[i] += length * direction[i];
      residual[i] -= length * image[i];
    }
    return length * slope;
  }
}
