import { indexAlong, pointOf } from "@jumpgrid/core";
import { compileProblem, type ProblemSpec } from "@jumpgrid/problem";
import { expect, test } from "vitest";
import { rowsOf } from "../../../../test/support/trials.js";
import { mibFaceFluxes, mibFvm } from "../../src/index.js";
import { CUBE, fictitiousValues, observedOrder, run, slope, SQUARE } from "./run.js";
import { across, CURVES, EGG, grazingCircle, inCube } from "./shapes.js";

test("the fluxes out of each control volume balance its source, and neighbours on one side agree", async () => {
  const [inside, outside] = [{ diffusion: "9 + x", exact: "sin(2*x + y)" }, { exact: "exp(x*y)" }];
  const spec = { box: SQUARE, interface: CURVES["a trefoil"], inside, outside };
  const { solution } = await run(mibFvm(), spec, [20, 26]);
  const { grid, regions, problem } = solution;
  const fluxes = await mibFaceFluxes(solution);
  for (let node = 0; node < grid.size; node++) {
    const isUnknown = [0, 1].every((axis) => indexAlong(grid, node, axis) % grid.cells[axis] > 0);
    expect(Number.isNaN(fluxes[0][node])).toBe(!isUnknown);
    if (!isUnknown) continue;
    const source = problem.regions[regions[node]].material.source.at(...pointOf(grid, node));
    const outflow = fluxes.reduce((sum, face) => sum + face[node], 0);
    expect(outflow).toBeCloseTo(-source * grid.spacing[0] * grid.spacing[1], 6);
    for (const axis of [0, 1]) {
      const next = node + grid.strides[axis];
      if (regions[next] !== regions[node] || Number.isNaN(fluxes[0][next])) continue;
      expect(fluxes[2 * axis + 1][node]).toBeCloseTo(-fluxes[2 * axis][next], 12);
    }
  }
});

test("without an interface the matrix is the seven-point one with the diffusion at face centres", async () => {
  const rows = await rowsOf(
    mibFvm(),
    { box: CUBE, material: { diffusion: "exp(x + 2*y + 3*z)", exact: 0 } },
    [4, 8, 10],
  );
  const [spacing, strides] = [
    [0.5, 0.25, 0.2],
    [1, 5, 45],
  ];
  const centre = 2 + 4 * 5 + 5 * 45;
  expect(rows[centre].size).toBe(7);
  spacing.forEach((h, axis) => {
    for (const step of [-1, 1]) {
      const [neighbour, weight] = [centre + step * strides[axis], -Math.exp((step * (axis + 1) * h) / 2) / h ** 2];
      expect(rows[centre].get(neighbour)).toBeCloseTo(weight, 10);
      expect(rows[neighbour].get(centre)).toBeCloseTo(weight, 10);
    }
  });
});

test.each([1e-6, 1e6])(
  "fictitious values are exact for quadratics at contrast %d, from 16 nodes",
  async (diffusion) => {
    const inside = { diffusion, exact: "x*y - 2*z^2 + x" };
    const spec = { box: CUBE, interface: EGG, inside, outside: { exact: "1 + x^2 + y*z" } };
    const { maxError, mostNodes } = await fictitiousValues(spec, 2, 14);
    expect(maxError).toBeLessThan(1e-7);
    expect(mostNodes).toBeLessThanOrEqual(16);
  },
);

test("fictitious values are otherwise of order 3", async () => {
  const [cells, errors] = [[12, 24], [] as number[]];
  for (const count of cells) errors.push((await fictitiousValues(inCube(EGG), 2, count)).maxError);
  expect(slope(cells, errors)).toBeGreaterThan(2.5);
});

test("a body one node thick borrows from other axes, and stays exact for quadratics", async () => {
  const disc = { levelSet: "(x/0.12)^2 + (y/0.7)^2 + (z/0.7)^2 - 1" };
  const inside = { diffusion: 8, exact: "x*y - 2*z^2 + x" };
  const spec = { box: CUBE, interface: disc, inside, outside: { exact: "1 + x^2 + y*z" } };
  const { diagnostics, warnings, maxError } = await run(mibFvm(), spec, 12);
  expect(diagnostics.borrowedValues).toBeGreaterThan(0);
  expect(diagnostics.pairedValues).toBeGreaterThan(0);
  expect(warnings.join()).toMatch(/one node thick/);
  expect(maxError).toBeLessThan(1e-6);
});

test("order 2 holds where grid lines graze the curve", async () => {
  const grazed = (cells: number): ProblemSpec => across(grazingCircle(cells, 1e-9), 1e3);
  expect(await observedOrder(mibFvm(), grazed, [32, 64])).toBeGreaterThan(1.7);
});

test("the Gauss rule takes a source that is infinite at a node", async () => {
  const spec = { box: SQUARE, material: { exact: "(x^2 + y^2)^(5/6)", source: "-(25/9)*(x^2 + y^2)^(-1/6)" } };
  // The rule errs by h^(5/3) in that node's volume, where the discrete Green's function grows like log(1/h).
  const [cells, errors] = [[16, 32], [] as number[]];
  for (const n of cells) errors.push((await run(mibFvm(2, { sourceRule: "gauss" }), spec, n)).maxError / Math.log(n));
  expect(Math.abs(slope(cells, errors) - 5 / 3)).toBeLessThan(0.1);
});

test("1D and diffusion matrices are refused by name", () => {
  const obstacles = (spec: ProblemSpec): string => mibFvm().obstacles(compileProblem(spec).problem).join();
  const diffusion = [
    [2, 1],
    [1, 2],
  ];
  expect(obstacles({ box: [[0, 1]], material: { exact: "x" } })).toMatch(/in 1D use mib/);
  expect(obstacles({ box: SQUARE, material: { diffusion, exact: "x" } })).toMatch(/mib-fvm.*matri/);
});
