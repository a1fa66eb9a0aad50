import type { Problem } from "@jumpgrid/core";

/**
 * Numbers the data that fictitious values depend on: jumps, their slopes and boundary values. In a `LinearForm` the
 * grid's nodes come first and the data after them, so one form serves every problem with the same operator.
 */
export class DataTable {
  /** The data that are values of the source. */
  readonly sources: number[] = [];
  readonly #readers: ((problem: Problem) => ArrayLike<number>)[] = [];
  readonly #ofOne: number[] = [];

  /** @param first the index of the first datum, which is the number of nodes */
  constructor(readonly first: number) {}

  /**
   * Adds `count` data that are read together, and returns the index of the first.
   * @param ofOne their value for the solution u ≡ 1
   */
  add(count: number, read: (problem: Problem) => ArrayLike<number>, ofOne = 0): number {
    const index = this.first + this.#ofOne.length;
    this.#readers.push(read);
    for (let k = 0; k < count; k++) this.#ofOne.push(ofOne);
    return index;
  }

  ofOne(index: number): number {
    return this.#ofOne[index - this.first];
  }

  /** All the data of one problem, or by default of source ≡ 1 alone; datum `index` is at `index − first`. */
  read(problem?: Problem): Float64Array {
    const values = new Float64Array(this.#ofOne.length);
    if (!problem) {
      for (const index of this.sources) values[index - this.first] = 1;
      return values;
    }
    let next = 0;
    for (const read of this.#readers) {
      const group = read(problem);
      values.set(group, next);
      next += group.length;
    }
    return values;
  }
}
