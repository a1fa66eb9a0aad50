import { compileProblem, type ProblemSpec } from "@jumpgrid/problem";
import { expect, test } from "vitest";
import { iimFast } from "../src/index.js";
import { ball, CUBE, discretized, solved, SQUARE } from "./schur-problems.js";

const scheme = iimFast();
const QUADRATICS: ProblemSpec = {
  box: CUBE,
  interface: ball(0.5, [0, 0, 0]),
  inside: { diffusion: 1, exact: "x^2 - 3*x*y + y*z + z + 1" },
  outside: { diffusion: 30, exact: "2*y^2 + x*z - z^2/2 - x + 3" },
};

test("is exact for a quadratic on each side of a tilted plane", async () => {
  const plane = { levelSet: "z - 0.3*x + 0.2*y - 0.11" };
  expect((await solved(scheme, { ...QUADRATICS, interface: plane }, 8, 1e-12)).maxError).toBeLessThan(1e-9);
});

test("has the paper's counts on its sphere, and needs one step for equal diffusions", async () => {
  const { discrete, iterations } = await solved(scheme, { ...QUADRATICS, outside: { exact: "y^2" } }, 26);
  expect(discrete.diagnostics).toMatchObject({ irregularNodes: 920, controlPoints: 506 });
  expect(discrete.system.operator.size).toBe(506);
  expect(iterations).toBe(1);
});

test("solves Helmholtz's equation round a hole in a Neumann box at order 2", async () => {
  const spec: ProblemSpec = {
    box: CUBE,
    domain: { complement: ball(0.4, [0.03, -0.02, 0.05]) },
    material: { reaction: -0.5, exact: "sin(x + 1)*cos(y)*exp(z/2)" },
    boundary: [{ side: "domain", type: "dirichlet" }, { type: "neumann" }],
  };
  const [coarse, fine] = [await solved(scheme, spec, 10), await solved(scheme, spec, 20)];
  expect(Math.log2(coarse.maxError / fine.maxError)).toBeGreaterThan(1.7);
});

test.each<[Partial<ProblemSpec>, RegExp]>([
  [{ box: SQUARE, interface: ball(0.5, [0, 0]), inside: { exact: 0 }, outside: { exact: 0 } }, /only in 3D/],
  [{ inside: { diffusion: "2 + x", exact: 0 } }, /diffusion that is a constant/],
  [{ inside: { reaction: 1, exact: 0 } }, /same constant multiple/],
])("refuses by name what it cannot take: %j", (change, reason) => {
  expect(scheme.obstacles(compileProblem({ ...QUADRATICS, ...change }).problem).join()).toMatch(reason);
});

test("a box that resonates, and a face with two types of condition, are refused", async () => {
  const lowest = 3 * (8 * Math.sin(Math.PI / 16)) ** 2;
  const resonant = { box: CUBE, material: { reaction: -lowest, exact: "x" } };
  await expect(discretized(scheme, resonant, 8)).rejects.toThrow(/resonates/);
  const boundary = [{ side: "xmin", where: "y > 0", type: "neumann" }, { type: "dirichlet" }] as const;
  await expect(discretized(scheme, { box: CUBE, material: { exact: "x" }, boundary }, 8)).rejects.toThrow(/one type/);
});
