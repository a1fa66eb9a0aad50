import { compileProblem, type ProblemSpec } from "@jumpgrid/problem";
import { expect, test } from "vitest";
import { iim } from "../../src/iim/iim.js";
import { CIRCLE, CUBE, PEANUT, publishedCircle, quadratics, solved, SQUARE, symmetric, WAVY_LINE } from "./problems.js";

test.each<[string, ProblemSpec, number | number[]]>([
  ["a circle through nodes", quadratics(CIRCLE, 30, 1), 12],
  ["a peanut on stretched cells", quadratics(PEANUT, 1, 30), [17, 26]],
  ["a curve that meets the box", quadratics(WAVY_LINE, 1, 30), 11],
  ["a tilted plane", { ...quadratics({ levelSet: "x + 0.4*y - 0.7*z - 0.1" }, 5, 1), box: CUBE }, 5],
])("piecewise quadratics are exact across %s", async (_, spec, cells) => {
  const { error, solution } = await solved(iim(), spec, cells);
  expect(error / Math.max(...solution.values.map(Math.abs))).toBeLessThan(1e-9);
});

test.each([
  [1, 1e-6],
  [1, 1e6],
  [2, 1e-6],
  [2, 1e6],
])("order %d keeps the maximum principle at contrast %d", async (order, contrast) => {
  const spec: ProblemSpec = {
    box: SQUARE,
    interface: PEANUT,
    inside: { diffusion: contrast },
    outside: { diffusion: 1 },
    boundary: { type: "dirichlet", value: "exp(-200*((x - 1)^2 + y^2))" },
  };
  const { values } = (await solved(iim(order), spec, 14)).solution;
  expect(Math.min(...values)).toBeGreaterThanOrEqual(-1e-12);
  expect(Math.max(...values)).toBe(1);
});

test.each([
  [10, 1.0179e-3],
  [1000, 5.1361e-4],
])("Example 6.1 with b = %d is within 2 percent of Li and Ito's Table 2", async (b, published) => {
  const { error } = await solved(iim(), publishedCircle(b, 0.1), 34);
  expect(Math.abs(error / published - 1)).toBeLessThan(0.02);
});

test("rows that need a wider stencil are counted and reported", async () => {
  const { diagnostics, warnings } = await solved(iim(), publishedCircle(0.001, 0.1), 34);
  expect(diagnostics).toMatchObject({ widenedRows: 4, firstOrderRows: 0, unsignedRows: 0 });
  expect(warnings).toEqual([expect.stringContaining("4 of the irregular nodes")]);
});

test("a layer between nodes, and convection that the grid does not resolve, are reported", async () => {
  const layer = quadratics({ levelSet: "(x - 0.1)^2 - 0.03^2" }, 1, 5);
  expect((await solved(iim(), layer, 8)).warnings.join()).toContain("more than once");
  const windy = { box: SQUARE, material: { diffusion: 1, velocity: [12, 0], exact: "x*y" } };
  expect((await solved(iim(), windy, 8)).warnings.join()).toContain("Péclet number reaches 1.5");
});

test("refuses by name what it cannot take", () => {
  const obstacles = (spec: ProblemSpec, scheme = iim()): string =>
    scheme.obstacles(compileProblem(spec).problem).join();
  const cube = { box: CUBE, material: { diffusion: 1, exact: "x" } };
  expect(obstacles(cube)).toBe("");
  expect(obstacles(cube, iim(1))).toContain("only order 2 in 3D");
  expect(obstacles(cube, iim(2, { multigrid: "interface" }))).toContain("only in 2D");
  expect(obstacles({ ...cube, box: [[0, 1]] })).toContain("1D");
  expect(obstacles(quadratics(CIRCLE, symmetric(2, 1, 3), 1))).toMatch(/matri/);
  expect(obstacles({ ...cube, box: SQUARE, domain: CIRCLE })).toContain("domain");
});
