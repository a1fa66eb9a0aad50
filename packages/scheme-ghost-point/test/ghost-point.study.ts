import type { ProblemSpec } from "@jumpgrid/problem";
import { expect, test } from "vitest";
import { ball, CUBE, cycleFactor, discretized, ELLIPSE, flowers, refined, waves } from "./problems.js";

test.each([-9, -7, -5, -3, -1, 0, 1, 3, 5, 7, 9])("the W-cycle factor is below 0.3 at contrast 1e%d", async (power) => {
  for (const cells of [32, 64, 128]) {
    const { system } = await discretized(flowers(10 ** power), cells, { coarsestCells: 16 });
    expect(cycleFactor(system)).toBeLessThan(0.3);
  }
});

const PLANE = [40, 80, 160, 320];
const matrix = [
  ["3 + x", 1.2],
  [1.2, "1 + y^2"],
];
const ellipsoid = { levelSet: "x^2/0.3 + (y - z/4)^2/0.2 + z^2/0.25 - 1" };

test.each<[string, ProblemSpec, (number | number[])[]]>([
  [
    "a Robin condition on an ellipse",
    waves(ball(0.3), { domain: ELLIPSE, boundary: { type: "robin", a: 2, b: 1 } }),
    PLANE,
  ],
  ["a variable matrix", waves(ball(0.4), { domain: ELLIPSE }, matrix), PLANE],
  ["diffusions that cross along the interface", waves(ball(0.5), {}, "exp(6*x)"), PLANE],
  [
    "stretched cells",
    waves(ball(0.5), { domain: ball(0.9) }),
    [
      [21, 101],
      [43, 203],
      [85, 405],
    ],
  ],
  [
    "an ellipsoid in a ball",
    waves(ellipsoid, { box: CUBE, domain: ball(0.92, [0.02, 0.01, -0.03]) }, 0.01),
    [21, 33, 50],
  ],
])("values and gradients have order 2 with %s", async (_, spec, grids) => {
  const { value, gradient, iterations } = await refined(spec, grids);
  expect(value).toBeGreaterThan(1.7);
  expect(gradient).toBeGreaterThan(1.7);
  expect(iterations).toBeLessThanOrEqual(20);
});
