import { createGrid, type Discretization } from "@jumpgrid/core";
import { compileProblem } from "@jumpgrid/problem";
import { expect, test } from "vitest";
import { amibBox, amibFft, amibMultigrid } from "../src/index.js";

const side = [-1, 1];
const triangle = {
  polygon: [
    [-0.61, -0.52],
    [0.72, -0.33],
    [-0.13, 0.68],
  ],
};

async function valuesOf({ system, tolerance, solution }: Discretization): Promise<Float64Array> {
  const x = system.solver ? (await system.solver(system, { tolerance })).x : new Float64Array(0);
  return solution(x).values;
}

test.each([
  ["amib-fft", amibFft(), (exact: string) => ({ domain: triangle, material: { exact } })],
  [
    "amib-multigrid",
    amibMultigrid(),
    (exact: string) => ({ interface: triangle, inside: { diffusion: 3, exact }, outside: { exact: "x" } }),
  ],
  ["amib-box", amibBox(2, { padding: false }), (exact: string) => ({ material: { exact } })],
])("%s takes new data on the same system, also where corners need fitted values", async (name, scheme, specOf) => {
  const [first, second] = ["sin(x + y)", "exp(x)*y"].map(
    (exact) => compileProblem({ box: [side, side], ...specOf(exact) }).problem,
  );
  const grid = createGrid(first.box, 16);
  const assembled = await scheme.discretize(first, grid);
  if (name !== "amib-box") expect(assembled.diagnostics.fittedValues).toBeGreaterThan(0);
  const reloaded = await assembled.withData!(second);
  expect(reloaded.system).toBe(assembled.system);
  expect(await valuesOf(reloaded)).toEqual(await valuesOf(await scheme.discretize(second, grid)));
});
