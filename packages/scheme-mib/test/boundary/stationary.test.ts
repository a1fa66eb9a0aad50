import { createGrid } from "@jumpgrid/core";
import { direct } from "@jumpgrid/linalg";
import { compileProblem, type ProblemSpec } from "@jumpgrid/problem";
import { describe, expect, test } from "vitest";
import { mibBoundary } from "../../src/index.js";
import { AWKWARD, CUBE, LINE, observedOrder, SQUARE, steady, WAVE } from "./run.js";

describe("the published errors, to three digits", () => {
  test.each([
    [2, 1, 0.19],
    [4, 3, 8.15e-3],
    [8, 10, 4.8e-5],
    [12, 13, 1.12e-6],
    [16, 14, 1.11e-6],
  ])("Table I at order %i", async (order, L, published) => {
    const spec: ProblemSpec = {
      complex: true,
      box: LINE,
      material: { reaction: -625, exact: "1 - cos(25*x) - sin(25)*sin(25*x) + i*(cos(25) - 1)*sin(25*x)" },
      boundary: [
        { side: "xmin", type: "dirichlet" },
        { type: "robin", a: "25*i", b: -1 },
      ],
    };
    expect((await steady(mibBoundary(order, { L }), spec, 40)).error / published).toBeCloseTo(1, 2);
  });

  test("Table V at order 16, which the Schur forms solve at once", async () => {
    const spec: ProblemSpec = {
      complex: true,
      box: CUBE,
      material: { reaction: -144, exact: "exp(12*i*(x/sqrt(2) + y/sqrt(3) + z/sqrt(6))) + (x*y*z + 1)^2" },
      boundary: [
        { side: ["xmin", "ymax"], type: "dirichlet" },
        { side: ["zmin", "xmax"], type: "neumann" },
        { type: "robin", a: "12*i", b: -1 },
      ],
    };
    const { error, iterations } = await steady(mibBoundary(16, { L: 12 }), spec, 12);
    expect(error / 2.71e-5).toBeCloseTo(1, 2);
    expect(iterations).toBeLessThanOrEqual(3);
  });

  test("Table XIV, with the Shannon kernel", async () => {
    const spec: ProblemSpec = {
      box: LINE,
      material: { exact: "sin(20*x) + x^2/2 + x + 1" },
      boundary: [{ side: "xmin", type: "dirichlet" }, { type: "neumann" }],
    };
    const scheme = mibBoundary(undefined, { kernel: "shannon", halfWidth: 20, r: 2.6, L: 11 });
    expect((await steady(scheme, spec, 40)).error / 2.81e-6).toBeCloseTo(1, 2);
  });
});

test("rows beyond M nodes from a face are the plain central difference", async () => {
  const spec: ProblemSpec = { box: [[0, 12]], material: { exact: "x" }, boundary: { type: "robin", a: 1, b: 1 } };
  const { rowStarts, values } = (await steady(mibBoundary(4, { L: 6 }), spec, 12)).discretization.system.matrix!();
  for (let row = 2; row <= 10; row++) {
    const weights = Array.from(values.subarray(rowStarts[row], rowStarts[row + 1]), (weight) => 12 * weight);
    expect(weights.sort((a, b) => a - b)).toEqual([-16, -16, 1, 1, 30].map((w): unknown => expect.closeTo(w, 12)));
  }
});

describe("beyond the paper", () => {
  test("order 4 holds with variable coefficients and faces of mixed type", async () => {
    expect(await observedOrder(mibBoundary(4), AWKWARD, [19, 13])).toBeGreaterThan(3.6);
  });

  test("the matrix is the operator's", async () => {
    const iterated = await steady(mibBoundary(6), AWKWARD, [9, 5]);
    const factored = await steady(mibBoundary(6), AWKWARD, [9, 5], direct);
    expect(factored.error / iterated.error).toBeCloseTo(1, 4);
  });

  test("gradients, and values between the nodes, are as accurate as the nodal values", async () => {
    const { solution, exact } = await steady(
      mibBoundary(12),
      { box: SQUARE, material: { diffusion: 3, exact: WAVE } },
      24,
    );
    const slope = new Float64Array(3);
    exact.gradient(slope, 1, 0.5, 0);
    expect(solution.gradients()[0][12 * 25 + 24]).toBeCloseTo(slope[0], 8);
    expect(solution.fluxes()[1][12 * 25 + 24]).toBeCloseTo(3 * slope[1], 8);
    exact.gradient(slope, 0.013, 0.71, 0);
    expect(solution.at([0.013, 0.71]).value).toBeCloseTo(exact.at(0.013, 0.71, 0), 9);
    expect(solution.at([0.013, 0.71]).flux[0]).toBeCloseTo(3 * slope[0], 7);
    expect(() => solution.at([1.1, 0])).toThrow("outside the box");
  });

  test.each([
    ["1D", LINE, 1],
    ["2D", SQUARE, 1],
    ["2D, with variable diffusion", SQUARE, "2 + x*y"],
  ])("a Neumann problem in %s has the solution of zero mean", async (_, box, diffusion) => {
    const spec: ProblemSpec = { box, material: { diffusion, exact: "sin(2*pi*x + 1)" }, boundary: { type: "neumann" } };
    const { error, solution } = await steady(mibBoundary(10), spec, 24);
    expect(error).toBeLessThan(1e-6);
    expect(solution.warnings?.[0]).toContain("up to a constant");
  });

  test("the Shannon kernel takes convection and a periodic axis", async () => {
    const spec: ProblemSpec = {
      box: SQUARE,
      material: { velocity: [3, -2], exact: "sin(2*pi*x + 3*y)" },
      boundary: [{ side: ["xmin", "xmax"], type: "periodic" }, { type: "dirichlet" }],
    };
    expect((await steady(mibBoundary(8, { kernel: "shannon" }), spec, [16, 22])).error).toBeLessThan(1e-8);
  });

  test("withData solves for other data", async () => {
    const { discretization } = await steady(mibBoundary(4), { box: SQUARE, material: { exact: WAVE } }, 8);
    const other = await discretization.withData!(
      compileProblem({ box: SQUARE, material: { exact: "x^3*y^2" } }).problem,
    );
    const { x } = await direct(other.system);
    expect(other.solution(x).at([0.5, 0.25]).value).toBeCloseTo(0.5 ** 7, 12);
  });
});

describe("limits", () => {
  const { problem } = compileProblem({ box: SQUARE, material: { exact: WAVE } });

  test("a default L is lowered on a coarse grid, with a warning", async () => {
    const { diagnostics, warnings } = await mibBoundary(8).discretize(problem, createGrid(problem.box, [5, 9]));
    expect(diagnostics.shortenedAxes).toBe(1);
    expect(warnings[0]).toContain("L was lowered from 7 to the 5 cells along x");
  });

  test("a grid too coarse for the stencil or a stated L is refused", async () => {
    await expect(mibBoundary(16).discretize(problem, createGrid(problem.box, 7))).rejects.toThrow("at least 8 cells");
    await expect(mibBoundary(4, { L: 9 }).discretize(problem, createGrid(problem.box, 7))).rejects.toThrow("lower L");
  });

  test("interfaces, and the kernel's options without the kernel, are refused", () => {
    const sides = { inside: { exact: "x" }, outside: { exact: "y" } };
    const cut = compileProblem({ box: SQUARE, interface: { levelSet: "x - 0.3" }, ...sides }).problem;
    expect(mibBoundary().obstacles(cut)).toEqual(["mib-boundary does not take interfaces"]);
    expect(() => mibBoundary(8, { r: 2 })).toThrow("Shannon kernel");
  });
});
