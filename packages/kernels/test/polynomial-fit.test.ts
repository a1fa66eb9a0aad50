import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { DERIVATIVES, monomialBasis } from "../src/monomial-basis.js";
import { FIT_FIELDS, PolynomialFit } from "../src/polynomial-fit.js";

const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));

/** The plain twin of a row: one derivative of each basis function at a point. */
const plainRow = (powers, point, derivative) =>
  powers.map((power) =>
    power.reduce((product, full, axis) => {
      const left = full - DERIVATIVES[derivative][axis];
      return left < 0 ? 0 : (product * point[axis] ** left) / factorial(left);
    }, 1),
  );
const dot = (a, b) => a.reduce((sum, entry, k) => sum + entry * b[k], 0);

/** The plain twin of the weights, A·(AᵀA)⁻¹·e, by Gauss-Jordan elimination. */
function plainWeights(rows, functional) {
  const columns = functional.map((_, j) => rows.map((row) => row[j]));
  const system = columns.map((column, i) => [...columns.map((other) => dot(column, other)), functional[i]]);
  system.forEach((pivot, i) => {
    for (const row of system) {
      const factor = row === pivot ? 0 : row[i] / pivot[i];
      pivot.forEach((entry, j) => (row[j] -= factor * entry));
    }
  });
  const z = system.map((row, i) => row.at(-1) / row[i]);
  return rows.map((row) => dot(row, z));
}

function scatteredPoints(dimension, count, seed) {
  const numbers = fc.sample(fc.noBias(fc.integer({ min: -1000, max: 1000 })), { numRuns: 3 * count, seed });
  return Array.from({ length: count }, (_, k) => [0, 1, 2].map((a) => (a < dimension ? numbers[3 * k + a] / 500 : 0)));
}

function fitValues(dimension, degree, points) {
  const fit = new PolynomialFit(dimension, degree, 1, points.length);
  fit.begin(1);
  for (const point of points) {
    fit.moveTo(...point);
    fit.beginRow(0, 0, 1);
    fit.add(0, 0, 1);
  }
  return fit;
}

function defectOf(fit, point, derivative) {
  fit.moveTo(...point);
  fit.addFunctional(0, derivative);
  fit.solve();
  return fit.defects[0];
}

test.each([1, 2, 3])("two coupled polynomials get their plain twin's weights in %iD", (dimension) => {
  const { powers } = monomialBasis(dimension, 3);
  const zeros = powers.map(() => 0);
  const points = scatteredPoints(dimension, 150, dimension);
  const fit = new PolynomialFit(dimension, 3, 2, points.length);
  fit.begin(2);
  const rows = points.map((point, k) => {
    const [value, slope, curvature] = [0, 1, 4].map((derivative) => plainRow(powers, point, derivative));
    fit.moveTo(...point);
    fit.beginRow(k < 100 ? 0 : 1, k < 70 ? 0 : 1, 1);
    if (k < 100) fit.add(0, 0, 1);
    if (k >= 70) fit.add(1, k < 100 ? 1 : 0, 1);
    if (k >= 100) fit.add(1, 4, -2);
    if (k < 100) return [...value, ...(k < 70 ? zeros : slope)];
    return [...zeros, ...value.map((entry, j) => entry - 2 * curvature[j])];
  });
  expect(defectOf(fit, points[0], 1)).toBeLessThan(1e-12);
  const expected = plainWeights(rows, [...plainRow(powers, points[0], 1), ...zeros]);
  expected.forEach((weight, row) => expect(fit.weights[4 * row]).toBeCloseTo(weight, 10));
});

test("the fitted polynomial is the one that gave the data", () => {
  const { powers } = monomialBasis(3, 4);
  const coefficients = powers.map((_, k) => Math.sin(k));
  const points = scatteredPoints(3, 90, 7);
  const fit = fitValues(3, 4, points);
  const [polynomial] = fit.polynomials(points.map((point) => dot(plainRow(powers, point, 0), coefficients)));
  fit.moveTo(0.3, -0.2, 0.9);
  DERIVATIVES.forEach((_, derivative) => {
    const exact = dot(plainRow(powers, [0.3, -0.2, 0.9], derivative), coefficients);
    expect(fit.evaluate(polynomial, derivative)).toBeCloseTo(exact, 11);
  });
});

test("points on a line determine values on it, and the defect shows that they determine no others", () => {
  const fit = fitValues(
    2,
    3,
    [-2, -1, 0, 1, 2, 3].map((t) => [t, 1 + t / 2, 0]),
  );
  expect(defectOf(fit, [0.5, 1.25, 0], 0)).toBeLessThan(1e-11);
  expect(defectOf(fit, [0.5, 1.5, 0], 0)).toBeGreaterThan(1e-3);
});

test("a fit too ill-conditioned for the normal equations still reproduces polynomials", () => {
  const points = Array.from({ length: 40 }, (_, k) => [1 + k / 20, 0, 0]);
  const fit = fitValues(1, 10, points);
  expect(defectOf(fit, [1.52, 0, 0], 0)).toBeLessThan(1e-9);
  const predicted = points.reduce((sum, [x], row) => sum + fit.weights[4 * row] * (x - 2) ** 10, 0);
  expect(predicted).toBeCloseTo(0.48 ** 10, 7);
});

test("a series of rows that weigh two polynomials in one ratio gets its plain twin's weights", () => {
  const { powers } = monomialBasis(2, 3);
  const points = scatteredPoints(2, 90, 11);
  const fit = new PolynomialFit(2, 3, 2, points.length);
  fit.begin(2);
  const rows = points.map((point, k) => {
    const factors = [
      [1, 0],
      [0, 1],
      [0.5, -3],
    ][Math.floor(k / 30)];
    if (k === 60) fit.beginSeries();
    fit.moveTo(...point);
    fit.beginRow(factors[0] ? 0 : 1, factors[1] ? 1 : 0, 1);
    factors.forEach((factor, polynomial) => factor && fit.add(polynomial, 0, factor));
    return factors.flatMap((factor) => plainRow(powers, point, 0).map((entry) => factor * entry));
  });
  expect(defectOf(fit, points[0], 0)).toBeLessThan(1e-12);
  const expected = plainWeights(rows, [...plainRow(powers, points[0], 0), ...powers.map(() => 0)]);
  expected.forEach((weight, row) => expect(fit.weights[4 * row]).toBeCloseTo(weight, 10));
});

test("the record that is filled has the fields that the kernel reads, in their order", () => {
  const source = readFileSync(new URL("../assembly/fit.ts", import.meta.url), "utf8");
  const body = /class Fit \{(.*?)\n\}/s.exec(source)![1];
  expect([...body.matchAll(/^ {2}(\w+): (\w+);/gm)].map(([, name, type]) => `${name}: ${type}`)).toEqual(
    FIT_FIELDS.map((name) => `${name}: usize`),
  );
});
