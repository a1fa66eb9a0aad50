import { fittedOrder } from "@jumpgrid/analysis";
import { ConvergenceError, type Scheme } from "@jumpgrid/core";
import { finiteVolume } from "@jumpgrid/scheme-finite-volume";
import { localFit } from "@jumpgrid/scheme-local-fit";
import { expect, test } from "vitest";
import { errorsOf, type Spec, steady, unsteady, ZERO } from "./run.js";

/** A viscous shock of Burgers' equation, at rest. */
const shock: Spec = {
  box: [[-0.3, 1]],
  material: { diffusion: 0.15, convectiveFlux: ["u^2/2"], source: 0, exact: "-tanh(x/0.3)" },
};

test("a linear problem takes one solve", async () => {
  const { error, diagnostics } = await steady({ box: [[0, 1]], material: { exact: "x^4" } }, 8, { tolerance: 1e-13 });
  expect(error).toBeLessThan(1e-12);
  expect(diagnostics).not.toHaveProperty("linearSolves");
});

test("a point source is subtracted and restored", async () => {
  const spec = { box: [[0, 1]], material: {}, pointSources: [{ at: [0.3], strength: 1 }], boundary: ZERO };
  expect((await steady(spec, 16)).solution.at([0.31]).value).toBeCloseTo(0.3 * 0.69, 7);
});

test.each(["newton", "picard"] as const)("%s keeps the scheme's order on a viscous shock", async (nonlinear) => {
  const cells = [40, 80, 160];
  expect(fittedOrder(cells, await errorsOf(cells, (n) => steady(shock, n, { nonlinear })))).toBeGreaterThan(3.7);
});

test("Newton's method converges quadratically", async () => {
  const base = localFit(6);
  const iterates: Float64Array[] = [];
  const recording: Scheme = {
    ...base,
    async discretize(...args) {
      const discrete = await base.discretize(...args);
      return { ...discrete, solution: (x) => (iterates.push(x.slice()), discrete.solution(x)) };
    },
  };
  await steady(shock, 100, { scheme: recording, tolerance: 1e-13 });
  const last = iterates[iterates.length - 1];
  const errors = iterates.map((x) => Math.max(...x.map((value, i) => Math.abs(value - last[i]))));
  const close = errors.filter((error) => error < 0.1 && error > 1e-11);
  expect(close.length).toBeGreaterThan(1);
  for (let k = 1; k < close.length; k++) expect(close[k]).toBeLessThan(5 * close[k - 1] ** 2);
  const picard = await steady(shock, 100, { scheme: base, tolerance: 1e-13, nonlinear: "picard" });
  expect(picard.diagnostics.linearSolves).toBeGreaterThan(2 * iterates.length);
});

test("each side of an interface has its own flux, which may depend on position", async () => {
  const spec: Spec = {
    box: [
      [-1, 1],
      [-1, 1],
    ],
    interface: { ball: { center: [0.02, 0], radius: 0.55 } },
    inside: { diffusion: 2, convectiveFlux: ["x*u^2", "sin(u)"], exact: "exp(x)*cos(y)" },
    outside: { velocity: [1, 0], convectiveFlux: ["u^2/2", "0"], exact: "sin(x + 2*y)" },
  };
  const [coarse, fine] = await errorsOf([16, 32], (n) => steady(spec, n));
  expect(coarse / fine).toBeGreaterThan(12);
});

test("a flux that has no value at 0 is solved where it has one", async () => {
  const material = { convectiveFlux: ["3*log(u)"], exact: "2 + sin(3*x)" };
  expect((await steady({ box: [[0, 1]], material }, 40)).error).toBeLessThan(1e-6);
});

test("continuation in the diffusion reaches a cell Péclet number of a thousand", async () => {
  const material = { diffusion: 1e-4, convectiveFlux: ["u^2", "3*u^2/2"], exact: "cos(x)*cos(y)" };
  const { error, warnings } = await steady(
    {
      box: [
        [0, 1],
        [0, 1],
      ],
      material,
    },
    24,
    { scheme: finiteVolume() },
  );
  expect(error).toBeLessThan(2 / 24);
  expect(warnings).toEqual([expect.stringContaining("Péclet")]);
});

test.each(["newton", "picard"] as const)("%s follows a travelling shock at fourth order", async (nonlinear) => {
  const material = { diffusion: 0.2, convectiveFlux: ["u^2/2"], source: 0, exact: "1 - tanh((x - t)/0.4)" };
  const spec = { box: [[-1, 1.5]], material, time: { start: 0, end: 0.5 } };
  const [coarse, fine] = await errorsOf([12, 24], (steps) => unsteady(spec, 3 * steps, { steps, nonlinear }));
  expect(coarse / fine).toBeGreaterThan(12);
});

test("a problem with no solution ends in a ConvergenceError", async () => {
  // Diffusion keeps u level, and u² + u = −1 has no root.
  const material = { convectiveFlux: ["x*u^2"], reaction: 1, diffusion: 100, source: -1 };
  const spec: Spec = { box: [[0, 1]], material, boundary: { type: "neumann", value: 0 } };
  await expect(steady(spec, 16, { scheme: finiteVolume() })).rejects.toThrow(ConvergenceError);
});

test("what the iteration cannot take is refused", async () => {
  const pointSources = [{ at: [0.5], strength: 1 }];
  await expect(steady({ ...shock, pointSources }, 16)).rejects.toThrow(/point sources/);
  await expect(steady(shock, 16, { nonlinear: "Newton" as "newton" })).rejects.toThrow(/did you mean "newton"/);
  const floating: Spec = {
    box: [[0, 1]],
    material: { convectiveFlux: ["u^2"] },
    boundary: { type: "neumann", value: 0 },
  };
  await expect(steady(floating, 16)).rejects.toThrow(/level of u/);
});
