import { describe, expect, test } from "vitest";
import { firstAcceptedFit, widenThenLower } from "../src/least-squares/fallbacks.js";
import { kernelRows } from "../src/least-squares/kernel-rows.js";
import { pivotedRows } from "../src/least-squares/pivoted-rows.js";
import { type FitWeights, WeightedFit } from "../src/least-squares/weighted-fit.js";

const closeTo = (values: ArrayLike<number>): unknown[] => Array.from(values, (value) => expect.closeTo(value, 10));

describe("WeightedFit", () => {
  test("of a constant is the mean with squared weights", () => {
    const fit = new WeightedFit(1);
    for (const weight of [1, 2]) fit.addRow(weight, [1]);
    expect([...fit.weightsOf([1]).weights]).toEqual(closeTo([1 / 5, 4 / 5]));
    expect([...fit.solve([10, 20])]).toEqual(closeTo([18]));
  });

  test("determines what lies in the span of its rows, and nothing else", () => {
    const fit = new WeightedFit(2);
    fit.addRow(1, [1, 1]);
    fit.addRow(3, [2, 2]);
    expect(fit.hasFullRank).toBe(false);
    expect(fit.weightsOf([5, 5]).isDetermined).toBe(true);
    expect(fit.weightsOf([1, 0]).isDetermined).toBe(false);
  });

  test("with a ridge λ has the weights a/(a² + λ)", () => {
    const fit = new WeightedFit(2, { ridge: 0.5 });
    fit.addRow(1, [2, 0]);
    expect([...fit.weightsOf([1, 0]).weights]).toEqual(closeTo([2 / 4.5]));
    expect([...fit.weightsOf([0, 1]).weights]).toEqual(closeTo([0]));
  });
});

describe("a polynomial fit", () => {
  const solvers = [
    { name: "kernelRows", rows: (dimension, degree) => kernelRows(dimension, degree, 2, 100) },
    { name: "pivotedRows", rows: (dimension, degree) => pivotedRows(dimension, degree, 1e-11) },
  ];

  test.each(solvers)("by $name gives the central difference, and no slope across a line of points", (solver) => {
    const fit = solver.rows(2, 2);
    fit.begin([2]);
    for (const x of [-1, 0, 1]) {
      fit.moveTo(x, 0, 0);
      fit.beginRow(0, 0, 2 + x);
      fit.add(0, 0, 1);
    }
    fit.moveTo(0, 0, 0);
    const curvature = fit.weightsOf(0, 4);
    expect(curvature.isDetermined).toBe(true);
    expect(Array.from(curvature.weights)).toEqual(closeTo([1, -2, 1]));
    expect(fit.weightsOf(0, 2).isDetermined).toBe(false);
  });

  test("gives one formula with either solver, for coupled polynomials and every derivative", () => {
    const [fast, pivoted] = solvers.map((solver): FitWeights => {
      const fit = solver.rows(3, 3);
      fit.begin([3, 2], [1, 0.1]);
      for (let row = 0; row < 90; row++) {
        fit.moveTo(2 * Math.sin(row), 2 * Math.sin(row * row), 2 * Math.cos(3.3 * row));
        fit.beginRow(0, 1, 1 + (row % 3));
        fit.add(row % 2, 0, 1);
        fit.add(1 - (row % 2), row % 10, 0.3);
      }
      return fit.weightsOf(1, 8);
    });
    expect(fast.isDetermined && pivoted.isDetermined).toBe(true);
    expect(Array.from(fast.weights)).toEqual(closeTo(pivoted.weights));
  });
});

test("a fit is widened twice before its degree is lowered", () => {
  const sizes = widenThenLower({ degree: 3, radius: 2 });
  expect(sizes.map(({ degree, radius }) => `${degree} ${radius}`)).toEqual(["3 2", "3 3", "3 4", "2 3", "1 3"]);
  expect(firstAcceptedFit(sizes, ({ degree }) => (degree < 3 ? 0 : undefined))).toEqual({
    result: 0,
    candidate: sizes[3],
    attempt: 3,
  });
  expect(firstAcceptedFit(sizes, () => undefined)).toBeUndefined();
});
