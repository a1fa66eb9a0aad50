import { differenceWeights } from "@jumpgrid/linalg";

/** Four time derivatives are needed; two more samples keep their errors below the step's own. */
const WINDOW = 7;
const STAGES = 4;

/**
 * Time-dependent data as the stages need them, (49): stage i of the step from t sees (1 + Δt·∂ₜ)ⁱ S(t). The
 * derivatives are those of the polynomial through the nearest samples, so a step costs one new sample, and none lies
 * outside the time interval.
 */
export class TimeSamples {
  /** Sample j is kept at j % WINDOW. */
  readonly #kept: Float64Array[];
  /** Samples to a step: 1, unless the steps are too few to fill the window. */
  readonly #density: number;
  /** By the number of samples before t, and by stage: the weights for the data, and those for their time derivative. */
  readonly #weights: Float64Array[][][];
  #taken = 0;
  #now = 0;

  constructor(
    private readonly span: { readonly start: number; readonly end: number },
    private readonly steps: number,
    size: number,
    private readonly sample: (time: number, out: Float64Array) => void,
  ) {
    const dt = (span.end - span.start) / steps;
    this.#kept = Array.from({ length: WINDOW }, () => new Float64Array(size));
    this.#density = Math.ceil((WINDOW - 1) / steps);
    this.#weights = this.#kept.map((_, before) => {
      const offsets = this.#kept.map((_, j) => (j - before) / this.#density);
      // Entry d is Δtᵈ·∂ₜᵈ of the stage's data.
      let derivatives = Array.from({ length: STAGES + 1 }, (_, d) => Float64Array.from(differenceWeights(offsets, d)));
      return Array.from({ length: STAGES }, () => {
        const own = derivatives;
        derivatives = own.slice(1).map((higher, d) => higher.map((weight, j) => weight + own[d][j]));
        return [own[0], own[1].map((weight) => weight / dt)];
      });
    });
    this.moveTo(0);
  }

  timeOf(step: number): number {
    const { start, end } = this.span;
    return step === this.steps ? end : start + ((end - start) * step) / this.steps;
  }

  /** Moves on to the time after this many steps. */
  moveTo(step: number): void {
    this.#now = step * this.#density;
    const last = Math.min(Math.max(this.#now + (WINDOW - 1) / 2, WINDOW - 1), this.steps * this.#density);
    for (; this.#taken <= last; this.#taken++) {
      this.sample(this.timeOf(this.#taken / this.#density), this.#kept[this.#taken % WINDOW]);
    }
  }

  /** Fills `out` with a stage's data (0) or their time derivative (1), from entry `from` on. */
  read(stage: number, derivative: 0 | 1, from: number, out: Float64Array): void {
    const kept = this.#kept;
    const first = this.#taken - WINDOW;
    const present = kept[this.#now % WINDOW];
    const weights = this.#weights[this.#now - first][stage][derivative];
    const count = out.length;
    if (derivative === 0) for (let i = 0; i < count; i++) out[i] = present[from + i];
    else out.fill(0);
    for (let j = 0; j < WINDOW; j++) {
      const other = kept[(first + j) % WINDOW];
      const weight = weights[j];
      if (weight === 0 || other === present) continue;
      for (let i = 0; i < count; i++) out[i] += weight * (other[from + i] - present[from + i]);
    }
  }
}
