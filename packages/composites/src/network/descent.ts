import { type Network, outflow } from "./network.js";

/** Sets x to an approximate solution of A·x = b. It need not be linear in b. */
export type Cycle = (b: Float64Array, x: Float64Array) => void;

/** Flexible conjugate gradients on a network, one step at a time: each direction is conjugate to the one before. */
export class Descent {
  /** Holds b before `start`, and b − A·x after each step. */
  readonly residual: Float64Array;
  readonly #direction: Float64Array;
  readonly #image: Float64Array;
  readonly #guess: Float64Array;
  #curvature = 0;

  constructor(
    private readonly network: Network,
    private readonly cycle: Cycle,
  ) {
    [this.residual, this.#direction, this.#image, this.#guess] = [0, 1, 2, 3].map(() => new Float64Array(network.size));
  }

  start(x: Float64Array): void {
    x.fill(0);
    this.#curvature = 0;
  }

  /** Improves x, and returns the fall in the energy x·A·x − 2·b·x. */
  step(x: Float64Array): number {
    const { network, residual } = this;
    const { size } = network;
    const [direction, image, guess] = [this.#direction, this.#image, this.#guess];
    this.cycle(residual, guess);
    let overlap = 0;
    if (this.#curvature > 0) {
      for (let i = 0; i < size; i++) overlap += guess[i] * image[i];
      overlap /= this.#curvature;
    }
    for (let i = 0; i < size; i++) direction[i] = guess[i] - overlap * direction[i];
    let curvature = 0;
    let slope = 0;
    for (let i = 0; i < size; i++) {
      image[i] = outflow(network, direction, i);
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
