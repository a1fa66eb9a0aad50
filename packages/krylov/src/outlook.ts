/** No solve is judged before this many iterations, or this share of its limit: Krylov methods often start slowly. */
const FEWEST_STEPS = 60;
const LEAST_SHARE = 0.25;
/** The iterations that remain are credited with this many times the recent rate. */
const GENEROSITY = 3;

/** Tells from the history of a solve when it has no hope of reaching the tolerance within the limit. */
export class Outlook {
  /** For each iteration, the logarithm of the least residual since the last measured one. */
  readonly #history: number[] = [];
  #least = Infinity;
  #nextVerdict: number;

  constructor(
    private readonly tolerance: number,
    private readonly limit: number,
  ) {
    this.#nextVerdict = Math.max(FEWEST_STEPS, LEAST_SHARE * limit);
  }

  /** Call before recording a measured residual, which overrules the estimates that led to it. */
  restart(): void {
    this.#least = Infinity;
  }

  record(count: number, residual: number): void {
    this.#least = Math.min(this.#least, Math.log(residual));
    while (this.#history.length < count) this.#history.push(this.#least);
  }

  /** The recent rate is the largest fall within the later half of the history. */
  isHopeless(): boolean {
    const count = this.#history.length;
    if (count < this.#nextVerdict) return false;
    this.#nextVerdict = 1.1 * count;
    const recent = this.#history.slice(count >> 1);
    let [highest, lowest, fall] = [-Infinity, Infinity, 0];
    for (const value of recent) {
      highest = Math.max(highest, value);
      lowest = Math.min(lowest, value);
      fall = Math.max(fall, highest - value);
    }
    return lowest - GENEROSITY * (fall / recent.length) * (this.limit - count) > Math.log(this.tolerance);
  }
}
