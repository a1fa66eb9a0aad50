import type { PolynomialFit } from "@jumpgrid/kernels/internal";
import { reactionDiscount } from "../choose-fit.js";
import { REACTION_SHARE } from "../constants.js";
import type { Equation } from "./equation.js";

// The places in an equation's record. Those marked as pairs hold a number for each side, or for each part.
const SIDE_COUNT = 0;
const SIZE_PAIR = 1;
const OFFSET = 3;
const DISCOUNT = 4;
const REACTION = 5;
const DATUM_PAIR = 6;
const IS_DIFFERENTIAL = 8;
// These two are of a whole group, and are kept in its first record.
const GROUP_LENGTH = 9;
const FLUX_COEFFICIENT_PAIR = 10;
const COEFFICIENTS = 12;
/** The first side has a coefficient for each of ten derivatives, and the second for the value and slopes. */
const SIDE_LENGTHS = [10, 4];
const PART_LENGTH = SIDE_LENGTHS[0] + SIDE_LENGTHS[1];

/** The equations at one node, at one crossing, or on one side of a crossing. */
export interface Group {
  readonly equations: readonly Equation[];
  /** For each equation, its distance in cells from a crossing. */
  readonly offsets?: readonly number[];
  /** At an interface, the size of each side's β in the flux condition. */
  readonly fluxCoefficients?: readonly number[];
}

/**
 * A cache of the latest equations, as records of numbers in one array: a fit reads hundreds, and objects would scatter
 * them over the memory. Fits sweep the grid, so old equations seldom return, and new ones overwrite them in a ring.
 *
 * One group is open at a time, and its equations are read by their number within it. Only opening a group writes to the
 * ring, and no record's place is handed out, so an overwritten record cannot be read.
 */
export class EquationTable {
  readonly #numbers: Float64Array;
  /** The distance between records. */
  readonly #stride: number;
  /** By record, if they are kept. */
  readonly #originals?: Equation[];
  readonly #capacity: number;
  /** The records used so far, which is the serial number of the next. */
  #written = 0;
  /** Where the open group's first record begins. */
  #open = 0;

  constructor(
    capacity: number,
    private readonly complex: boolean,
    keepsOriginals: boolean,
  ) {
    this.#capacity = capacity;
    this.#stride = COEFFICIENTS + (complex ? 2 : 1) * PART_LENGTH;
    this.#numbers = new Float64Array(capacity * this.#stride);
    if (keepsOriginals) this.#originals = new Array<Equation>(capacity);
  }

  /** Returns a function that opens the group of any key below `keys`, and makes it first if it is not in the table. */
  opener(keys: number, make: (key: number) => Group): (key: number) => void {
    // One more than the serial number of each group's first record, or 0. Pages that no key touches cost nothing.
    const serials = new Uint32Array(keys);
    return (key) => {
      const isHeld = serials[key] > 0 && this.#written - serials[key] < this.#capacity;
      if (!isHeld) serials[key] = this.#add(make(key)) + 1;
      this.#open = ((serials[key] - 1) % this.#capacity) * this.#stride;
    };
  }

  /** The equations in the open group. */
  get count(): number {
    return this.#numbers[this.#open + GROUP_LENGTH];
  }

  /** 0 if the open group has none. */
  fluxCoefficient(side: number): number {
    return this.#numbers[this.#open + FLUX_COEFFICIENT_PAIR + side];
  }

  sideCount(equation: number): number {
    return this.#read(equation, SIDE_COUNT);
  }

  /** An equation with one side has that size for both. */
  size(equation: number, side: number): number {
    return this.#read(equation, SIZE_PAIR + side);
  }

  sizeWithoutReaction(equation: number): number {
    return this.size(equation, 0) - REACTION_SHARE * this.reaction(equation);
  }

  /** The real reaction c of a differential equation, if it is positive, and otherwise 0. */
  reaction(equation: number): number {
    return this.#read(equation, REACTION);
  }

