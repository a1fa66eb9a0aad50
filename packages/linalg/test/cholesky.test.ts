import type { LinearOperator, SparseMatrix } from "@jumpgrid/core";
import { Workspace } from "@jumpgrid/kernels";
import { describe, expect, test } from "vitest";
import { planCholesky } from "../src/cholesky/plan.js";
import { distance, fromDense, laplacian, times, wave } from "./matrices.js";

let seed = 1;
const random = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647;

/** Each vertex is joined to a few others at random, so some stay alone. */
function randomPattern(size: number, edges: number): SparseMatrix {
  const rows = Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => Number(i === j)));
  for (let edge = 0; edge < edges; edge++) {
    const [i, j] = [Math.floor(size * random()), Math.floor(size * random())];
    rows[i][j] = rows[j][i] = 1;
  }
  return fromDense(rows);
}

/** The error in solving with S·A·S, where A is diagonally dominant, and S spreads over the given number of octaves. */
function solutionError(pattern: SparseMatrix, blockSize: number, octaves = 0, threads = 1): number {
  const { size, rowStarts, columns } = pattern;
  const scales = Float64Array.from({ length: size * blockSize }, () => 2 ** (octaves * random()));
  const stride = blockSize + 2;
  const solution = wave(size * blockSize);
  const right = new Float64Array(solution.length);
  const blocks: Float64Array[] = [];
  for (let row = 0; row < size; row++) {
    for (let e = rowStarts[row]; e < rowStarts[row + 1]; e++) {
      blocks[e] = new Float64Array(stride * blockSize).fill(NaN);
      for (let k = 0; k < blockSize ** 2; k++) {
        const [i, j] = [k % blockSize, Math.floor(k / blockSize)];
        const [p, q] = [row * blockSize + i, columns[e] * blockSize + j];
        const entry = p === q ? blockSize * (rowStarts[row + 1] - rowStarts[row]) : Math.sin(p * q + p + q);
        blocks[e][i + stride * j] = scales[p] * entry * scales[q];
        right[p] += scales[p] * entry * solution[q];
      }
    }
  }
  const plan = planCholesky(pattern, blockSize);
  const workspace = new Workspace(plan.bytes, threads);
  const { room } = workspace;
  const inverse = plan.factor((e) => blocks[e], stride, workspace)!;
  expect(room - workspace.room).toBeLessThanOrEqual(plan.bytes);
  const found = solve(inverse, right).map((value, p) => value * scales[p]);
  return distance(found, solution);
}

function solve(inverse: LinearOperator, right: Float64Array): Float64Array {
  const x = new Float64Array(inverse.size);
  inverse.apply(right, x);
  return x;
}

function factorScalars(matrix: SparseMatrix): LinearOperator | undefined {
  return planCholesky(matrix, 1).factor((e) => Float64Array.of(matrix.values[e]), 1);
}

describe("planCholesky", () => {
  test.each([
    [20, 2, 2],
    [25, 2, 3],
    [8, 2, 21],
    [7, 3, 4],
    [2, 3, 56],
    [40, 1, 5],
  ])("inverts a matrix on a grid of side %i in %iD with blocks of %i", (side, dimension, blockSize) => {
    expect(solutionError(laplacian(side, dimension), blockSize)).toBeLessThan(1e-13);
  });

  test("inverts matrices on irregular and disconnected graphs, however they are scaled", () => {
    for (let trial = 0; trial < 20; trial++) {
      const size = 1 + 7 * trial;
      const pattern = randomPattern(size, 2.5 * size * random());
      expect(solutionError(pattern, 2 + (trial % 6), 60)).toBeLessThan(1e-13);
    }
  });

  test("works in a workspace with threads", () => {
    expect(solutionError(laplacian(9, 2), 6, 0, 2)).toBeLessThan(1e-13);
  });

  test("counts the entries and operations of a dense factor", () => {
    expect(planCholesky(fromDense([[1]]), 6)).toMatchObject({ entries: 21, flops: 72 });
  });

  test("refuses an indefinite matrix", () => {
    const { values, ...pattern } = laplacian(12, 2);
    const shifted = values.map((value) => (value > 0 ? 0.9 * value : value));
    expect(factorScalars({ ...pattern, values: shifted })).toBeUndefined();
    expect(factorScalars(fromDense([[-1]]))).toBeUndefined();
  });

  test("solves a consistent singular system, whose last pivot is lost to rounding", () => {
    const matrix = laplacian(15, 2, 0);
    const right = times(matrix, wave(matrix.size));
    const found = solve(factorScalars(matrix)!, right);
    expect(distance(times(matrix, found), right)).toBeLessThan(1e-11);
  });
});
