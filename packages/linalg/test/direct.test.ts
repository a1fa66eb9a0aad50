import { ConvergenceError, InputError, type LinearSystem } from "@jumpgrid/core";
import { expect, test, vi } from "vitest";
import { assembleSparse, direct, sparseOperator } from "../src/index.js";
import { distance, laplacian, times, wave } from "./matrices.js";

function poisson(): LinearSystem {
  const matrix = laplacian(20, 2);
  return { operator: sparseOperator(matrix), rightSide: times(matrix, wave(400)), matrix: vi.fn(() => matrix) };
}

test("factors a system once for all its right sides", async () => {
  const system = poisson();
  const first = await direct(system);
  expect(first.iterations).toBe(2);
  system.rightSide.fill(0);
  const x = wave(400);
  expect((await direct(system, { x })).x).toBe(x);
  expect(distance(x, system.rightSide)).toBe(0);
  expect(distance(first.x, wave(400))).toBeLessThan(1e-13);
  expect(system.matrix).toHaveBeenCalledTimes(1);
});

test("refinement against the operator recovers what rounding took from the matrix", async () => {
  // A chain from 0 to 1 with a stiff middle: the drop across each link is proportional to its resistance.
  const links = Array.from({ length: 61 }, (_, i) => (i >= 20 && i < 40 ? 1e9 : 1) * (2 + Math.sin(i)));
  const resistanceTo = (end: number): number => links.slice(0, end).reduce((sum, link) => sum + 1 / link, 0);
  const exact = Array.from({ length: 60 }, (_, i) => resistanceTo(i + 1) / resistanceTo(61));
  const matrix = assembleSparse(60, (i, add) => {
    add(i, links[i] + links[i + 1]);
    if (i > 0) add(i - 1, -links[i]);
    if (i < 59) add(i + 1, -links[i + 1]);
  });
  const apply = (x: Float64Array, y: Float64Array): void =>
    x.forEach((u, i) => (y[i] = links[i] * (u - (x[i - 1] ?? 0)) + links[i + 1] * (u - (x[i + 1] ?? 0))));
  const rightSide = new Float64Array(60).fill(links[60], 59);
  const system = { operator: { size: 60, apply }, rightSide, matrix: () => matrix };
  expect(distance((await direct(system, { tolerance: 1e-2 })).x, exact)).toBeGreaterThan(1e-9);
  expect(distance((await direct(system, { tolerance: 1e-14 })).x, exact)).toBeLessThan(1e-13);
});

test("rejects when the stopping rule cannot be met", async () => {
  await expect(direct(poisson(), { tolerance: 1e-20 })).rejects.toThrow(/stalled/);
  await expect(direct(poisson(), { maxIterations: 1 })).rejects.toThrow(ConvergenceError);
  await expect(direct({ ...poisson(), rightSide: wave(400).fill(NaN) })).rejects.toThrow(/not finite/);
  await expect(direct({ ...poisson(), matrix: () => laplacian(400, 1) })).rejects.toThrow(ConvergenceError);
});

test("refuses an inconsistent system, even if its matrix is regular", async () => {
  const operator = sparseOperator(laplacian(20, 2, 0));
  for (const wall of [0, 1e-14, 1e-8, 1]) {
    const system = { operator, rightSide: wave(400).map((value) => value + 0.1), matrix: () => laplacian(20, 2, wall) };
    await expect(direct(system)).rejects.toThrow(/singular|stalled/);
  }
});

test("can be cancelled while factoring, and tried again", async () => {
  const system = poisson();
  const monitor = async (stage: string): Promise<void> => {
    if (stage === "factor") throw new Error("enough");
  };
  await expect(direct(system, { monitor })).rejects.toThrow("enough");
  expect(distance((await direct(system)).x, wave(400))).toBeLessThan(1e-13);
});

test("refuses a system without a fitting matrix", async () => {
  await expect(direct({ ...poisson(), matrix: undefined })).rejects.toThrow(/needs a system with a matrix/);
  await expect(direct({ ...poisson(), matrix: () => laplacian(3, 1) })).rejects.toThrow(InputError);
  await expect(direct(poisson(), { tolerance: -1 })).rejects.toThrow(InputError);
});
