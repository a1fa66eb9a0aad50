import { InputError } from "@jumpgrid/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { assembleSparse, differenceWeights } from "../src/index.js";
import { times } from "./matrices.js";

test("classical difference weights come out correctly rounded", () => {
  expect(differenceWeights([-2, -1, 0, 1, 2], 2)).toEqual([-1 / 12, 4 / 3, -5 / 2, 4 / 3, -1 / 12]);
  expect(differenceWeights([-1, 0, 1], 1)).toEqual([-0.5, 0, 0.5]);
  expect(differenceWeights([0, 1, 2], 1)).toEqual([-1.5, 2, -0.5]);
});

test("difference weights are exact on polynomials", () => {
  const quarters = fc.uniqueArray(fc.integer({ min: -20, max: 20 }), { minLength: 1, maxLength: 9 });
  const factorial = (n: number): number => (n === 0 ? 1 : n * factorial(n - 1));
  const property = fc.property(quarters, fc.nat(), (points, pick) => {
    const offsets = points.map((point) => point / 4);
    const derivative = pick % offsets.length;
    const weights = differenceWeights(offsets, derivative);
    for (let power = 0; power < offsets.length; power++) {
      const terms = weights.map((weight, j) => weight * offsets[j] ** power);
      const error = terms.reduce((sum, term) => sum + term) - (power === derivative ? factorial(power) : 0);
      expect(Math.abs(error)).toBeLessThanOrEqual(1e-14 * Math.hypot(...terms));
    }
  });
  fc.assert(property, { seed: 1 });
});

test("difference weights need enough distinct offsets", () => {
  expect(() => differenceWeights([0, 1], 2)).toThrow(/at least 3 offsets/);
  expect(() => differenceWeights([0, 1, 1], 1)).toThrow(/distinct/);
  expect(() => differenceWeights([0, 1], -1)).toThrow(InputError);
});

test("assembly sums repeated entries, and grows as needed", () => {
  const matrix = assembleSparse(20, (row, add) => {
    for (let term = 0; row !== 3 && term < 40; term++) add(term % 20, row);
  });
  expect(matrix.values.length).toBe(19 * 20);
  const product = times(matrix, new Float64Array(20).fill(1));
  product.forEach((value, row) => expect(value).toBe(row === 3 ? 0 : 40 * row));
});

test("assembly refuses a column outside the matrix", () => {
  expect(() => assembleSparse(2, (row, add) => add(row + 1, 1))).toThrow(/row 1 names column 2/);
});
