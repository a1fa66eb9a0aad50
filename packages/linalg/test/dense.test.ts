import { Matrix, pseudoInverse as svdInverse } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { nullSpace, pseudoInverse } from "../src/dense/least-squares.js";
import { factorDense, nearestFeasible, solveDense } from "../src/index.js";

let seed = 1;
const random = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647 - 0.5;
const randoms = (length: number): number[] => Array.from({ length }, random);
const shaped = (entries: ArrayLike<number>, rows: number): Matrix =>
  Matrix.from1DArray(rows, entries.length / rows, Array.from(entries));
const distance = (a: ArrayLike<number>, b: ArrayLike<number>): number =>
  Math.hypot(...Array.from(a, (value, i) => value - b[i]));

describe.each([
  [26, 20, 20],
  [10, 27, 10],
  [12, 8, 5],
  [7, 9, 4],
  [6, 6, 1],
])("a %i × %i matrix of rank %i", (rows, columns, rank) => {
  const matrix = shaped(randoms(rows * rank), rows).mmul(shaped(randoms(rank * columns), rank));
  const expected = svdInverse(matrix, 1e-12);

  test.each([1, 1e-200, 1e200])("has the pseudo-inverse of the SVD at scale %d", (scale) => {
    const found = pseudoInverse(Matrix.mul(matrix, scale).to1DArray(), rows, columns);
    const rescaled = found.inverse.map((value) => value * scale);
    expect(found.rank).toBe(rank);
    expect(distance(rescaled, expected.to1DArray())).toBeLessThan(1e-11 * expected.norm());
  });

  test("gives the shortest least-squares solution", () => {
    const b = randoms(rows);
    const x = factorDense(matrix.to1DArray(), rows, columns).solve(b);
    expect(distance(x, expected.mmul(shaped(b, rows)).to1DArray())).toBeLessThan(1e-11 * expected.norm());
  });

  test("has a null space of unit vectors", () => {
    const basis = nullSpace(matrix.to1DArray(), rows, columns);
    expect(basis).toHaveLength(columns - rank);
    for (const vector of basis) {
      expect(Math.hypot(...vector)).toBeCloseTo(1, 13);
      expect(matrix.mmul(shaped(vector, columns)).norm()).toBeLessThan(1e-13);
    }
  });
});

test("solveDense takes several right sides and rows of any scale, and reports a singular matrix", () => {
  const matrix = shaped(randoms(36), 6).mulRow(2, 1e-20).mulRow(4, 1e20);
  const x = randoms(18);
  const found = solveDense(matrix.to1DArray(), matrix.mmul(shaped(x, 6)).to1DArray());
  expect(distance(found ?? [Infinity], x)).toBeLessThan(1e-12);
  expect(solveDense([0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9], [1, 2, 3])).toBeUndefined();
  expect(solveDense([0, 0, 1, 2], [1, 2])).toBeUndefined();
});

describe("nearestFeasible", () => {
  /** Tries every set of entries held at 0. */
  function exhaustive(target: number[], matrix: number[], rightSide: number[]): number[] | undefined {
    const size = target.length;
    let best: number[] | undefined;
    for (let held = 0; held < 2 ** size; held++) {
      const isFree = (i: number): number => 1 - ((held >> (i % size)) & 1);
      const start = target.map((value, i) => value * isFree(i));
      const image = (x: number[]): number[] => shaped(matrix, rightSide.length).mmul(shaped(x, size)).to1DArray();
      const free = matrix.map((value, e) => value * isFree(e));
      const step = factorDense(free, rightSide.length, size).solve(image(start).map((v, i) => rightSide[i] - v));
      const x = start.map((value, i) => value + step[i]);
      if (Math.min(...x) < -1e-10 || distance(image(x), rightSide) > 1e-10) continue;
      if (!best || distance(x, target) < distance(best, target)) best = x;
    }
    return best;
  }

  test("agrees with an exhaustive search, on degenerate and infeasible programs too", () => {
    let infeasible = 0;
    for (let trial = 0; trial < 120; trial++) {
      const draw = (count: number): number[] => randoms(count).map((v) => (trial % 2 ? Math.round(3 * v) : v));
      const [target, matrix, rightSide] = [draw(6), draw(18), draw(3)];
      const found = nearestFeasible(target, { matrix, rightSide, lower: new Float64Array(6) });
      const expected = exhaustive(target, matrix, rightSide);
      expect(found === undefined).toBe(expected === undefined);
      if (found && expected) expect(distance(found, expected)).toBeLessThan(1e-9);
      else infeasible++;
    }
    expect(infeasible).toBeGreaterThan(20);
    expect(infeasible).toBeLessThan(100);
  });

  test("meets the equalities when columns differ by 1e7 in size", () => {
    for (let trial = 0; trial < 200; trial++) {
      const size = (i: number): number => (i % 3 === 0 ? 1e7 : 1);
      const entries = randoms(270).map((value, e) => value * size(e));
      const known = randoms(27).map((value, i) => Math.max(0, value) / size(i));
      const image = (x: ArrayLike<number>): number[] => shaped(entries, 10).mmul(shaped(x, 27)).to1DArray();
      const lower = known.map((_, i) => (i === 13 ? -Infinity : 0));
      const found = nearestFeasible(randoms(27), { matrix: entries, rightSide: image(known), lower });
      expect(found?.every((value, i) => value >= lower[i])).toBe(true);
      expect(distance(image(found ?? []), image(known))).toBeLessThan(1e-8);
    }
  });
});
