import fc from "fast-check";
import { expect, test } from "vitest";
import { defaultCells } from "../src/default-cells.js";

const cellsFor = (lengths: number[]): number[] => defaultCells(lengths.map((length) => [0, length]));

test("cells are nearly square, in any units", () => {
  const sides = fc.array(fc.double({ min: 1, max: 4, noNaN: true }), { minLength: 2, maxLength: 3 });
  fc.assert(
    fc.property(sides, fc.constantFrom(1e-9, 1, 1e6), (lengths, unit) => {
      const spacings = cellsFor(lengths.map((length) => length * unit)).map((count, axis) => lengths[axis] / count);
      expect(Math.max(...spacings) / Math.min(...spacings)).toBeLessThan(1.1);
    }),
    { seed: 1 },
  );
});

test("a very thin box keeps room for a stencil, at no extra cost", () => {
  expect(cellsFor([1e6, 1])).toEqual([1365, 12]);
  expect(cellsFor([1, 1e-6, 1])).toEqual([52, 12, 53]);
});
