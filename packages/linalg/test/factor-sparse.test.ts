import type { SparseMatrix } from "@jumpgrid/core";
import fc from "fast-check";
import { Matrix, solve } from "ml-matrix";
import { expect, test } from "vitest";
import { assembleSparse, direct, factorSparse, sparseOperator } from "../src/index.js";
import { distance, fromDense, laplacian, laplacianRow, times, wave } from "./matrices.js";

/** The error in recovering a known solution, solving in place. */
function recoveryError(matrix: SparseMatrix, factors = factorSparse(matrix)): number {
  const x = times(matrix, wave(matrix.size));
  factors.solve(x, x);
  return distance(x, wave(matrix.size));
}

test("agrees with a dense solver on a full matrix of several panels", () => {
  const rows = Array.from({ length: 110 }, (_, i) =>
    Array.from({ length: 110 }, (_, j) => Math.sin((i + 110 * j) ** 2)),
  );
  const x = new Float64Array(110);
  factorSparse(fromDense(rows)).solve(wave(110), x);
  expect(distance(x, solve(new Matrix(rows), Matrix.columnVector([...wave(110)])).to1DArray())).toBeLessThan(1e-11);
});

test("pivots through random patterns with shuffled rows, in any units", () => {
  const shuffles = fc.integer({ min: 1, max: 300 }).chain((size) => {
    const indices = Array.from({ length: size }, (_, i) => i);
    return fc.shuffledSubarray(indices, { minLength: size });
  });
  const extras = fc.array(fc.nat(), { maxLength: 3 });
  const property = fc.property(shuffles, extras, (shuffle, strides) => {
    const matrix = assembleSparse(shuffle.length, (row, add) => {
      const unit = 10 ** (40 * Math.sin(row));
      add(shuffle[row], 4 * unit);
      for (const stride of strides) add((row * stride + 1) % shuffle.length, unit * Math.cos(row + stride));
    });
    expect(recoveryError(matrix)).toBeLessThan(1e-14);
  });
  fc.assert(property, { seed: 1, numRuns: 25 });
});

test("takes variables of very different sizes", () => {
  const matrix = laplacian(20, 2);
  const units = wave(400).map((value) => 10 ** (6 * value));
  const scaled = { ...matrix, values: matrix.values.map((value, e) => value / units[matrix.columns[e]]) };
  const x = times(matrix, wave(400));
  factorSparse(scaled).solve(x, x);
  const unscaled = x.map((value, i) => value / units[i]);
  expect(distance(unscaled, wave(400))).toBeLessThan(1e-13);
});

test("solves an indefinite Helmholtz problem with a zero diagonal", () => {
  const row = laplacianRow(9, 2);
  const matrix = assembleSparse(81, (i, add) => row(i, (j, value) => j !== i && add(j, value)));
  // On a square, 4 is an eigenvalue of the Laplacian; on a 30 × 16 rectangle it is not.
  expect(() => factorSparse(matrix)).toThrow(/singular/);
  const rectangle = assembleSparse(480, (i, add) =>
    laplacianRow(30, 2)(i, (j, value) => j !== i && j < 480 && add(j, value)),
  );
  expect(recoveryError(rectangle)).toBeLessThan(1e-12);
});

test("a full constraint row makes a Neumann problem regular, at little fill", () => {
  const size = 40 * 40;
  const neumann = laplacianRow(40, 2, 0);
  const bordered = assembleSparse(size + 1, (row, add) => {
    if (row === size) return wave(size).forEach((_, column) => add(column, 1));
    neumann(row, add);
    add(size, 1);
  });
  const factors = factorSparse(bordered);
  expect(recoveryError(bordered, factors)).toBeLessThan(1e-12);
  expect(factors.entries).toBeLessThan(factorSparse(laplacian(40, 2)).entries + 3 * size);
});

test("a full column in each of many small parts adds little fill", () => {
  const part = 12 * 12;
  const parts = (wall: number): SparseMatrix =>
    assembleSparse(30 * part, (row, add) => {
      const first = row - (row % part);
      laplacianRow(12, 2, wall)(row - first, (column, value) => add(first + column, value));
      if (wall === 0) add(first, 1);
    });
  const factors = factorSparse(parts(0));
  expect(recoveryError(parts(0), factors)).toBeLessThan(1e-12);
  expect(factors.entries).toBeLessThan(factorSparse(parts(1)).entries + 3 * 30 * part);
});

test("the factors alone solve a front of several bands, with rows to exchange", async () => {
  const matrix = assembleSparse(331, (i, add) => wave(331).forEach((_, j) => add(j, Math.sin((i + 331 * j) ** 2))));
  const system = { operator: sparseOperator(matrix), rightSide: times(matrix, wave(331)), matrix: () => matrix };
  const { x, iterations } = await direct(system);
  expect(iterations).toBe(2);
  expect(distance(x, wave(331))).toBeLessThan(1e-10);
});

test.each([
  { side: 3000, dimension: 1, bound: 14 * 3000 },
  // George's bound for nested dissection of a square mesh: (31/4)·N·log₂(side) entries in each factor.
  { side: 100, dimension: 2, bound: 2 * (31 / 4) * 100 ** 2 * Math.log2(100) },
  // A third of the band.
  { side: 16, dimension: 3, bound: (2 * 16 ** 5) / 3 },
])("keeps the fill of a $dimension-dimensional Laplacian low", ({ side, dimension, bound }) => {
  const matrix = laplacian(side, dimension);
  const factors = factorSparse(matrix);
  expect(factors.entries).toBeLessThan(bound);
  expect(recoveryError(matrix, factors)).toBeLessThan(1e-11);
});

test("names the cause of singularity", () => {
  const factor =
    (...rows: number[][]) =>
    () =>
      factorSparse(fromDense(rows));
  expect(factor([1, 2], [0, 0])).toThrow("singular: row 1 is zero");
  expect(factor([0, 2], [0, 1])).toThrow("singular: column 0 is zero");
  expect(factor([1, 2], [2, 4])).toThrow(/singular: column \d depends on the others/);
  expect(factor([0.1, 0.2, 0.3], [0.4, 0.5, 0.6], [0.7, 0.8, 0.9])).toThrow(/singular/);
  for (const side of [3, 10, 31, 50]) expect(() => factorSparse(laplacian(side, 2, 0))).toThrow(/singular/);
});

test("does not take a high contrast for singularity", () => {
  expect(recoveryError(laplacian(30, 2, 1e-11))).toBeLessThan(1e-4);
});

test("refuses factors beyond the memory, with an estimate", () => {
  expect(() => factorSparse(laplacian(16, 3), { maxBytes: 2 ** 20 })).toThrow(
    /needs about [\d.]+ MiB, beyond .* 1 MiB/,
  );
});

test("refuses malformed data", () => {
  const matrix = laplacian(3, 1);
  expect(() => factorSparse({ ...matrix, values: matrix.values.with(0, NaN) })).toThrow("entry (0, 0) is NaN");
  expect(() => factorSparse({ ...matrix, columns: matrix.columns.with(0, 7) })).toThrow(/column 7/);
  expect(() => factorSparse({ ...matrix, size: 4 })).toThrow(/rowStarts/);
  expect(() => factorSparse(matrix).solve(wave(2), wave(3))).toThrow(/size 3/);
  expect(() => factorSparse(matrix).solve(wave(3).fill(Infinity), wave(3))).toThrow(/not finite/);
});
