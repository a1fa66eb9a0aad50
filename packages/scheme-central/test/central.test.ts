import { fittedOrder, measureErrors } from "@jumpgrid/analysis";
import { createGrid, type LinearSolver } from "@jumpgrid/core";
import { bicgstab, cg, gmres, richardson } from "@jumpgrid/krylov";
import { direct } from "@jumpgrid/linalg";
import { compileProblem, type ProblemSpec } from "@jumpgrid/problem";
import { describe, expect, test } from "vitest";
import { central } from "../src/index.js";

type Spec = Omit<ProblemSpec, "format" | "box"> & Partial<Pick<ProblemSpec, "box">>;

const EXACT = "sin(5*x + 1)*cos(4*y - 0.3) + exp(x*y)";
const MIXED: Spec["boundary"] = [{ side: "xmin", type: "dirichlet" }, { type: "neumann" }];
const boxOf = (...lengths: number[]) => lengths.map((length): [number, number] => [0, length]);
const compile = (spec: Spec) => compileProblem({ format: 1, box: boxOf(1, 1.3), ...spec });

async function solve(spec: Spec, order: number, cells: number | number[], solver?: LinearSolver) {
  const { problem, exact } = compile(spec);
  const discretization = await central(order).discretize(problem, createGrid(problem.box, cells));
  const { system, tolerance } = discretization;
  const result = await (solver ?? system.solver!)(system, { tolerance });
  const solution = discretization.solution(result.x);
  const error = exact ? measureErrors(solution, exact, { gradients: false }).maxError : NaN;
  return { discretization, result, solution, error };
}

async function orderOf(spec: Spec, order: number, cells = [23, 31, 46]): Promise<number> {
  const errors: number[] = [];
  for (const count of cells) errors.push((await solve(spec, order, [count, count + 6])).error);
  return fittedOrder(
    cells.map((count) => count + 3),
    errors,
  );
}

describe.each([2, 4, 6, 8])("order %i", (order) => {
  test.each<[string, Spec]>([
    ["Dirichlet faces", { material: { diffusion: 2, exact: EXACT } }],
    ["waves and Neumann faces", { boundary: MIXED, material: { diffusion: 2, reaction: -20, exact: EXACT } }],
    [
      "no Dirichlet face",
      { boundary: { type: "neumann" }, material: { diffusion: 3, exact: "sin(5*x - 2.5)*exp(y)" } },
    ],
    [
      "a periodic axis",
      {
        boundary: [
          { side: ["xmin", "xmax"], type: "periodic" },
          { side: "ymin", type: "neumann" },
          { type: "dirichlet" },
        ],
        material: { diffusion: 1, exact: "sin(2*pi*x + 1)*exp(y)" },
      },
    ],
  ])("holds with %s", async (_, spec) => {
    expect(await orderOf(spec, order)).toBeGreaterThan(order - 0.4);
  });

  test("is exact for a polynomial in 3D, in one solve", async () => {
    // Without a reaction, the closure reaches one degree beyond the order.
    const exactDegree = order === 2 ? 2 : order + 1;
    const exact = `(0.1 + 0.5*x - 0.4*y + 0.3*z)^${exactDegree} + (0.2*x + 0.3*y - 0.7*z)^${exactDegree}`;
    const boundary: Spec["boundary"] = [{ side: ["xmin", "ymax"], type: "dirichlet" }, { type: "neumann" }];
    const spec = { box: boxOf(1, 1.3, 0.9), boundary, material: { diffusion: 1, exact } };
    const { error, result } = await solve(spec, order, [9, 11, 10]);
    expect(error).toBeLessThan(1e-12);
    expect(result.iterations).toBe(1);
    expect(result.residual).toBeLessThan(1e-13);
  });
});

test.each<[string, Spec["boundary"]]>([
  ["mixed", MIXED],
  ["floating", [{ side: ["ymin", "ymax"], type: "periodic" }, { type: "neumann" }]],
])("every solver finds the same solution of a %s problem", async (name, boundary) => {
  const spec = { boundary, material: { diffusion: 5, exact: "sin(2*pi*y/1.3)*exp(x)" } };
  const { values, floating } = (await solve(spec, 6, [13, 16])).solution;
  expect(floating !== undefined).toBe(name === "floating");
  for (const solver of [direct, gmres, bicgstab, richardson, ...(floating ? [] : [cg])]) {
    const other = (await solve(spec, 6, [13, 16], solver)).solution.values;
    expect(Math.max(...values.map((value, node) => Math.abs(value - other[node])))).toBeLessThan(1e-10);
  }
});

