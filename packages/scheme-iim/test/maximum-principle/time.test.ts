import type { ProblemSpec } from "@jumpgrid/problem";
import { expect, test } from "vitest";
import { CIRCLE, marched, SQUARE } from "./problems.js";

test("is exact for quadratics that drift, with unequal capacities", async () => {
  const spec: ProblemSpec = {
    box: SQUARE,
    interface: { levelSet: "x + 0.4*y - 0.1" },
    inside: { diffusion: 1, capacity: 5, exact: "x^2 + 3*x*y + 2*t" },
    outside: { diffusion: 7, capacity: 0.5, exact: "y^2 - x - 3*t" },
  };
  const { error, stepper } = await marched(spec, 10, 4);
  expect(stepper).toBe("cn-ab2");
  expect(error).toBeLessThan(1e-6);
});

test("the default step obeys (2.27), and a longer one is reported", async () => {
  const spec: ProblemSpec = { box: SQUARE, material: { diffusion: 10, velocity: [30, 40], exact: "x*y*t" } };
  const { steps, warnings } = await marched(spec, 4);
  expect([steps, warnings]).toEqual([Math.ceil((0.5 * Math.SQRT2 * 50) / 0.5), []]);
  expect((await marched(spec, 4, 10)).warnings.join()).toContain("may be unstable");
});

test("ringing from rough initial values is reported", async () => {
  const spec: ProblemSpec = {
    box: SQUARE,
    interface: CIRCLE,
    inside: { diffusion: 100, initial: 1 },
    outside: { diffusion: 50, initial: 0 },
    boundary: { type: "dirichlet", value: 0 },
  };
  expect((await marched(spec, 12, 4)).warnings.join()).toContain("from step to step");
});
