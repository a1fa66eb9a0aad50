import { complex, type Complex, modulus } from "@jumpgrid/core/complex";
import type { Point } from "./material.js";
import { degreeOf, Series, type Term } from "./series.js";

const POINTS = 16;
/** A Chebyshev coefficient below this share of the function's size is rounding noise. */
const NOISE = 1e-14;
const HALVINGS = 12;

const indices = Array.from({ length: POINTS }, (_, n) => n);
const angles = indices.map((i) => (Math.PI * (i + 0.5)) / POINTS);
const TO_CHEBYSHEV = indices.map((n) => angles.map((angle) => ((n === 0 ? 1 : 2) * Math.cos(n * angle)) / POINTS));
const chebyshev = [indices.map((k) => Number(k === 0)), indices.map((k) => Number(k === 1))];
for (let n = 2; n < POINTS; n++)
  chebyshev.push(indices.map((k) => 2 * (chebyshev[n - 1][k - 1] ?? 0) - chebyshev[n - 2][k]));
const TO_POWERS = indices.map((k) => chebyshev.map((polynomial) => polynomial[k]));

export interface Neighbourhood {
  readonly dimension: number;
  /** The function may be read up to this far from 0 along each axis. */
  readonly radius: number;
  /** The rounding error of a position. */
  readonly rounding: number;
}

/**
 * The Taylor series of f about 0, as one polynomial for each degree up to `degree`, or nothing if f is not smooth
 * there. It is that of a Chebyshev interpolant, on a cube that is halved until the interpolant is exact to rounding.
 * f has no units, and values far below 1 count as 0.
 */
export function taylorSeries(
  f: (t: Point) => Complex,
  { dimension, radius, rounding }: Neighbourhood,
  degree: number,
): Term[][] | undefined {
  const places = Array.from({ length: POINTS ** dimension }, (_, index) =>
    [0, 1, 2].map((axis) => Math.floor(index / POINTS ** axis) % POINTS),
  );
  for (let halving = 0; halving <= HALVINGS; halving++, radius /= 2) {
    const values = places.map((place) =>
      f(place.map((i, axis) => (axis < dimension ? radius * Math.cos(angles[i]) : 0))),
    );
    const size = values.reduce((most, value) => Math.max(most, modulus(value)), 1);
    const spread = values.reduce(
      (most, { re, im }) => Math.max(most, Math.hypot(re - values[0].re, im - values[0].im)),
      0,
    );
    const noise = NOISE * size + (spread * rounding) / radius;
    const spectra = [values.map(({ re }) => re), values.map(({ im }) => im)].map((part) =>
      transform(part, TO_CHEBYSHEV).map((value) => (Math.abs(value) > noise ? value : 0)),
    );
    const isResolved = places.every((place, n) => Math.max(...place) < POINTS - 2 || !(spectra[0][n] || spectra[1][n]));
    if (!isResolved) continue;
    const [re, im] = spectra.map((spectrum) => transform(spectrum, TO_POWERS));
    const { terms } = new Series(
      places.map((powers, n) => {
        const unit = radius ** (powers[0] + powers[1] + powers[2]);
        return { coefficient: complex(re[n] / unit, im[n] / unit), powers, radial: 0, hasLog: false };
      }),
    );
    return Array.from({ length: degree + 1 }, (_, n) => terms.filter((term) => degreeOf(term) === n));
  }
  return undefined;
}

/** Applies a matrix along each axis of a cube of values. */
function transform(cube: readonly number[], matrix: readonly (readonly number[])[]): readonly number[] {
  for (let stride = 1; stride < cube.length; stride *= POINTS) {
    cube = cube.map((_, index, values) => {
      const row = Math.floor(index / stride) % POINTS;
      return matrix[row].reduce((sum, entry, column) => sum + entry * values[index + (column - row) * stride], 0);
    });
  }
  return cube;
}
