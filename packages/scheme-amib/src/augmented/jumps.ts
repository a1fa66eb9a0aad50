import type { Problem } from "@jumpgrid/core";
import { multiplySparse } from "@jumpgrid/linalg";
import type { Datum } from "./api.js";
import type { FictitiousValues } from "./fictitious-rows.js";
import { lagrangeSeries } from "./lagrange.js";
import type { Windows } from "./windows.js";

/**
 * The jumps Q = C·U + Φ. A cut has order + 1 of them, hᵏ[u⁽ᵏ⁾]/k! for k = 0 … order: the Taylor coefficients, in cells,
 * of the polynomial after it less those of the polynomial before it.
 */
export class Jumps {
  readonly size: number;
  /** For each window, the weights of its nodes in each jump. Equal places share them, and a side that is 0 has none. */
  readonly #weights: (Float64Array | undefined)[] = [];
  readonly #given = new Map<number, Datum>();
  readonly #values: Float64Array;

  constructor(
    readonly windows: Windows,
    readonly fictitious: FictitiousValues,
  ) {
    const { order, lines, beyond, firsts, cutCount } = windows;
    const width = order + 1;
    const byPlace = new Map<number, Float64Array>();
    for (const { index, fraction, regions, valueJump } of lines.flatMap(({ cuts }) => cuts)) {
      if (valueJump) this.#given.set((this.#weights.length / 2) * width, valueJump);
      for (const region of regions) {
        const place = index - firsts[this.#weights.length] + fraction;
        if (region !== beyond && !byPlace.has(place)) {
          byPlace.set(place, lagrangeSeries(width, place, width, new Float64Array(width * width)));
        }
        this.#weights.push(region === beyond ? undefined : byPlace.get(place));
      }
    }
    this.size = cutCount * width;
    this.#values = new Float64Array(fictitious.matrix.size);
  }

  /** Sets the first `size` entries of `out` to C·u. */
  apply(u: Float64Array, out: Float64Array): void {
    multiplySparse(this.fictitious.matrix, u, this.#values);
    this.#differentiate(u, this.#values, out);
    for (const row of this.#given.keys()) out[row] = 0;
  }

  /** Φ, given the data's share of the fictitious values. */
  data(problem: Problem, fictitiousData: Float64Array): Float64Array {
    const jumps = new Float64Array(this.size);
    this.#differentiate(undefined, fictitiousData, jumps);
    for (const [row, datum] of this.#given) jumps[row] = datum(problem);
    return jumps;
  }

  #differentiate(real: Float64Array | undefined, fictitious: Float64Array, out: Float64Array): void {
    const { entries, order } = this.windows;
    const width = order + 1;
    out.fill(0, 0, this.size);
    for (let window = 0; window < this.#weights.length; window++) {
      const weights = this.#weights[window];
      if (!weights) continue;
      const [row, sign] = [(window >> 1) * width, window & 1 ? 1 : -1];
      for (let j = 0; j < width; j++) {
        const entry = entries[window * width + j];
        const value = sign * (entry < 0 ? fictitious[~entry] : real ? real[entry] : 0);
        for (let k = 0; k < width; k++) out[row + k] += weights[k * width + j] * value;
      }
    }
  }
}
