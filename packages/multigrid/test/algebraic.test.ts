import { InputError, plainSpace, type LinearOperator } from "@jumpgrid/core";
import { Workspace } from "@jumpgrid/kernels";
import { assembleSparse, sparseOperator } from "@jumpgrid/linalg";
import fc from "fast-check";
import { expect, test } from "vitest";
import { algebraicMultigrid } from "../src/index.js";
import { discretise, radius, shell, vortex, type Transport } from "./stencils.js";

const wave = (size: number, phase = 1): Float64Array =>
  Float64Array.from({ length: size }, (_, i) => Math.sin(phase + i * i));

function image(operator: LinearOperator, x: Float64Array): Float64Array {
  const y = new Float64Array(x.length);
  operator.apply(x, y);
  return y;
}

/** The factor by which a cycle shrinks the error of A·x = 0 in the long run, modulo constants if they solve it. */
function contraction(problem: Transport): number {
  const { matrix, rowSums, operator } = discretise(problem);
  const { cycle } = algebraicMultigrid(matrix, { rowSums });
  const error = wave(matrix.size).map((value) => value + 1);
  const norms = Array.from({ length: 12 }, () => {
    plainSpace.combine(-1, image(cycle, image(operator, error)), 1, error);
    const mean = problem.insulated ? error.reduce((sum, value) => sum + value) / error.length : 0;
    error.forEach((value, i) => (error[i] = value - mean));
    return Math.sqrt(plainSpace.dot(error, error));
  });
  return (norms[11] / norms[5]) ** (1 / 6);
}

const problems: Record<string, Omit<Transport, "cells">> = {
  "the Laplacian": {},
  "a thin shell": { inside: shell },
  "an insulated shell": { inside: shell, insulated: true },
  "a stiff inclusion": { diffusion: (point) => (radius(point) < 0.3 ? 1e9 : 1) },
  "a soft inclusion": { diffusion: (point) => (radius(point) < 0.3 ? 1e-9 : 1) },
  "a gentle wind": { diffusion: () => 1e-2, velocity: () => [1, -0.6, 0.3] },
  "a gale": { diffusion: () => 1e-10, velocity: () => [1, -0.6, 0.3] },
  "a vortex": { diffusion: () => 1e-6, velocity: vortex },
};

test.each(Object.entries(problems))("contracts fast on %s, in 2D and 3D", (_, problem) => {
  expect(contraction({ ...problem, cells: [56, 56] })).toBeLessThan(0.35);
  expect(contraction({ ...problem, cells: [15, 15, 15] })).toBeLessThan(0.35);
});

test("contracts on a nonsymmetric 27-point M-matrix whose rows differ by 1e7 in scale", () => {
  const side = 12;
  const matrix = assembleSparse(side ** 3, (row, add) => {
    const scale = 10 ** (3.5 * Math.sin(row * row));
    for (let place = 0; place < 27; place++) {
      const at = [0, 1, 2].map(
        (axis) => (Math.floor(row / side ** axis) % side) + (Math.floor(place / 3 ** axis) % 3) - 1,
      );
      const coupling = scale * (1.5 + Math.sin(row * place));
      add(row, coupling);
      if (at.every((index) => index >= 0 && index < side)) add(at[0] + side * (at[1] + side * at[2]), -coupling);
    }
  });
  const { cycle } = algebraicMultigrid(matrix);
  const error = wave(matrix.size).map((value) => value + 1);
  for (let step = 0; step < 10; step++)
    plainSpace.combine(-1, image(cycle, image(sparseOperator(matrix), error)), 1, error);
  expect(Math.hypot(...error)).toBeLessThan(1e-6);
});

test("is symmetric, positive and free of units on random media", () => {
  const property = fc.property(fc.integer({ min: 1, max: 20 }), fc.integer({ min: 1, max: 99 }), (side, seed) => {
    const cycleIn = (unit: number): LinearOperator => {
      const diffusion = ([x, y]: readonly number[]): number => unit * 10 ** (3 * Math.sin(seed * 1e3 * x * (y + 1)));
      return algebraicMultigrid(discretise({ cells: [side, 11], diffusion }).matrix).cycle;
    };
    const cycle = cycleIn(1);
    const [u, v] = [wave(cycle.size), wave(cycle.size, 2)];
    const product = (a: Float64Array, b: Float64Array): number => plainSpace.dot(a, image(cycle, b));
    expect(Math.abs(product(u, v) - product(v, u))).toBeLessThan(1e-9 * Math.sqrt(product(u, u) * product(v, v)));
    expect(image(cycleIn(2 ** -70), u).map((value) => value * 2 ** -70)).toEqual(image(cycle, u));
  });
  fc.assert(property, { seed: 1, numRuns: 25 });
});

test("takes identity rows, empty rows and a singular part together, on workspace vectors", () => {
  // Nodes 0 to 49 are a chain between two identity rows, node 50 is empty, and the rest is an insulated chain.
  const matrix = assembleSparse(100, (row, add) => {
    if (row === 0 || row === 49) return add(row, 1);
    for (const other of [row - 1, row + 1]) {
      if (row === 50 || other === 50 || other === 100) continue;
      add(row, 1e6 * (2 + Math.sin(row + other)));
      add(other, -1e6 * (2 + Math.sin(row + other)));
    }
  });
  const operator = sparseOperator(matrix);
  const { cycle } = algebraicMultigrid(matrix);
  const space = new Workspace(2 ** 12);
  const [r, z] = [space.vector(100), space.vector(100)];
  r.set(image(operator, wave(100)));
  const start = Math.hypot(...r);
  for (let step = 0; step < 12; step++) {
    cycle.apply(r, z);
    plainSpace.combine(-1, image(operator, z), 1, r);
  }
  expect(Math.hypot(...r)).toBeLessThan(1e-10 * start);
  expect(z[50]).toBe(0);
});

test("refuses malformed data", () => {
  const { matrix } = discretise({ cells: [3, 3] });
  expect(() => algebraicMultigrid(matrix, { rowSums: wave(2) })).toThrow(InputError);
  expect(() => algebraicMultigrid({ ...matrix, values: matrix.values.with(0, NaN) })).toThrow(/not finite/);
  expect(() => algebraicMultigrid({ ...matrix, columns: matrix.columns.with(0, 9) })).toThrow(/column 9/);
});
