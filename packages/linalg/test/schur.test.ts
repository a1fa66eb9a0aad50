import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { expect, test } from "vitest";
import { denseEigenvalues, schur } from "../src/dense/schur.js";

const scattered = (count: number, seed: number): number[] =>
  Array.from({ length: count }, (_, i) => Math.sin(seed * (i + 1) ** 2));

test.each([1, 1e-200, 1e200])("the Schur form of a complex matrix of size %s restores it", (scale) => {
  const n = 9;
  const [real, imaginary] = [1, 2].map((seed) => scattered(n * n, seed));
  const { triangular: t, unitary: u } = schur(
    ...([real, imaginary].map((part) => part.map((a) => a * scale)) as [number[], number[]]),
  );
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      let [p, q] = [0, 0];
      for (let k = 0; k < n; k++) {
        for (let l = k; l < n; l++) {
          const [ki, kl, lj] = [k * n + i, k * n + l, l * n + j];
          const a = u.real[ki] * t.real[kl] + u.imaginary[ki] * t.imaginary[kl];
          const b = u.real[ki] * t.imaginary[kl] - u.imaginary[ki] * t.real[kl];
          p += a * u.real[lj] - b * u.imaginary[lj];
          q += a * u.imaginary[lj] + b * u.real[lj];
        }
      }
      expect(Math.hypot(p / scale - real[i * n + j], q / scale - imaginary[i * n + j])).toBeLessThan(1e-13);
    }
  }
});

test("the eigenvalues of a real matrix agree with another library's", () => {
  const entries = scattered(400, 3);
  const { real, imaginary } = denseEigenvalues(entries);
  const other = new EigenvalueDecomposition(Matrix.from1DArray(20, 20, entries));
  other.realEigenvalues.forEach((p, k) => {
    const distances = real.map((own, i) => Math.hypot(own - p, imaginary[i] - other.imaginaryEigenvalues[k]));
    expect(Math.min(...distances)).toBeLessThan(1e-12);
  });
});

test("a cyclic shift, on which plain shifts stall, has the roots of unity", () => {
  const { real, imaginary } = denseEigenvalues([0, 0, 0, 1, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0]);
  const sums = Array.from(real, (p, i) => p + 2 * imaginary[i]).sort((a, b) => a - b);
  [-2, -1, 1, 2].forEach((sum, i) => expect(sums[i]).toBeCloseTo(sum, 12));
});

test("a matrix that is not square is refused", () => {
  expect(() => denseEigenvalues([1, 2, 3])).toThrow("square matrix");
});
