import type { Box } from "@jumpgrid/core";
import { findOutlier } from "@jumpgrid/geometry";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compileProblem, type ProblemSpec } from "../src/index.js";

const unitBox = (dimension: number): [number, number][] => Array.from({ length: dimension }, () => [0, 1]);
const sourceOf = (spec: ProblemSpec) => compileProblem(spec).problem.regions[0].material.source;
const given = (source: string, dimension = 2): ProblemSpec => ({
  box: unitBox(dimension),
  material: { source },
  boundary: { type: "dirichlet", value: 0 },
});

test("a field is bounded at its own time, and so is its imaginary part", () => {
  const spec = { ...given("0"), complex: true };
  const material = { source: "t*x + i*y^2", initial: 0 };
  const { evolution } = compileProblem({ ...spec, material, time: { start: 0, end: 5 } });
  const { source } = evolution!.at(3).problem.regions[0].material;
  expect(source.bounds!(unitBox(2))).toEqual([0, 3]);
  expect(source.imaginary!.bounds!(unitBox(2))).toEqual([0, 1]);
});

test("a peak or a ring a millionth of the box wide is found, also in a derived source", () => {
  const coordinate = fc.integer({ min: 300, max: 700 }).map((n) => n / 1001);
  const centre = fc.array(coordinate, { minLength: 1, maxLength: 3 });
  const property = fc.property(centre, fc.constantFrom(0, 0.23), fc.boolean(), (at, radius, isDerived) => {
    const r = `sqrt(${at.map((c, axis) => `(${"xyz"[axis]} - ${c})^2`).join(" + ")})`;
    const f = `sin(3*x)*x + exp(-((${r} - ${radius})/1e-6)^2)*30`;
    const box: Box = unitBox(at.length);
    const source = sourceOf(isDerived ? { box, material: { exact: f } } : given(f, at.length));
    const point = findOutlier(source, box, -20, 20)!;
    expect(Math.abs(Math.hypot(...point.map((c, axis) => c - at[axis])) - radius)).toBeLessThan(1e-5);
  });
  fc.assert(property, { seed: 2, numRuns: 100 });
});

test("points without a value are no outliers, and hide none", () => {
  const dome = "sqrt(0.1 - x^2 - y^2)";
  expect(findOutlier(sourceOf(given(dome)), unitBox(2), 0, 1)).toBeUndefined();
  const peaked = sourceOf(given(`${dome} + 2*exp(-((x - 0.1)^2 + (y - 0.2)^2)/1e-12)`));
  expect(findOutlier(peaked, unitBox(2), 0, 1)![1]).toBeCloseTo(0.2, 5);
});
