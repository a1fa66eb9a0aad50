import { integrate, totalFlux } from "@jumpgrid/analysis";
import { ConvergenceError } from "@jumpgrid/core";
import type { ProblemSpec } from "@jumpgrid/problem";
import { type EigenOptions, eigenvalues, solve } from "jumpgrid";
import { describe, expect, test } from "vitest";
import { sineBump } from "./problems.js";
import { smoothProblems } from "./study/smooth-problems.js";

const SQUARE = [
  [-1, 1],
  [-1, 1],
];

test("nodes beyond the domain are NaN, and the result serves the analysis functions", async () => {
  const domain = { ball: { center: [0, 0], radius: 0.9 } };
  const result = await solve({ box: SQUARE, domain, material: { exact: "0.81 - x^2 - y^2" } }, { cells: 24 });
  expect(result.values[0]).toBeNaN();
  expect(await integrate(result)).toBeCloseTo((Math.PI * 0.81 ** 2) / 2, 5);
  expect(await totalFlux(result, "domain")).toBeCloseTo(-4 * Math.PI * 0.81, 5);
});

test("a node on a point source is infinite, and the others are right", async () => {
  const green = "-log(x^2 + y^2) / (4*pi)";
  const result = await solve(
    {
      box: SQUARE,
      material: {},
      pointSources: [{ at: [0, 0], strength: 1 }],
      boundary: { type: "dirichlet", value: green },
    },
    { cells: 16 },
  );
  expect(result.values[8 + 17 * 8]).toBe(Infinity);
  expect(result.values[9 + 17 * 8]).toBeCloseTo(Math.log(8) / (2 * Math.PI), 6);
});

test("a floating solution says so", async () => {
  const { floating, warnings } = await solve(smoothProblems["floating Neumann box"], { cells: 16 });
  expect(floating?.every((part) => part === 0)).toBe(true);
  expect(warnings.join()).toMatch(/mean/);
});

test("Picard and Newton iterations agree, and Newton's takes fewer solves", async () => {
  const problem: ProblemSpec = {
    box: [[0, 1]],
    material: { diffusion: 0.2, convectiveFlux: ["u^2/2"], exact: "1 + sin(3*x)" },
  };
  const newton = await solve(problem, { cells: 64 });
  const picard = await solve(problem, { cells: 64, nonlinear: "picard" });
  for (const result of [newton, picard]) expect(result.errors().maxError).toBeLessThan(1e-5);
  expect(newton.diagnostics.linearSolves).toBeLessThan(picard.diagnostics.linearSolves);
});

test("an error in onStep ends the run", async () => {
  const seen: number[] = [];
  const stop = new Error("enough");
  const run = solve(smoothProblems["1D heat across an interface"], {
    cells: 16,
    steps: 8,
    async onStep({ time }) {
      if (seen.push(time) === 3) throw stop;
    },
  });
  await expect(run).rejects.toBe(stop);
  expect(seen).toEqual([0, 0.125, 0.25]);
});

describe("a system that defeats the iteration", () => {
  const material = { velocity: ["1e5*(1 + y^2)", "1e5*x"], exact: "sin(x + 2*y)" };
  const gale: ProblemSpec = { box: SQUARE, material };

  test("goes to the direct solver, and says so", async () => {
    const result = await solve(gale, { cells: 48 });
    expect(result.diagnostics.directFallbacks).toBe(1);
    expect(result.warnings.join()).toMatch(/strong convection.*Péclet.*direct solver was used/);
    expect(result.values).toEqual((await solve(gale, { cells: 48, solver: "direct" })).values);
  });

  test("is not iterated again in later time steps", async () => {
    const unsteady = { box: SQUARE, time: { end: 1 }, material: { ...material, exact: "sin(x + 2*y) * (1 + t)" } };
    const { diagnostics, iterations } = await solve(unsteady, { cells: 32, steps: 12, stepper: "cn" });
    expect(diagnostics.directFallbacks).toBe(diagnostics.linearSolves);
    expect(iterations).toBeLessThanOrEqual(200 + 3 * diagnostics.linearSolves);
  });

  test.each([{ solver: "gmres" }, { maxIterations: 20 }] as const)(
    "fails under %j, with the cause",
    async (options) => {
      const run = solve(gale, { cells: 48, ...options });
      await expect(run).rejects.toThrow(ConvergenceError);
      await expect(run).rejects.toThrow(/likely cause is strong convection/);
    },
  );

  test("fails if the factors would not fit", async () => {
    await expect(solve(gale, { cells: 64, memoryLimit: 5e6 })).rejects.toThrow(/direct solver would need about/);
  });
});

test("eigenvalues of a square, with their modes", async () => {
  const spectrum = await eigenvalues(sineBump, { count: 3, cells: 20, order: 6 });
  expect(spectrum.eigenvalues.map((value) => value / Math.PI ** 2)).toEqual([2, 5, 5].map((n) => expect.closeTo(n, 3)));
  expect(spectrum.modes[0].at([0.25, 0.5]).value).toBeCloseTo(Math.SQRT1_2, 5);
  await expect(eigenvalues(sineBump, {} as EigenOptions)).rejects.toThrow(/count: say how many/);
  await expect(eigenvalues(sineBump, { count: 1, steps: 2 } as EigenOptions)).rejects.toThrow(/unknown option "steps"/);
});
