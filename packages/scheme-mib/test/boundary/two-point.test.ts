import { describe, expect, test } from "vitest";
import { solveTwoPoint, twoPointEigenvalues } from "../../src/index.js";
import { eighthOrderErrors, ringFrequency } from "./examples.js";

const CLAMPED = [{ terms: [1] }, { terms: [0, 1] }];
const FREE = [{ terms: [0, 0, 1] }, { terms: [0, 0, 0, 1] }];

describe("twoPointEigenvalues", () => {
  test.each([
    [1, 8, [2.2658, 2.4136, 2.5572, 2.6982, 2.8374, 2.9747]],
    [1, 9, [2.2665, 2.4137, 2.557, 2.6974, 2.8357, 2.972]],
    [1, 10, [2.2668, 2.4137, 2.5568, 2.697, 2.8346, 2.9702]],
    [1, 11, [2.2668, 2.4137, 2.5568, 2.6968, 2.8341, 2.9691]],
    [1, 12, [2.2667, 2.4137, 2.5568, 2.6967, 2.8337, 2.9685]],
    [2, 7, [2.6854, 2.8458, 3.0067, 3.168, 3.3289, 3.4882]],
    [2, 8, [2.6831, 2.8452, 3.0062, 3.1667, 3.3269, 3.4867]],
    [2, 9, [2.6832, 2.8452, 3.0062, 3.1666, 3.3267, 3.4864]],
    [2, 10, [2.6833, 2.8452, 3.0062, 3.1665, 3.3264, 3.4859]],
    [2, 11, [2.6833, 2.8452, 3.0062, 3.1665, 3.3263, 3.4859]],
  ] as const)("ring %i on %i cells has the frequencies of Tables X and XI", (example, cells, printed) => {
    printed.forEach((frequency, i) => expect(ringFrequency(example, 1 + i / 10, cells)).toBeCloseTo(frequency, 4));
  });

  test("a cantilever has its classical frequencies", () => {
    const beam = { interval: [0, 1], coefficients: [0, 0, 0, 0, 1], left: CLAMPED, right: FREE } as const;
    const { real } = twoPointEigenvalues(beam, { cells: 24 });
    [1.875104069, 4.694091133].forEach((root, mode) => expect(real[mode] ** 0.25).toBeCloseTo(root, 6));
  });

  test("a free beam, which has the eigenvalue 0, is solved near another number", () => {
    const beam = { interval: [0, 1], coefficients: [0, 0, 0, 0, 1], left: FREE, right: FREE } as const;
    expect(twoPointEigenvalues(beam, { cells: 20, near: 400 }).real[0] ** 0.25).toBeCloseTo(4.730040745, 6);
  });

  test("a string has the eigenvalues (kπ)²", () => {
    const held = [{ terms: [1] }];
    const { real } = twoPointEigenvalues(
      { interval: [0, 1], coefficients: [0, 0, -1], left: held, right: held },
      { cells: 30 },
    );
    [1, 2].forEach((k) => expect(Math.sqrt(real[k - 1])).toBeCloseTo(k * Math.PI, 7));
  });
});

describe("solveTwoPoint", () => {
  test.each([
    [1, [2.76e-4, 4.44e-4, 6.86e-4, 1.17e-3, 1.79e-3, 3.01e-3, 6.02e-3, 1.28e-1]],
    [2, [2.25e-4, 3.52e-4, 5.61e-4, 8.48e-4, 1.48e-3, 2.11e-3, 4.84e-3, 4.06e-2]],
  ] as const)("eighth-order example %i has the errors of Tables XII and XIII on 6 cells", (example, printed) => {
    eighthOrderErrors(example, 6).forEach((error, d) => expect(error / printed[d]).toBeCloseTo(1, 2));
  });

  // On 10 cells the printed errors hold the authors' rounding, so only their size can be met.
  test.each([
    [1, [3.9e-8, 6.35e-8, 9.57e-8, 1.77e-7, 2.49e-7, 1.47e-6, 2.73e-6, 2.9e-5]],
    [2, [1.24e-8, 2.2e-8, 3.29e-8, 7.63e-8, 1.31e-7, 5.38e-7, 2.25e-6, 5.68e-5]],
  ] as const)("eighth-order example %i meets them on 10 cells", (example, printed) => {
    eighthOrderErrors(example, 10).forEach((error, d) => expect(error).toBeLessThan(1.5 * printed[d]));
  });

  test.each([1, 1e-9, 1e6])("a loaded cantilever of length %s bends as the textbooks say", (length) => {
    const beam = {
      interval: [0, length],
      coefficients: [0, 0, 0, 0, 1],
      source: 8,
      left: CLAMPED,
      right: FREE,
    } as const;
    const { values, derivative } = solveTwoPoint(beam, { cells: 8 });
    expect(values[8] / length ** 4).toBeCloseTo(1, 8);
    expect(derivative(2)[0] / length ** 2).toBeCloseTo(4, 7);
  });

  test("conditions of the wrong number or order are refused", () => {
    const line = { interval: [0, 1], coefficients: [0, 0, 1] } as const;
    expect(() => solveTwoPoint({ ...line, left: CLAMPED, right: CLAMPED }, { cells: 8 })).toThrow("needs 2 conditions");
    expect(() => solveTwoPoint({ ...line, left: FREE, right: [] }, { cells: 8 })).toThrow("beyond derivative 1");
  });

  test("a problem without a unique solution is refused", () => {
    const beam = { interval: [0, 1], coefficients: [0, 0, 0, 0, 1], source: 1, left: FREE, right: FREE } as const;
    for (const cells of [6, 8, 11, 20]) expect(() => solveTwoPoint(beam, { cells })).toThrow("do not fix the solution");
  });
});
