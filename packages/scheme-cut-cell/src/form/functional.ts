import type { Complex } from "@jumpgrid/core/complex";

/** Where a functional keeps its constant term. Entry 4·side + a weighs that side's value (a = 0) or a derivative. */
export const CONSTANT = 8;
/** The imaginary parts follow the real ones, this far on. */
export const IMAGINARY = 9;

/** An affine function of the jets on the two sides of a face, at one point. */
export class Functional {
  readonly entries = new Float64Array(2 * IMAGINARY);

  constructor(private readonly isComplex: boolean) {}

  clear(): this {
    const { entries } = this;
    for (let at = 0; at < entries.length; at++) entries[at] = 0;
    return this;
  }

  addEntry(index: number, re: number, im: number): this {
    this.entries[index] += re;
    this.entries[IMAGINARY + index] += im;
    return this;
  }

  /** Adds a real multiple of another. */
  add(other: Functional, factor: number): this {
    const [own, given] = [this.entries, other.entries];
    const length = this.isComplex ? 2 * IMAGINARY : IMAGINARY;
    for (let at = 0; at < length; at++) own[at] += factor * given[at];
    return this;
  }

  addTimes(other: Functional, { re, im }: Complex): this {
    this.add(other, re);
    if (im === 0) return this;
    const [own, given] = [this.entries, other.entries];
    for (let at = 0; at < IMAGINARY; at++) {
      own[at] -= im * given[IMAGINARY + at];
      own[IMAGINARY + at] += im * given[at];
    }
    return this;
  }

  /** The real (`component` = 0) or imaginary part of its value at some jets, which are laid out as its entries are. */
  at(jets: Float64Array, component: number): number {
    const { entries } = this;
    const direct = this.#linear(0, jets, IMAGINARY * component) + entries[IMAGINARY * component + CONSTANT];
    if (!this.isComplex) return direct;
    return component ? direct + this.#linear(IMAGINARY, jets, 0) : direct - this.#linear(IMAGINARY, jets, IMAGINARY);
  }

  squaredModulusAt(jets: Float64Array): number {
    return this.at(jets, 0) ** 2 + (this.isComplex ? this.at(jets, 1) ** 2 : 0);
  }

  #linear(start: number, jets: Float64Array, from: number): number {
    const { entries } = this;
    // The two values have opposite weights, which may be large, so their difference comes first.
    let sum = entries[start + 4] * (jets[from + 4] - jets[from]) + (entries[start] + entries[start + 4]) * jets[from];
    for (let a = 1; a < 4; a++)
      sum += entries[start + a] * jets[from + a] + entries[start + 4 + a] * jets[from + 4 + a];
    return sum;
  }
}
