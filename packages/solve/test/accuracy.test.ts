import { compileProblem, type ProblemSpec } from "@jumpgrid/problem";
import fc from "fast-check";
import { solve } from "jumpgrid";
import { describe, expect, test } from "vitest";
import { sineBump } from "../../jumpgrid/test/problems.js";
import { smoothProblems } from "../../jumpgrid/test/study/smooth-problems.js";
import { estimateError } from "../src/accuracy/estimate.js";

test.each([
  ["1D two materials", 1e-8],
  ["1D boundary layer", 1e-6],
  ["1D narrow peak", 1e-4],
  ["soft inclusion, 1 : 1e6", 1e-6],
])("%s is solved to %d", async (name, accuracy) => {
  const result = await solve(smoothProblems[name], { accuracy });
  expect(result.accuracyReached).toBe(true);
  expect(result.estimatedError).toBeLessThanOrEqual(accuracy);
  expect(result.errors({ gradients: false }).relativeMaxError).toBeLessThanOrEqual(result.estimatedError!);
});

test("`exact` plays no part", async () => {
  const problem = compileProblem(smoothProblems["1D two materials"]);
  const blind = await solve({ ...problem, exact: undefined }, { accuracy: 1e-6 });
  expect(blind.estimatedError).toBe((await solve(problem, { accuracy: 1e-6 })).estimatedError);
});

test("time steps are refined too, and onStep sees only the final run", async () => {
  const seen: number[] = [];
  const onStep = ({ step }: { step: number }): void => void seen.push(step);
  const result = await solve(smoothProblems["1D heat across an interface"], { accuracy: 1e-5, onStep });
  expect(result.accuracyReached).toBe(true);
  expect(result.errors().relativeMaxError).toBeLessThanOrEqual(1e-5);
  expect(seen).toEqual([...Array(result.steps! + 1).keys()]);
});

test("a method or order that is given is kept", async () => {
  const result = await solve(sineBump, { accuracy: 1e-3, method: "finite-volume" });
  expect(result).toMatchObject({ method: "finite-volume", accuracyReached: true });
  expect(Math.abs(result.at([0.5, 0.5]).value - 1)).toBeLessThan(1e-3);
  expect((await solve(smoothProblems["1D two materials"], { accuracy: 1e-3, order: 4 })).order).toBe(4);
});

test("a solution that every grid gets right is accepted at once", async () => {
  for (const exact of ["x^2", "0"]) {
    const result = await solve({ box: [[0, 1]], material: { exact } }, { accuracy: 1e-8 });
    expect(result).toMatchObject({ accuracyReached: true, cells: [64] });
  }
});

test("the estimate bounds an error that falls as any power from 1/2, even unevenly", () => {
  const wobble = fc.double({ min: 0.9, max: 1.1, noNaN: true });
  const scales = fc.constantFrom([2, 3, 4], [3, 4, 6], [2, 4, 8]);
  fc.assert(
    fc.property(scales, fc.double({ min: 0.5, max: 8, noNaN: true }), wobble, (scales, rate, factor) => {
      const errors = scales.map((scale) => scale ** -rate);
      const gaps = [errors[0] - errors[1], factor * (errors[1] - errors[2])];
      expect(estimateError({ scales, gaps }, 6)).toBeGreaterThan(errors[2]);
    }),
    { seed: 1 },
  );
});

describe("an accuracy out of reach", () => {
  test("a re-entrant corner is located, and the search ends early", async () => {
    const exact = "(x^2 + y^2)^(1/3) * cos(2/3 * atan2(x - y, -x - y))";
    const lShape: ProblemSpec = {
      box: [
        [-1, 1],
        [-1, 1],
      ],
      domain: {
        complement: {
          block: [
            [0, 2],
            [0, 2],
          ],
        },
      },
      material: { source: 0, exact },
    };
    const result = await solve(lShape, { method: "local-fit", accuracy: 1e-8 });
    expect(result.accuracyReached).toBe(false);
    expect(result.cells[0]).toBeLessThanOrEqual(256);
    expect(result.estimatedError).toBeGreaterThan(result.errors({ gradients: false }).relativeMaxError);
    const [, rate, x, y] = /not reached.*at order ([\d.]+), not 6.*near \((.*), (.*)\).*corner/.exec(
      result.warnings.at(-1)!,
    )!;
    expect(Number(rate)).toBeCloseTo(2 / 3, 0);
    expect(Math.hypot(Number(x), Number(y))).toBeLessThan(0.05);
  });

  test("rounding is named", async () => {
    const result = await solve(smoothProblems["1D two materials"], { accuracy: 1e-16 });
    expect(result.warnings.at(-1)).toMatch(/not reached.*rounding/);
    expect(result.errors().relativeMaxError).toBeLessThan(1e-10);
  });

  test("memory is named, after a higher order has been tried", async () => {
    const result = await solve(smoothProblems["plain waves"], { accuracy: 1e-11, memoryLimit: 6e6 });
    expect(result).toMatchObject({ accuracyReached: false, order: 8 });
    expect(result.warnings.at(-1)).toMatch(/not reached.*times as many cells.*memory/);
    await expect(solve(sineBump, { accuracy: 1e-3, memoryLimit: 1.5e6 })).rejects.toThrow(/three grids/);
  });
});
