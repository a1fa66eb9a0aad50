import { reactionNumber, reactionOf, trustIn } from "../local-fit/reaction.js";
import type { Equation } from "./equation.js";

/** The places in an equation's record. Sizes, stiffnesses and the datum's parts come in pairs. */
export const [COUNT, SIDES, SIZES, STIFFNESSES, OFFSET, TRUST, REACTION, REACTION_NUMBER, DATUM, DIFFERENTIAL] = [
  0, 1, 2, 4, 6, 7, 8, 9, 10, 12,
];
/** The first side has a coefficient for each of ten derivatives, and the second for four. */
export const SIDE_LENGTHS = [10, 4];
const COEFFICIENTS = 13;
const PART_LENGTH = 14;

export interface Group {
  readonly equations: readonly Equation[];
  /** For each equation, its distance in cells from a crossing. */
  readonly offsets?: readonly number[];
  readonly stiffness?: readonly number[];
}

/**
 * The latest equations, as records of numbers in one array: a fit reads hundreds, and objects would scatter them over
 * the memory. Fits sweep the grid, so old equations seldom return. A group's records follow one another, and the first
 * holds their `COUNT` and the `STIFFNESSES`.
 */
export class EquationTable {
  readonly numbers: Float64Array;
  /** The distance between records. */
  readonly stride: number;
  /** By record, if they are kept. */
  readonly originals?: Equation[];
  readonly #capacity: number;
  #written = 0;

  constructor(capacity: number, complex: boolean, keepsOriginals: boolean) {
    this.#capacity = capacity;
    this.stride = COEFFICIENTS + (complex ? 2 : 1) * PART_LENGTH;
    this.numbers = new Float64Array(capacity * this.stride);
    if (keepsOriginals) this.originals = new Array<Equation>(capacity);
  }

  /** Where the real (part 0) or imaginary coefficients of a side begin within a record. */
  static coefficients(part: number, side: number): number {
    return COEFFICIENTS + part * PART_LENGTH + side * SIDE_LENGTHS[0];
  }

  /** A lookup of the first record of the group for each key below `keys`. Use a record before the next lookups pile up. */
  index(keys: number, make: (key: number) => Group): (key: number) => number {
    // Pages that no key touches cost nothing.
    const serials = new Uint32Array(keys);
    return (key) => {
      const age = this.#written - serials[key];
      if (serials[key] === 0 || age > 0.9 * this.#capacity) serials[key] = this.#add(make(key)) + 1;
      return ((serials[key] - 1) % this.#capacity) * this.stride;
    };
  }

  /** Returns the serial number of the first record. */
  #add({ equations, offsets, stiffness }: Group): number {
    const { numbers, stride } = this;
    const length = Math.max(equations.length, 1);
    const room = this.#capacity - (this.#written % this.#capacity);
    if (room < length) this.#written += room;
    const first = this.#written % this.#capacity;
    numbers.fill(0, first * stride, (first + length) * stride);
    numbers[first * stride + COUNT] = equations.length;
    if (stiffness) numbers.set(stiffness, first * stride + STIFFNESSES);
    for (let k = 0; k < equations.length; k++) {
      if (this.originals) this.originals[first + k] = equations[k];
      if (offsets) numbers[(first + k) * stride + OFFSET] = offsets[k];
      this.#write(equations[k], (first + k) * stride);
    }
    return (this.#written += length) - length;
  }

  #write(equation: Equation, at: number): void {
    const { numbers } = this;
    const { sides, datum } = equation;
    numbers[at + SIDES] = sides.length;
    numbers[at + TRUST] = trustIn(equation);
    numbers[at + REACTION] = reactionOf(equation);
    numbers[at + REACTION_NUMBER] = reactionNumber(equation);
    numbers[at + DIFFERENTIAL] = Number(equation.differential);
    for (let k = 0; k < 2; k++) {
      numbers[at + DATUM + k] = datum[k];
      numbers[at + SIZES + k] = sides[Math.min(k, sides.length - 1)].size;
    }
    for (let side = 0; side < sides.length; side++) {
      const { real, imaginary } = sides[side];
      const start = at + EquationTable.coefficients(0, side);
      for (let d = 0; d < real.length; d++) numbers[start + d] = real[d];
      if (imaginary && this.stride > COEFFICIENTS + PART_LENGTH) numbers.set(imaginary, start + PART_LENGTH);
    }
  }
}
