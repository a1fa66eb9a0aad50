import { compileProblem, type ProblemSpec } from "@jumpgrid/problem";
import { describe, expect, test } from "vitest";
import { advect, mibBoundary, stabilitySpectrum } from "../../src/index.js";
import { advectionErrors } from "./examples.js";
import { ADVECTION_ERRORS, expectHeatSpectrum, expectStabilityLimits, STABILITY } from "./published-stability.js";
import { LINE, march, SQUARE } from "./run.js";

const heat = (exact: string, end: number): ProblemSpec => ({
  box: LINE,
  material: { exact },
  boundary: [{ side: "xmin", type: "dirichlet" }, { type: "neumann" }],
  time: { end },
});

describe("ssp-rk4", () => {
  test("keeps order 4 with time-dependent Dirichlet and Neumann data", async () => {
    // The differences are exact for a cubic, so only the steps' error is left.
    const spec = heat("sin(300*t + 1)*(1 + x + x^3)", 0.05);
    const [coarse, fine] = await Promise.all([40, 80].map((steps) => march(mibBoundary(4), spec, 6, steps)));
    expect(Math.log2(coarse.error / fine.error)).toBeGreaterThan(3.8);
  });

  test("is exact for a quadratic in time even in one step, and samples nothing outside the interval", async () => {
    const spec = heat("(1 + 100*t)*x^2 + 1e4*t^2 + 0*sqrt(t + 1e-9)", 0.005);
    expect((await march(mibBoundary(4), spec, 4, 1)).error).toBeLessThan(1e-12);
  });

  test("takes complex, variable coefficients and a capacity in 2D", async () => {
    const spec: ProblemSpec = {
      complex: true,
      box: SQUARE,
      material: {
        diffusion: "1 + x*y + i/2",
        capacity: "2 + x",
        velocity: ["y", 1],
        exact: "exp(30*i*t)*(x + y^2)*x*y",
      },
      boundary: [{ side: "xmin", type: "robin", a: "1 + i", b: 1 }, { type: "dirichlet" }],
      time: { end: 0.02 },
    };
    const { error, solution } = await march(mibBoundary(4), spec, [6, 5]);
    expect(error).toBeLessThan(1e-6);
    expect(solution.gradients()[0].at(-1)).toBeCloseTo(3 * Math.cos(0.6), 5);
  });

  test("runs just within the limit of Table VII, and refuses a step beyond it", async () => {
    const [scheme, spec] = [mibBoundary(2, { L: 1 }), heat("exp(-t)*sin(x)", 0.069)];
    expect((await march(scheme, spec, 100, 1000)).error).toBeLessThan(1e-5);
    await expect(march(scheme, spec, 100, 990)).rejects.toThrow(/unstable in 990 steps.* at least 99\d steps/);
  });

  test("carries a wave at a high Péclet number, but stops if a spurious mode grows", async () => {
    const wave = (peclet: number): ProblemSpec => ({
      box: LINE,
      material: { diffusion: 1 / (80 * peclet), velocity: [1], exact: "sin(2*pi*(x - t))" },
      time: { end: 1 },
    });
    expect((await march(mibBoundary(8), wave(100), 40, 600)).error).toBeLessThan(1e-8);
    await expect(march(mibBoundary(4), wave(2.4), 40, 600)).rejects.toThrow("spurious mode");
  });

  test("names what it cannot take", () => {
    const { evolution } = compileProblem({ ...heat("x", 1), material: { diffusion: "1 + t", exact: "x" } });
    expect(mibBoundary().stepper!.obstacles(evolution!)[0]).toContain("coefficients that change in time");
  });
});

describe("advect", () => {
  test("meets Table VI at t = 1", () => {
    advectionErrors(1).forEach((error, norm) => expect(error).toBeLessThan(1.5 * ADVECTION_ERRORS[norm][0]));
  });

  const wave = (x: number, t: number): number => Math.cos(x + 2 * t);
  const leftwards = {
    interval: [1, 4],
    velocity: -2,
    time: { start: 1, end: 3 },
    initial: (x: number) => wave(x, 1),
    left: (t: number) => wave(1, t),
    right: (t: number) => wave(4, t),
  } as const;

  test("chooses a stable L and step by itself", () => {
    const { x, values } = advect(leftwards, { cells: 60 });
    values.forEach((value, i) => expect(value).toBeCloseTo(wave(x[i], 3), 5));
  });

  test("refuses an unstable L or step", () => {
    expect(() => advect(leftwards, { cells: 30, order: 8, L: 7 })).toThrow("take L = 6");
    expect(() => advect(leftwards, { cells: 30, steps: 20 })).toThrow("stability limit");
  });
});

describe("stabilitySpectrum", () => {
  test("Tables VII and VIII at order 8", () => expectStabilityLimits(STABILITY[3], 200));

  test.each([
    [1, 1],
    [2, 10],
    [4, 9],
  ])("Table IX for M = %i and L = %i", expectHeatSpectrum);

  test("refuses an L beyond the grid", () => {
    expect(() => stabilitySpectrum("heat", { cells: 5, order: 4, L: 6 })).toThrow("L must be");
  });
});
