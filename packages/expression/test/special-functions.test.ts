import fc from "fast-check";
import { expect, test } from "vitest";
import { besselJ, besselY } from "../src/bessel.js";
import { erf, erfc } from "../src/error-function.js";
import reference from "./special-values.json";

test.each(reference.errorFunction)("erf and erfc are right to rounding at %d", (x, value, complement) => {
  expect(Math.abs(erf(x) / value - 1)).toBeLessThan(1e-15);
  expect(Math.abs(erfc(x) / complement - 1)).toBeLessThan(2e-15);
});

test.each(reference.bessel)("Bessel functions of order %d are right to rounding at %d", (n, x, j, y) => {
  // Where they oscillate, the error is measured against the amplitude.
  const size = (value: number): number => (x > Math.max(n, 0.5) ? Math.hypot(j, y) : Math.abs(value));
  expect(Math.abs(besselJ(n, x) - j) / size(j)).toBeLessThan(5e-15);
  expect(Math.abs(besselY(n, x) - y) / size(y)).toBeLessThan(5e-15);
});

test("the Wronskian of J and Y is 2/πx, for orders of either sign", () => {
  const wronskian = fc.property(
    fc.integer({ min: -40, max: 40 }),
    fc.integer({ min: 1, max: 9000 }),
    (n, hundredths) => {
      const x = hundredths / 100;
      const value = besselJ(n + 1, x) * besselY(n, x) - besselJ(n, x) * besselY(n + 1, x);
      expect(Math.abs((value * Math.PI * x) / 2 - 1)).toBeLessThan(2e-14);
    },
  );
  fc.assert(wronskian, { seed: 1, numRuns: 1000 });
});

test("limits, symmetries and domains", () => {
  expect([besselJ(0, 0), besselJ(3, 0), besselJ(1, Infinity), besselJ(1, NaN)]).toEqual([1, 0, 0, NaN]);
  expect([besselJ(3, -2), besselJ(-3, 2), -besselJ(-3, -2)]).toEqual(Array(3).fill(-besselJ(3, 2)));
  expect([besselY(0, 0), besselY(300, 1e-3), besselY(1, -1)]).toEqual([-Infinity, -Infinity, NaN]);
  expect([erf(0), erf(-Infinity), erfc(Infinity), erf(NaN), erfc(NaN)]).toEqual([0, -1, 0, NaN, NaN]);
});
