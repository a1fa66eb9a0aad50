import type { SparseMatrix } from "@jumpgrid/core";
import { expect, test } from "vitest";
import { assembleSparse, incompleteLu, multiplySparse, type IncompleteLuOptions } from "../src/index.js";

/** The largest error left by some steps of x ← x + M·(b − A·x), from an error of size 1. */
function errorAfter(steps: number, matrix: SparseMatrix, options?: IncompleteLuOptions): number {
  const inverse = incompleteLu(matrix, options);
  const [error, image, change] = [0, 1, 2].map(() => new Float64Array(matrix.size).map((_, i) => Math.cos(i)));
  for (let step = 0; step < steps; step++) {
    multiplySparse(matrix, error, image);
    inverse.apply(image, change);
    error.forEach((_, i) => (error[i] -= change[i]));
  }
  return Math.max(...error.map(Math.abs));
}

test("is exact without dropping, even with zeros on the diagonal", () => {
  const matrix = assembleSparse(60, (row, add) => {
    for (const step of [1, 7, 31]) add((row + step) % 60, 2 * step + Math.sin(row * step));
  });
  expect(errorAfter(1, matrix, { dropTolerance: 0, fill: Infinity })).toBeLessThan(1e-12);
});

test("nearly inverts a fourth-order Laplacian whose rows differ in scale", () => {
  const side = 24;
  const matrix = assembleSparse(side * side, (row, add) => {
    const scale = 10 ** (12 * Math.sin(row * row));
    [1, -16, 30, -16, 1].forEach((weight, k) => {
      for (const stride of [1, side]) {
        const index = (Math.floor(row / stride) % side) + k - 2;
        if (index >= 0 && index < side) add(row + (k - 2) * stride, scale * weight);
      }
    });
  });
  // The smoothest error falls slowest, at a rate that the dropped entries set.
  expect(errorAfter(12, matrix)).toBeLessThan(1e-2);
  expect(errorAfter(12, matrix, { dropTolerance: 1e-5, fill: 40 })).toBeLessThan(1e-10);
});