test("functions serve as well as formulas, and a rim may belong to the next face's rule", async () => {
  const u = (x: number, y: number) => Math.sin(2 * x + 1) * Math.exp(y);
  const spec: Spec = {
    boundary: [
      { where: "x < 1e-9 or x > 1 - 1e-9", type: "dirichlet", value: u },
      { side: "ymin", type: "neumann", value: (x: number, y: number) => -u(x, y) },
      { type: "neumann", value: u },
    ],
    material: { diffusion: 1, source: (x: number, y: number) => 3 * u(x, y), exact: u },
  };
  expect(await orderOf(spec, 6)).toBeGreaterThan(5.6);
});

test("new data reuse the system", async () => {
  const { discretization } = await solve({ boundary: MIXED, material: { diffusion: 1, exact: "x" } }, 6, 24);
  const spec = { boundary: MIXED, material: { diffusion: 1, exact: EXACT } };
  const { system, solution } = await discretization.withData!(compile(spec).problem);
  expect(solution((await system.solver!(system)).x).values).toEqual((await solve(spec, 6, 24)).solution.values);
});

test("a stiff reaction spoils neither a smooth solution nor a thin boundary layer", async () => {
  const smooth = await solve({ material: { diffusion: 1, reaction: 1e6, exact: EXACT } }, 8, 20);
  expect(smooth.error).toBeLessThan(1e-8);
  expect(smooth.discretization.diagnostics.stiffFaces).toBe(4);
  const layer = await solve({ material: { diffusion: 1, reaction: 1e6, exact: "exp(-1000*x)" } }, 8, 20);
  expect(layer.error).toBeLessThan(1e-3);
});

test("very elongated cells shorten the closure, and say so", async () => {
  const { error, discretization } = await solve({ material: { diffusion: 1, exact: EXACT } }, 8, [24, 2400]);
  expect(error).toBeLessThan(1e-7);
  expect(discretization.diagnostics.shortenedFaces).toBe(2);
  expect(discretization.warnings.join()).toMatch(/elongated/);
});

test("a resonance that the grid only just misses draws a warning", async () => {
  const warnings = async (reaction: number) =>
    (await solve({ box: boxOf(1, 1), material: { diffusion: 1, reaction, exact: EXACT } }, 4, 16)).discretization
      .warnings;
  expect((await warnings(-2 * Math.PI ** 2)).join()).toMatch(/resonance/);
  expect(await warnings(-25)).toEqual([]);
});

test("the rest is refused by name", async () => {
  const material = { diffusion: 1, exact: EXACT };
  const obstacles = (spec: Spec) => central().obstacles(compile(spec).problem).join();
  const patch = (where: string): Spec => ({
    material,
    boundary: [{ side: "ymax", where, type: "neumann" }, { type: "dirichlet" }],
  });
  expect(obstacles({ material: { ...material, reaction: "x" } })).toMatch(/variable reaction/);
  expect(obstacles({ material, boundary: { type: "robin", a: 1, b: 1 } })).toMatch(/Robin/);
  expect(obstacles(patch("x < 0.3"))).toMatch(/changes on ymax/);
  await expect(solve(patch("abs(x - 0.1) < 0.01"), 4, 20)).rejects.toThrow(/changes on ymax, as at \(0.1, 1.3\)/);
  await expect(solve({ material }, 8, 7)).rejects.toThrow(/at least 8 cells/);
  const unbalanced: Spec = { material: { diffusion: 1, source: 1 }, boundary: { type: "neumann", value: 0 } };
  await expect(solve(unbalanced, 4, 32)).rejects.toThrow(/incompatible, with an imbalance of 1.3 /);
  const singular = { material: { diffusion: 1, exact: "x^1.5" } };
  await expect(solve(singular, 4, 16)).rejects.toThrow(/source on Dirichlet faces/);
  expect((await solve(singular, 2, 64)).error).toBeLessThan(1e-3);
});
