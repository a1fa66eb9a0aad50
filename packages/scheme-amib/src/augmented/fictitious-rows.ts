import type { Problem } from "@jumpgrid/core";
import { type RectangularMatrix, SparseBuilder } from "@jumpgrid/linalg";
import type { Datum, Lattice } from "./api.js";

/** Fictitious values as matrix·U + data(problem). */
export interface FictitiousValues {
  readonly matrix: RectangularMatrix;
  data(problem: Problem): Float64Array;
}

/** Collects fictitious values, each a sum over grid nodes plus a multiple of one datum. */
export class FictitiousRows {
  readonly #builder: SparseBuilder;
  readonly #data: Datum[] = [];
  readonly #factors: number[] = [];

  constructor(private readonly lattice: Lattice) {
    this.#builder = new SparseBuilder(lattice.size);
  }

  /** Adds a term to the open value. */
  add(node: number, weight: number): void {
    if (weight !== 0) this.#builder.add(this.lattice.positionOf(node), weight);
  }

  /** Closes the open value and returns its number. Values in a row that share a datum evaluate it once. */
  close(datum: Datum, factor = 1): number {
    this.#builder.endRow();
    this.#factors.push(factor);
    return this.#data.push(datum) - 1;
  }

  build(): FictitiousValues {
    return { matrix: this.#builder.build(), data: evaluator(this.#data, this.#factors) };
  }
}

function evaluator(data: readonly Datum[], factors: readonly number[]): FictitiousValues["data"] {
  return (problem) => {
    const values = new Float64Array(data.length);
    for (let row = 0, value = 0; row < data.length; row++) {
      if (row === 0 || data[row] !== data[row - 1]) value = data[row](problem);
      values[row] = factors[row] * value;
    }
    return values;
  };
}