  /** c·h²/β */
  reactionNumber(equation: number): number {
    const reaction = this.reaction(equation);
    return reaction === 0 ? 0 : reaction / Math.max(this.sizeWithoutReaction(equation), 0);
  }

  /** See `reactionDiscount`. */
  discount(equation: number): number {
    return this.#read(equation, DISCOUNT);
  }

  offset(equation: number): number {
    return this.#read(equation, OFFSET);
  }

  datum(equation: number, part: number): number {
    return this.#read(equation, DATUM_PAIR + part);
  }

  /** The datum if the source is 1 and there are no other data. */
  datumOfUnitSource(equation: number): number {
    return this.#read(equation, IS_DIFFERENTIAL);
  }

  /** The real (part 0) or imaginary coefficient of u itself on one side. */
  valueCoefficient(equation: number, part: number, side: number): number {
    return this.#read(equation, startOfSide(part, side));
  }

  /** Adds factor·(one part of one side, from derivative `from` on) to a fit's latest row, acting on a polynomial. */
  addSideTo(
    fit: PolynomialFit,
    polynomial: number,
    equation: number,
    part: number,
    side: number,
    from: number,
    factor: number,
  ): void {
    const start = this.#open + equation * this.#stride + startOfSide(part, side);
    fit.addSum(polynomial, this.#numbers, start, from, SIDE_LENGTHS[side], factor);
  }

  /** The equation as an object, if those are kept. */
  original(equation: number): Equation | undefined {
    return this.#originals?.[this.#open / this.#stride + equation];
  }

  #read(equation: number, place: number): number {
    return this.#numbers[this.#open + equation * this.#stride + place];
  }

  /** Writes a group and opens it. Returns the serial number of its first record. */
  #add({ equations, offsets, fluxCoefficients }: Group): number {
    const length = Math.max(equations.length, 1);
    if (length > this.#capacity) throw new RangeError(`a table of ${this.#capacity} equations cannot hold ${length}`);
    // A group does not wrap round the end of the ring.
    const room = this.#capacity - (this.#written % this.#capacity);
    if (room < length) this.#written += room;
    const serial = this.#written;
    const first = serial % this.#capacity;
    this.#written += length;

    this.#open = first * this.#stride;
    this.#numbers.fill(0, this.#open, this.#open + length * this.#stride);
    this.#numbers[this.#open + GROUP_LENGTH] = equations.length;
    if (fluxCoefficients) this.#numbers.set(fluxCoefficients, this.#open + FLUX_COEFFICIENT_PAIR);
    for (let k = 0; k < equations.length; k++) {
      if (this.#originals) this.#originals[first + k] = equations[k];
      this.#write(k, equations[k], offsets ? offsets[k] : 0);
    }
    return serial;
  }

  #write(equation: number, { sides, datum, differential }: Equation, offset: number): void {
    const numbers = this.#numbers;
    const at = this.#open + equation * this.#stride;
    numbers[at + SIDE_COUNT] = sides.length;
    numbers[at + SIZE_PAIR] = sides[0].size;
    numbers[at + SIZE_PAIR + 1] = sides[sides.length - 1].size;
    numbers[at + OFFSET] = offset;
    numbers[at + REACTION] = differential ? Math.max(sides[0].real[0], 0) : 0;
    numbers[at + DISCOUNT] = reactionDiscount(this.reactionNumber(equation));
    numbers[at + DATUM_PAIR] = datum.re;
    numbers[at + DATUM_PAIR + 1] = datum.im;
    numbers[at + IS_DIFFERENTIAL] = Number(differential);
    for (let side = 0; side < sides.length; side++) {
      const { real, imaginary } = sides[side];
      const start = at + startOfSide(0, side);
      for (let d = 0; d < real.length; d++) numbers[start + d] = real[d];
      if (imaginary && this.complex) numbers.set(imaginary, at + startOfSide(1, side));
    }
  }
}

function startOfSide(part: number, side: number): number {
  return COEFFICIENTS + part * PART_LENGTH + side * SIDE_LENGTHS[0];
}
