import { createCutter } from "@jumpgrid/geometry";
import { expect, test } from "vitest";
import { compileProblem } from "../src/index.js";
import { square } from "./support.js";

const LENS = 0.5 * Math.acos(0.5) - 0.25 * Math.sqrt(0.75);

test.each<[string, number]>([
  ["max(abs(x), abs(y)) - 0.3", 0.36],
  ["abs(x - 0.1) + 2*abs(y) - 0.7", 0.49],
  ["min((x - 0.25)^2, (x + 0.25)^2) + y^2 - 0.25", Math.PI / 2 - LENS],
  ["abs(sqrt(x^2 + y^2) - 0.5) - 1e-4", 2e-4 * Math.PI],
])("%s is cut along its smooth branches", (levelSet, area) => {
  const { problem } = compileProblem({ box: square, domain: { levelSet }, material: { exact: 0 } });
  const { pieces } = createCutter(problem).cut(problem.box);
  const total = pieces.reduce((sum, { volume }) => sum + volume, 0);
  expect(total / area).toBeCloseTo(1, 8);
  expect(problem.domain).not.toHaveProperty("parts");
});
