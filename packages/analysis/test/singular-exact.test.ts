import { createGrid, type Solution } from "@jumpgrid/core";
import { compileProblem } from "@jumpgrid/problem";
import { expect, test } from "vitest";
import { measureErrors } from "../src/index.js";
import { nodalErrors } from "../src/nodal-errors.js";

/** The errors of u = 0 at x = 0, 1, 2, 3, 4. */
function errorsOfZero(formula: string) {
  const { problem, exact } = compileProblem({ box: [[0, 4]], material: { source: 0, exact: formula } });
  const values = new Float64Array(5);
  const grid = createGrid(problem.box, 4);
  const solution = {
    problem,
    grid,
    values,
    regions: new Uint8Array(5),
    gradients: () => [values],
  } as unknown as Solution;
  return { ...measureErrors(solution, exact!), nodal: [...nodalErrors(solution, exact!)[0]] };
}

test("a node with a singular gradient counts in the norms of the values alone", () => {
  const errors = errorsOfZero("3 - sqrt(x)");
  expect(errors).toMatchObject({ maxError: 3, gradientMaxError: 0.5 });
  expect(errors.gradientL2Error).toBeCloseTo(Math.sqrt(1 + 1 / 2 + 1 / 3 + 1 / 4) / 2, 14);
});

test("a node with a singular value counts in no norm", () => {
  const errors = errorsOfZero("1/(x - 2)");
  expect(errors).toMatchObject({ maxError: 1, gradientMaxError: 1, nodal: [0.5, 1, -Infinity, -1, -0.5] });
  expect(errors.rmsError).toBeCloseTo(Math.sqrt(2.5 / 4), 14);
});

test("an exact solution that is undefined all round a node is refused", () => {
  expect(() => errorsOfZero("sqrt(x - 1.5)")).toThrow(/exact.*must be finite.*x = 0/);
});
