import { type Box, createGrid, type Grid, InputError, nodeIndices } from "@jumpgrid/core";
import { expect, test } from "vitest";
import { advectLevel, reinitializeLevel } from "../src/index.js";

const cube = (dimension: number): Box => Array.from({ length: dimension }, () => [-1, 1]);

function nodal(grid: Grid, f: (...point: number[]) => number): Float64Array {
  return new Float64Array(grid.size).map((_, node) =>
    f(...nodeIndices(grid, node).map((index, axis) => grid.coordinates[axis][index])),
  );
}

/** The largest difference at the nodes that are within `band` of the expected surface. */
function gap(found: Float64Array, expected: Float64Array, band = Infinity): number {
  return expected.reduce((most, d, node) => (Math.abs(d) < band ? Math.max(most, Math.abs(found[node] - d)) : most), 0);
}

test.each([1, 2, 3])("a plane moves exactly at its speed in %iD", (dimension) => {
  const grid = createGrid(cube(dimension), [40, 30, 24].slice(0, dimension));
  const length = Math.hypot(...[3, -2, 1].slice(0, dimension));
  const plane = nodal(grid, (x, y, z) => (3 * x - 2 * y + z) / length);
  const moved = advectLevel(grid, plane, new Float64Array(grid.size).fill(-0.5), 0.1);
  const center = (grid.size - 1) / 2;
  expect(moved[center]).toBeCloseTo(plane[center] + 0.05, 12);
});

test.each([0.5, -0.5])("a circle of speed %f·r grows exponentially, to second order", (rate) => {
  const [coarse, fine] = [40, 80].map((cells) => {
    const grid = createGrid(cube(2), cells);
    const [level, speed] = [
      nodal(grid, (x, y) => Math.hypot(x, y) - 0.5),
      nodal(grid, (x, y) => rate * Math.hypot(x, y)),
    ];
    const expected = nodal(grid, (x, y) => Math.hypot(x, y) * Math.exp(-0.6 * rate) - 0.5);
    return gap(advectLevel(grid, level, speed, 0.6), expected, 0.1);
  });
  expect(fine).toBeLessThan(1e-3);
  expect(Math.log2(coarse / fine)).toBeGreaterThan(1.7);
});

test("two growing discs merge", () => {
  const grid = createGrid(cube(2), 60);
  const discs = (radius: number) => nodal(grid, (x, y) => Math.hypot(Math.abs(x) - 0.35, y) - radius);
  const moved = advectLevel(grid, discs(0.25), new Float64Array(grid.size).fill(1), 0.2);
  expect(gap(moved, discs(0.45), 0.05)).toBeLessThan(grid.spacing[0] / 4);
});

test.each([1, 2, 3])("a distorted level of a ball becomes its distance in %iD, on stretched cells", (dimension) => {
  const grid = createGrid(cube(dimension), [24, 20, 16].slice(0, dimension));
  const radius = (x: number, y: number, z: number) => Math.hypot(x - 0.03, y, z);
  const level = nodal(grid, (x, y, z) => 1e6 * (radius(x, y, z) ** 2 - 0.25) * (3 + x + y * z));
  const expected = nodal(grid, (x, y, z) => Math.max(-0.3, Math.min(radius(x, y, z) - 0.5, 0.3)));
  expect(gap(reinitializeLevel(grid, level, 0.3), expected)).toBeLessThan(1e-6);
});

test("repeated reinitialisation leaves an ellipse where it is", () => {
  const grid = createGrid(cube(2), 50);
  const ellipse = nodal(grid, (x, y) => x ** 2 + 2 * y ** 2 - 0.4);
  const first = reinitializeLevel(grid, ellipse, 0.24);
  let level = first;
  for (let round = 0; round < 20; round++) level = reinitializeLevel(grid, level, 0.24);
  expect(gap(level, first, 0.08)).toBeLessThan(1e-3 * grid.spacing[0]);
});

test("a level without a surface is cut off everywhere, and bad arrays are refused", () => {
  const grid = createGrid(cube(1), 2);
  expect([...reinitializeLevel(grid, [-1, -2, -3], 0.5)]).toEqual([-0.5, -0.5, -0.5]);
  expect(() => reinitializeLevel(grid, [1, 2], 1)).toThrow(InputError);
  expect(() => advectLevel(grid, [1, 2, 3], [0, NaN, 0])).toThrow(/speed is not finite at \(0\)/);
});
