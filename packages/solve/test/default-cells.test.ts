import { compileProblem, type ProblemSpec } from "@jumpgrid/problem";
import fc from "fast-check";
import { expect, test } from "vitest";
import { defaultCells } from "../src/plan/default-cells.js";

const SQUARE = [
  [-1, 1],
  [-1, 1],
];

function cellsFor(spec: Partial<ProblemSpec>, fits: (cells: number[]) => boolean = () => true): number[] {
  const material = spec.interface ? { inside: {}, outside: {} } : { material: {} };
  const { problem } = compileProblem({ box: SQUARE, boundary: { type: "dirichlet", value: 0 }, ...material, ...spec });
  return defaultCells(problem, fits);
}
const cellsOfBox = (lengths: number[]): number[] => cellsFor({ box: lengths.map((length) => [0, length]) });
const spacingFor = (spec: Partial<ProblemSpec>): number => 2 / cellsFor(spec)[0];
const ball = (radius: number, center = [0.317, -0.123]) => ({ ball: { center, radius } });

test("cells are nearly square, in any units", () => {
  const sides = fc.array(fc.double({ min: 1, max: 4, noNaN: true }), { minLength: 2, maxLength: 3 });
  fc.assert(
    fc.property(sides, fc.constantFrom(1e-9, 1, 1e6), (lengths, unit) => {
      const spacings = cellsOfBox(lengths.map((length) => length * unit)).map((count, axis) => lengths[axis] / count);
      expect(Math.max(...spacings) / Math.min(...spacings)).toBeLessThan(1.1);
    }),
    { seed: 1, numRuns: 30 },
  );
});

test("a very thin box keeps room for a stencil, at no extra cost", () => {
  expect(cellsOfBox([1e6, 1])).toEqual([1365, 12]);
  expect(cellsOfBox([1, 1e-6, 1])).toEqual([52, 12, 52]);
});

test("features that the usual grid resolves leave it alone", () => {
  expect(cellsFor({ interface: ball(0.3) })).toEqual([128, 128]);
  expect(cellsFor({ domain: ball(0.9, [0, 0]), material: { reaction: -25, velocity: [3, 4] } })).toEqual([128, 128]);
});

test("a small body is found wherever it lies, and gets several cells", () => {
  const along = fc.double({ min: -0.9, max: 0.9, noNaN: true });
  fc.assert(
    fc.property(along, along, (x, y) => {
      expect(0.024 / spacingFor({ interface: ball(0.012, [x, y]) })).toBeGreaterThan(4.9);
    }),
    { seed: 1, numRuns: 10 },
  );
});

test("a small or thin domain gets more cells", () => {
  expect(0.2 / spacingFor({ domain: ball(0.1) })).toBeGreaterThan(64);
  expect(0.02 / spacingFor({ domain: { difference: [ball(0.52), ball(0.5)] } })).toBeGreaterThan(4);
});

test("waves and convection are resolved", () => {
  expect(50 * spacingFor({ material: { diffusion: 4, reaction: -10000 } })).toBeLessThan(0.3);
  expect((100 * spacingFor({ material: { diffusion: 0.05, velocity: [3, 4] } })) / 2).toBeLessThan(1);
});

test("the grid grows only so far, and not for what it could never resolve", () => {
  expect(cellsFor({ material: { reaction: -1e12 } })).toEqual([512, 512]);
  expect(cellsFor({ material: { reaction: -1e12 } }, ([count]) => count < 300)).toEqual([256, 256]);
  expect(cellsFor({ interface: ball(1e-4) })).toEqual([128, 128]);
});
