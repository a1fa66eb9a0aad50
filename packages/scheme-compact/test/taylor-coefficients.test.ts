import { addFields, createGrid, type Field, multiplyFields, taylorExponents } from "@jumpgrid/core";
import { compileProblem, type FieldSpec } from "@jumpgrid/problem";
import { expect, test } from "vitest";
import { taylorCoefficients } from "../src/taylor/coefficients.js";

const unitBox = (dimension: number): [number, number][] => Array.from({ length: dimension }, () => [0, 1]);
const fieldOf = (source: FieldSpec, dimension: number): Field =>
  compileProblem({
    format: 1,
    box: unitBox(dimension),
    material: { source },
    boundary: { type: "dirichlet", value: 0 },
  }).problem.regions[0].material.source;
const factorial = (n: number): number => (n > 1 ? n * factorial(n - 1) : 1);

test.each([1, 2, 3])(
  "formulas and functions have the series of an exponential in %dD, in a corner too",
  (dimension) => {
    const grid = createGrid(unitBox(dimension), 16);
    const rates = [1, -2, 0.5];
    const formula = fieldOf(`exp(${["x", "-2*y", "+z/2"].slice(0, dimension).join("")})`, dimension);
    const plain = fieldOf((x, y, z) => (Math.min(x, y, z) < 0 ? NaN : Math.exp(x - 2 * y + z / 2)), dimension);
    expect(plain.taylor).toBeUndefined();
    for (const position of [0, 0.4]) {
      const point = new Array<number>(dimension).fill(position);
      const value = Math.exp(point.reduce((sum, x, axis) => sum + x * rates[axis], 0));
      const [exact, differenced] = [formula, plain].map((field) => taylorCoefficients(field, point, 4, grid));
      for (const [term, powers] of taylorExponents(dimension, 4).entries()) {
        const expected = powers.reduce(
          (product, power, axis) => (product * rates[axis] ** power) / factorial(power),
          value,
        );
        expect(exact[term]).toBeCloseTo(expected, 13);
        expect(differenced[term]).toBeCloseTo(expected, 4);
      }
    }
  },
);

test("a series is that of the field's own time", () => {
  const { evolution } = compileProblem({
    format: 1,
    box: unitBox(1),
    time: { start: -1, end: 1 },
    material: { source: "t*x^2", initial: 0 },
    boundary: { type: "dirichlet", value: 0 },
  });
  expect([...evolution!.at(-0.5).problem.regions[0].material.source.taylor!(1, 0, 0, 2)]).toEqual([-0.5, -1, -0.5]);
});

test("sums and products of formulas keep exact series", () => {
  const combined = addFields(
    multiplyFields(fieldOf("sin(x*y)", 2), fieldOf("exp(y)", 2)),
    multiplyFields(fieldOf("x", 2), 3),
  );
  const expected = fieldOf("sin(x*y)*exp(y) + 3*x", 2).taylor!(0.3, 0.6, 0, 4);
  combined.taylor!(0.3, 0.6, 0, 4).forEach((value, term) => expect(value).toBeCloseTo(expected[term], 13));
  expect(
    addFields(
      combined,
      fieldOf((x) => x, 2),
    ).taylor,
  ).toBeUndefined();
});
