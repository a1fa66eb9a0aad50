import { Workspace } from "@jumpgrid/kernels";
import { differenceWeights } from "@jumpgrid/linalg";
import { expect, test } from "vitest";
import { type AxisBoundary, createPoissonSolver, poissonMemory } from "../src/index.js";
import { largestDifference, noise } from "./support.js";

const BOUNDARIES: AxisBoundary[] = ["dirichlet", "neumann", "dirichlet-neumann", "neumann-dirichlet", "periodic"];

interface Case {
  cells: number[];
  spacing: number[];
  boundary: AxisBoundary[];
  order: number;
  reaction: number;
}

/** The node and sign that stand for index i of a line continued past its ends; the sign is 0 on a Dirichlet end. */
function image(i: number, cells: number, boundary: AxisBoundary): [number, number] {
  if (boundary === "periodic") return [((i % cells) + cells) % cells, 1];
  const [low, high] = [boundary.startsWith("dirichlet"), boundary.endsWith("dirichlet")];
  if (i >= 0 && i <= cells) return [i, (i === 0 && low) || (i === cells && high) ? 0 : 1];
  const [node, sign] = image(i < 0 ? -i : 2 * cells - i, cells, boundary);
  return [node, (i < 0 ? low : high) ? -sign : sign];
}

/** Noise that meets the boundary conditions, and −Δₕ + σ applied to it, with NaN where the solver must not look. */
function manufacture({ cells, spacing, boundary, order, reaction }: Case): [Float64Array, Float64Array] {
  const strides = cells.map((_, axis) => cells.slice(0, axis).reduce((product, n) => product * (n + 1), 1));
  const raw = noise(cells.reduce((product, n) => product * (n + 1), 1));
  const indices = (node: number) => cells.map((n, axis) => Math.floor(node / strides[axis]) % (n + 1));
  const at = (place: number[]) => {
    const images = place.map((i, axis) => image(i, cells[axis], boundary[axis]));
    return images.reduce(
      (value, [, sign]) => value * sign,
      raw[images.reduce((node, [i], axis) => node + i * strides[axis], 0)],
    );
  };
  const offsets = Array.from({ length: order + 1 }, (_, j) => j - order / 2);
  const weights = differenceWeights(offsets, 2);
  const u = raw.map((_, node) => at(indices(node)));
  const f = u.map((value, node) => {
    if (value !== raw[node]) return NaN;
    const place = indices(node);
    let sum = reaction * value;
    for (const axis of cells.keys()) {
      for (const [j, offset] of offsets.entries()) {
        sum -= (weights[j] * at(place.map((i, a) => (a === axis ? i + offset : i)))) / spacing[axis] ** 2;
      }
    }
    return sum;
  });
  return [u, f];
}

test.each([[[13]], [[2]], [[37, 6]], [[2, 3]], [[6, 5, 4]]])("inverts the differences on %j cells", (cells) => {
  for (const [b, last] of BOUNDARIES.entries()) {
    for (const [n, [order, reaction]] of [
      [2, 0.7],
      [2, -30],
      [4, 2],
      [6, -11],
      [8, 0.3],
    ].entries()) {
      const boundary = cells.map((_, axis) => (axis === cells.length - 1 ? last : BOUNDARIES[(b + n + 2 * axis) % 5]));
      const options = { cells, spacing: [0.3, 0.21, 0.4], boundary, order, reaction };
      const [u, f] = manufacture(options);
      createPoissonSolver(options).apply(f, f);
      expect(largestDifference(f, u), JSON.stringify(options)).toBeLessThan(1e-11);
    }
  }
});

test("a singular problem loses the mean of its source, and its solution has none", () => {
  const options: Case = { cells: [6, 5], spacing: [1, 2], boundary: ["neumann", "periodic"], order: 2, reaction: 0 };
  const [u, f] = manufacture(options);
  const solver = createPoissonSolver(options);
  const mean = u.subarray(0, 35).reduce((sum, value, node) => sum + value * ((node % 7) % 6 === 0 ? 0.5 : 1), 0) / 30;
  solver.apply(
    f.map((value) => value + 3),
    f,
  );
  expect(solver.singular).toBe(true);
  expect(solver.smallestDivisor).toBeCloseTo(4 * Math.sin(Math.PI / 12) ** 2, 14);
  expect(
    largestDifference(
      f,
      u.map((value) => value - mean),
    ),
  ).toBeLessThan(1e-13);
});

test("the smallest divisor is the distance to the nearest eigenvalue, and a resonance is refused", () => {
  const eigenvalue = (k: number, cells: number) => 4 * Math.sin((Math.PI * k) / (2 * cells)) ** 2;
  const resonant = eigenvalue(3, 9) + eigenvalue(2, 7) + eigenvalue(4, 5);
  const options = { cells: [9, 7, 5], spacing: 1 };
  for (const gap of [1e-4, -1e-4]) {
    expect(createPoissonSolver({ ...options, reaction: gap - resonant }).smallestDivisor).toBeCloseTo(1e-4, 12);
  }
  expect(() => createPoissonSolver({ ...options, reaction: -resonant })).toThrow(/resonates/);
});

test.each([1e-9, 1e6])("elimination keeps a smooth mode to rounding on a long grid of length %d", (length) => {
  const [nx, ny] = [4, 4096];
  const spacing = [length / nx, length / ny];
  const solver = createPoissonSolver({ cells: [nx, ny], spacing });
  const u = solver.values.map(
    (_, node) => Math.sin((Math.PI * (node % 5)) / nx) * Math.sin((Math.PI * Math.floor(node / 5)) / ny),
  );
  const f = u.map((value) => value * solver.smallestDivisor);
  solver.apply(f, f);
  expect(largestDifference(f, u)).toBeLessThan(1e-13);
});

test.each([[[2, 2, 2]], [[1103]], [[29 * 47, 3]], [[3, 2063]]])("%j cells fit in the stated memory", (cells) => {
  for (const boundary of BOUNDARIES) {
    const size = cells.reduce((product, n) => product * (n + 1), 1);
    const workspace = new Workspace(poissonMemory(cells) + 16 * size + 128);
    const [f, u, copy] = [workspace.vector(size), workspace.vector(size), noise(size)];
    f.set(copy);
    const solver = createPoissonSolver({ cells, spacing: 1, boundary, order: 4, workspace });
    solver.apply(f, u);
    expect(largestDifference(f, copy)).toBe(0);
    solver.apply(copy, copy);
    expect(largestDifference(u, copy)).toBe(0);
  }
});

test("faults are named", () => {
  const options = { cells: [4, 4], spacing: 1 };
  expect(() => createPoissonSolver({ ...options, cells: [] })).toThrow(/one to three axes/);
  expect(() => createPoissonSolver({ ...options, cells: [4, 1] })).toThrow(/at least 2/);
  expect(() => createPoissonSolver({ ...options, order: 3 })).toThrow(/2, 4, 6 or 8/);
  expect(() => createPoissonSolver({ ...options, spacing: [1] })).toThrow(/spacing of axis 1/);
  expect(() => createPoissonSolver({ ...options, reaction: NaN })).toThrow(/finite/);
  expect(() => createPoissonSolver({ ...options, boundary: "neuman" as AxisBoundary })).toThrow(/"neumann"/);
});
