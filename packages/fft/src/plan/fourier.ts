import { fourierTransform } from "../plain/fourier.js";
import type { Program, RowNumbers } from "./program.js";

/** A butterfly costs its radix for each entry, so beyond this prime Rader's convolution is cheaper. */
const LARGEST_RADIX = 23;

/** yₖ = Σ xⱼ exp(−2πi·jk/n), by mixed-radix decimation in frequency. */
export function fourier(program: Program, rows: RowNumbers): RowNumbers {
  const table = Int32Array.from(rows);
  let run = rows.length;
  // Run r holds the outputs firsts[r], firsts[r] + firsts.length, …
  let firsts = [0];
  for (const radix of radices(run)) {
    program.butterflies(table, radix, run);
    const [before, step] = [firsts, firsts.length];
    firsts = Array.from({ length: step * radix }, (_, r) => before[Math.floor(r / radix)] + step * (r % radix));
    run /= radix;
  }
  const outputs = new Array<number>(rows.length).fill(0);
  firsts.forEach((first, r) => {
    if (run === 1) outputs[first] = rows[r];
    else
      largeFactors(program, rows.slice(r * run, (r + 1) * run)).forEach(
        (row, k) => (outputs[first + k * firsts.length] = row),
      );
  });
  return outputs;
}

/** The factors of n that have butterflies. */
function radices(n: number): number[] {
  const found: number[] = [];
  for (; n % 4 === 0; n /= 4) found.push(4);
  for (let radix = 2; radix <= LARGEST_RADIX; radix++) for (; n % radix === 0; n /= radix) found.push(radix);
  return found;
}

/** The same decimation for a length with no small factor. */
function largeFactors(program: Program, rows: RowNumbers): RowNumbers {
  const n = rows.length;
  let prime = LARGEST_RADIX;
  while (n % prime !== 0) prime += 2;
  if (prime === n) return rader(program, rows);
  const span = n / prime;
  const columns = Array.from({ length: span }, (_, j) =>
    rader(
      program,
      Array.from({ length: prime }, (_, t) => rows[j + t * span]),
    ),
  );
  const roots = program.roots(n);
  const parts = Array.from({ length: prime }, (_, q) => {
    const part = columns.map((column) => column[q]);
    program.pairs(
      "scale",
      part,
      part,
      new Float64Array(2 * span).map((_, at) => roots[2 * q * (at >> 1) + (at & 1)]),
    );
    return largeFactors(program, part);
  });
  return rows.map((_, k) => parts[k % prime][Math.floor(k / prime)]);
}

/**
 * For a prime length with the primitive root g, y[g⁻ᵠ] − x₀ = Σᵣ x[gʳ]·exp(−2πi·gʳ⁻ᵠ/p) is a cyclic convolution
 * of length p − 1 (Rader 1968). It is padded with zeros unless that length has only small factors.
 */
function rader(program: Program, rows: RowNumbers): RowNumbers {
  const p = rows.length;
  const powers = primitivePowers(p);
  const length = radices(p - 1).reduce((a, b) => a * b) === p - 1 ? p - 1 : paddedLength(2 * p - 3);
  const kernel = program.table(`rader ${p}`, () => {
    const roots = program.roots(p);
    const wrapped = new Float64Array(2 * length);
    powers.forEach((power, r) => {
      for (const at of [(length - r) % length, (p - 1 - r) % (p - 1)])
        wrapped.set(roots.subarray(2 * power, 2 * power + 2), 2 * at);
    });
    return fourierTransform(wrapped).map((value) => value / length);
  });
  const padding = program.take(length - (p - 1));
  program.pairs(
    "scale",
    padding.map(() => rows[0]),
    padding,
    [0, 0],
  );
  const spectrum = fourier(program, [...powers.map((power) => rows[power]), ...padding]);
  // y₀ is x₀ plus the spectrum's first entry, and x₀ reaches every other output through that entry of the product.
  const [copy, mean] = program.take(2);
  const products = [mean, ...spectrum.slice(1)];
  program.pairs("scale", [rows[0]], [copy], [1, 0]);
  program.pairs("scale", spectrum, products, kernel);
  program.fold([rows[0], mean], [spectrum[0], copy]);
  // A second forward transform is the inverse with its outputs reversed.
  const backwards = fourier(program, products);
  const outputs = [...rows];
  for (let q = 0; q < p - 1; q++) outputs[powers[(p - 1 - q) % (p - 1)]] = backwards[(length - q) % length];
  program.release([copy, spectrum[0], ...backwards.slice(1, length - p + 2)]);
  return outputs;
}

/** 1, g, g², … modulo p, for the least g whose powers reach every nonzero residue. */
function primitivePowers(p: number): number[] {
  for (let g = 2; ; g++) {
    const powers = [1];
    for (let power = g; power !== 1; power = (power * g) % p) powers.push(power);
    if (powers.length === p - 1) return powers;
  }
}

/** The least length from n on that is a power of two times 1, 3, 5 or 9. */
function paddedLength(n: number): number {
  return Math.min(...[1, 3, 5, 9].map((odd) => odd * 2 ** Math.ceil(Math.log2(n / odd))));
}
