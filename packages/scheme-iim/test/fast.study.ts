import type { ProblemSpec } from "@jumpgrid/problem";
import { expect, test } from "vitest";
import { iim, iimFast } from "../src/index.js";
import { direct } from "@jumpgrid/linalg";
import { ball, CUBE, discretized, refined, slopeError, solved } from "./schur-problems.js";

const WAVES: ProblemSpec = {
  box: CUBE,
  interface: ball(0.5, [0.03, -0.02, 0.05]),
  inside: { exact: "sin(2*x + 1)*cos(1.5*y)*exp(z)" },
  outside: { diffusion: 1000, exact: "cos(2*x - y + z)/1000" },
};

test("u and each side's normal derivative have order 2, in a steady number of GMRES steps", async () => {
  const { runs, order } = await refined(iimFast(), WAVES, [16, 32, 48]);
  expect(order()).toBeGreaterThan(1.7);
  for (const side of [0, 1]) expect(order(({ solution }) => slopeError(WAVES, solution, side))).toBeGreaterThan(1.7);
  expect(runs[2].iterations).toBeLessThanOrEqual(runs[0].iterations + 2);
});

test("keeps order 2 on a torus", async () => {
  const torus = { levelSet: "(sqrt(x^2 + (y - 0.02)^2) - 0.55)^2 + (z - x/5)^2 - 0.07" };
  expect((await refined(iimFast(), { ...WAVES, interface: torus }, [24, 48])).order()).toBeGreaterThan(1.7);
});

test("with one diffusion it agrees with iim to second order", async () => {
  const spec = { ...WAVES, outside: { exact: "cos(2*x - y + z)" } };
  const gaps: number[] = [];
  for (const cells of [10, 20]) {
    const other = await discretized(iim(), spec, cells);
    const { values } = other.solution((await direct(other.system)).x);
    const { solution } = await solved(iimFast(), spec, cells);
    gaps.push(values.reduce((most, value, node) => Math.max(most, Math.abs(value - solution.values[node])), 0));
  }
  expect(Math.log2(gaps[0] / gaps[1])).toBeGreaterThan(1.7);
});
