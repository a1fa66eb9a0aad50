/**
 * The monomials of ξ = W·(x − centre) up to a total degree, by rising degree: 1, ξ₀, ξ₁, …
 * A frame is twelve numbers, the centre and then W by rows. A jet is a value and its three derivatives by x, y and z.
 */
export class Monomials {
  readonly size: number;
  /** Eight integers for each: a monomial and the axis that raises it to this one, then (exponent, lowered) by axis. */
  readonly table: Int32Array;
  /** At 3·j + axis: monomial j times that coordinate, or −1 beyond the degree. */
  readonly raised: Int32Array;
  /** Their values at the latest point. */
  readonly values: Float64Array;
  readonly #coordinates = new Float64Array(3);

  constructor(
    readonly dimension: number,
    readonly degree: number,
  ) {
    const exponents = exponentsUpTo(dimension, degree);
    const numbers = new Map(exponents.map((powers, index) => [powers.join(), index]));
    const moved = (powers: number[], axis: number, step: number): number =>
      numbers.get(powers.with(axis, powers[axis] + step).join()) ?? -1;
    this.size = exponents.length;
    this.values = new Float64Array(this.size).fill(1);
    this.raised = Int32Array.from(exponents.flatMap((powers) => powers.map((_, axis) => moved(powers, axis, 1))));
    this.table = Int32Array.from(
      exponents.flatMap((powers) => {
        const lowered = powers.map((_, axis) => Math.max(moved(powers, axis, -1), 0));
        const axis = Math.max(powers.findIndex(Boolean), 0);
        return [lowered[axis], axis, ...powers.flatMap((power, own) => [power, lowered[own]])];
      }),
    );
  }

  moveTo(frame: Float64Array, x: number, y: number, z: number): void {
    const { table, values, size } = this;
    const xi = this.#coordinates;
    const dx = x - frame[0];
    const dy = y - frame[1];
    const dz = z - frame[2];
    xi[0] = frame[3] * dx + frame[4] * dy + frame[5] * dz;
    xi[1] = frame[6] * dx + frame[7] * dy + frame[8] * dz;
    xi[2] = frame[9] * dx + frame[10] * dy + frame[11] * dz;
    for (let j = 1; j < size; j++) values[j] = values[table[8 * j]] * xi[table[8 * j + 1]];
  }

  /** At the latest point, the value of the polynomial whose coefficients begin at `start`. */
  value(coefficients: Float64Array, start: number): number {
    const { values, size } = this;
    let sum = 0;
    for (let j = 0; j < size; j++) sum += coefficients[start + j] * values[j];
    return sum;
  }

  /** Writes that polynomial's jet from `out[at]` on. */
  jet(frame: Float64Array, coefficients: Float64Array, start: number, out: Float64Array, at: number): void {
    const { table, values, size } = this;
    let value = 0;
    let first = 0;
    let second = 0;
    let third = 0;
    for (let j = 1; j < size; j++) {
      const coefficient = coefficients[start + j];
      value += coefficient * values[j];
      first += coefficient * table[8 * j + 2] * values[table[8 * j + 3]];
      second += coefficient * table[8 * j + 4] * values[table[8 * j + 5]];
      third += coefficient * table[8 * j + 6] * values[table[8 * j + 7]];
    }
    out[at] = coefficients[start] + value;
    for (let axis = 0; axis < 3; axis++) {
      out[at + 1 + axis] = first * frame[3 + axis] + second * frame[6 + axis] + third * frame[9 + axis];
    }
  }

  /** Adds to each moment its monomial's jet at the latest point, weighted by four numbers. */
  addJetMoments(frame: Float64Array, weights: Float64Array, moments: Float64Array, start: number): void {
    const { table, values, size } = this;
    const first = frame[3] * weights[1] + frame[4] * weights[2] + frame[5] * weights[3];
    const second = frame[6] * weights[1] + frame[7] * weights[2] + frame[8] * weights[3];
    const third = frame[9] * weights[1] + frame[10] * weights[2] + frame[11] * weights[3];
    for (let j = 0; j < size; j++) {
      moments[start + j] +=
        weights[0] * values[j] +
        first * table[8 * j + 2] * values[table[8 * j + 3]] +
        second * table[8 * j + 4] * values[table[8 * j + 5]] +
        third * table[8 * j + 6] * values[table[8 * j + 7]];
    }
  }
}

/** The number of monomials up to a total degree. */
export function basisSize(dimension: number, degree: number): number {
  let size = 1;
  for (let axis = 1; axis <= dimension; axis++) size = (size * (degree + axis)) / axis;
  return size;
}

function exponentsUpTo(dimension: number, degree: number): number[][] {
  const all: number[][] = [];
  for (let total = 0; total <= degree; total++) {
    for (let i = total; i >= 0; i--) {
      for (let j = total - i; j >= 0; j--) all.push([i, j, total - i - j]);
    }
  }
  return all.filter((powers) => powers.slice(dimension).every((power) => power === 0));
}
