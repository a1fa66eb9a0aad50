import type { TransformStep } from "@jumpgrid/kernels/internal";
import { rootsOfUnity } from "../roots.js";

/** The rows of a block that hold a sequence, in its order. */
export type RowNumbers = readonly number[];

/**
 * A transform being written down as steps on the rows of a block. The functions that add to it take the rows that hold
 * their input and return those that will hold their output, so reordering a sequence costs nothing at run time.
 */
export class Program {
  /** Rows that the block needs. */
  height = 0;
  #steps: TransformStep[] = [];
  readonly #spare: number[] = [];
  readonly #tables = new Map<string, Float64Array>();

  /** Rows that hold nothing of value. */
  take(count: number): number[] {
    return Array.from({ length: count }, () => this.#spare.pop() ?? this.height++);
  }

  release(rows: RowNumbers): void {
    for (const row of rows) this.#spare.push(row);
  }

  /** A table of factors, made once for all the steps that name it. */
  table(name: string, make: () => Float64Array): Float64Array {
    const table = this.#tables.get(name) ?? make();
    this.#tables.set(name, table);
    return table;
  }

  roots(n: number): Float64Array {
    return this.table(`roots ${n}`, () => rootsOfUnity(n));
  }

  butterflies(rows: Int32Array, radix: number, run: number): void {
    this.#steps.push({ kind: "butterflies", rows, radix, factors: this.roots(run) });
  }

  fold(first: RowNumbers, second: RowNumbers): void {
    if (first.length > 0) this.#steps.push({ kind: "fold", rows: interleave(first, second) });
  }

  /** A step on pairs of rows, with one complex factor for each pair or one for all. */
  pairs(
    kind: "scale" | "twist" | "untwist",
    first: RowNumbers,
    second: RowNumbers,
    given: Float64Array | readonly number[],
  ): void {
    if (first.length === 0) return;
    const factors =
      given instanceof Float64Array ? given : new Float64Array(2 * first.length).map((_, n) => given[n % 2]);
    this.#steps.push({ kind, rows: interleave(first, second), factors });
  }

  /** The steps added since the last call. */
  finish(): TransformStep[] {
    const steps = this.#steps;
    this.#steps = [];
    return steps;
  }
}

function interleave(first: RowNumbers, second: RowNumbers): Int32Array {
  return new Int32Array(2 * first.length).map((_, n) => (n % 2 === 0 ? first : second)[n >> 1]);
}

export function reversed(rows: RowNumbers): number[] {
  return [...rows].reverse();
}
