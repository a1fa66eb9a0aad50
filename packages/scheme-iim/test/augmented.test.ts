import { fittedOrder } from "@jumpgrid/analysis";
import { createGrid, InputError } from "@jumpgrid/core";
import { layOut } from "@jumpgrid/geometry";
import { compileProblem, type ProblemSpec } from "@jumpgrid/problem";
import { Feet } from "../src/schur/feet.js";
import { expect, test } from "vitest";
import { fivePointRows, type FivePointRows } from "../src/augmented/five-point-rows.js";
import { iimAugmented } from "../src/index.js";
import { Arms } from "../src/schur/arms.js";
import { Box } from "../src/schur/box.js";
import { Sites } from "../src/schur/sites.js";
import { ball, CUBE, discretized, errorsOf, refined, slopeError, solved, SQUARE } from "./schur-problems.js";

const scheme = iimAugmented();
const STAR = { polar: { radius: "0.5 + 0.2*sin(5*theta)" } };
const WAVES: ProblemSpec = {
  box: SQUARE,
  interface: ball(0.52, [0.03, -0.02]),
  inside: { diffusion: "2 + sin(x + 2*y)", reaction: "1 + x^2", exact: "sin(2*x + 1)*cos(1.5*y)" },
  outside: { diffusion: "20*exp(x*y)", exact: "cos(2.5*x - y) + x*y/2" },
};

async function rowsOf(spec: ProblemSpec, cells: number): Promise<FivePointRows & { free: number[] }> {
  const { problem } = compileProblem(spec);
  const layout = await layOut(problem, createGrid(problem.box, cells));
  const box = new Box(scheme.name, problem, layout);
  const materials = problem.regions.map(({ material }) => material);
  const rows = fivePointRows(
    box,
    new Arms(new Sites(problem, new Feet(problem, layout), materials), box.fixed, "crossings"),
    materials,
  );
  return { ...rows, free: [...box.fixed.keys()].filter((node) => !box.fixed[node]) };
}

test("the 5-point rows form an M-matrix, however steep the diffusion", async () => {
  const inside = { diffusion: "10*exp(10*x)", exact: 0 };
  const { couplings, rowSums, free } = await rowsOf({ ...WAVES, interface: STAR, inside }, 20);
  expect(couplings).toHaveLength(4);
  expect(Math.min(...free.flatMap((node) => couplings.map((side) => side[node])))).toBeGreaterThan(0);
  expect(Math.max(...free.map((node) => Math.abs(rowSums[node])))).toBeLessThan(1e-10);
});

test("with constant diffusions they are the plain Laplacian, whatever the contrast", async () => {
  const sides = { inside: { diffusion: 1e6, exact: 0 }, outside: { diffusion: 1e-3, exact: 0 } };
  const { couplings, free } = await rowsOf({ box: SQUARE, interface: STAR, ...sides }, 20);
  const weights = free.flatMap((node) => couplings.map((side) => side[node] * 0.1 ** 2));
  expect(Math.max(...weights.map((weight) => Math.abs(weight - 1)))).toBeLessThan(1e-12);
});

test.each([
  ["circle", ball(0.5, [0, 0]), 48],
  ["star", STAR, 78],
])("the %s has the paper's number of interface unknowns on 32 cells", async (_, shape, count) => {
  expect((await discretized(scheme, { ...WAVES, interface: shape }, 32)).system.operator.size).toBe(count);
});

test("u and each side's normal derivative have order 2, in a steady number of GMRES steps", async () => {
  const { runs, order } = await refined(scheme, WAVES, [20, 40, 80]);
  expect(order()).toBeGreaterThan(1.7);
  for (const side of [0, 1]) expect(order(({ solution }) => slopeError(WAVES, solution, side))).toBeGreaterThan(1.7);
  expect(runs[2].iterations).toBeLessThanOrEqual(runs[0].iterations + 1);
});

test("in 1D one unknown serves each interface, and the gradient has order 2", async () => {
  const spec: ProblemSpec = {
    box: [[0, 1]],
    interface: { block: [[0.31, 0.73]] },
    inside: { diffusion: "100*(1 + x)", reaction: 3, exact: "sin(4*x)/50" },
    outside: { diffusion: "1 + x^2", exact: "exp(x)" },
  };
  const { runs, order } = await refined(scheme, spec, [20, 40, 80, 160, 320]);
  expect(runs.map(({ discrete }) => discrete.system.operator.size)).toEqual([2, 2, 2, 2, 2]);
  expect(order()).toBeGreaterThan(1.7);
  expect(order(({ solution }) => errorsOf(spec, solution).gradientMaxError)).toBeGreaterThan(1.7);
});

test("a stiff body's balance keeps the error from growing with the contrast; without it there is a warning", async () => {
  const stiff = (contrast: number): ProblemSpec => ({
    ...WAVES,
    inside: { diffusion: contrast, exact: `1 + sin(2*x + 1)*cos(1.5*y)/${contrast}` },
    outside: { exact: "cos(2.5*x - y)" },
  });
  const [mild, balanced] = [await solved(scheme, stiff(10), 24), await solved(scheme, stiff(1e6), 24)];
  const plain = await solved(iimAugmented(2, { balance: false }), stiff(1e6), 24);
  expect(balanced.maxError).toBeLessThan(2 * mild.maxError);
  expect(balanced.discrete).toMatchObject({ diagnostics: { balancedBodies: 1 }, warnings: [] });
  expect(plain.maxError).toBeGreaterThan(10 * balanced.maxError);
  expect(plain.discrete.warnings).toEqual([expect.stringMatching(/times as stiff/)]);
});

test("bends that are tighter than a cell are counted and reported", async () => {
  const { diagnostics, warnings } = await discretized(scheme, { ...WAVES, interface: STAR }, 32);
  expect(diagnostics.sharpPoints).toBeGreaterThan(0);
  expect(warnings.join()).toMatch(/needs a smooth surface/);
});

test("a reaction of order 1/h, as in a time step, leaves the order at 2", async () => {
  const grids = [20, 40, 80, 160, 320];
  const errors: number[] = [];
  for (const cells of grids) {
    // The boundary stays at one fraction of its cell.
    const front = 0.6 + 0.4 / cells;
    const material = { reaction: 10 * cells, exact: `sin(3*(x - ${front}))` };
    const spec = { box: [[0, 1]], domain: { levelSet: `x - ${front}` }, material };
    errors.push(Math.abs((await solved(scheme, spec, cells)).solution.at([front], 0).gradient[0] - 3));
  }
  expect(fittedOrder(grids, errors)).toBeGreaterThan(1.7);
});

test.each<[Partial<ProblemSpec>, RegExp]>([
  [{ box: CUBE, interface: ball(0.5, [0, 0, 0]) }, /only in 1D and 2D/],
  [{ outside: { velocity: [1, 0], exact: 0 } }, /convection|velocity/],
  [{ jump: { resistance: 1 } }, /resistance/],
])("refuses by name what it cannot take: %j", (change, reason) => {
  expect(scheme.obstacles(compileProblem({ ...WAVES, ...change }).problem).join()).toMatch(reason);
});

test("a domain whose boundary meets the box is refused, with the place", async () => {
  const attempt = discretized(scheme, { box: SQUARE, domain: ball(1.2, [0, 0]), material: { exact: "x" } }, 16);
  await expect(attempt).rejects.toThrow(InputError);
  await expect(attempt).rejects.toThrow(/meets the box near \(/);
});
