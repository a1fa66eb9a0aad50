import { createGrid, InputError } from "@jumpgrid/core";
import { compileProblem, type ProblemSpec } from "@jumpgrid/problem";
import { describe, expect, test } from "vitest";
import { rowsOf } from "../../../../test/support/trials.js";
import { mib } from "../../src/index.js";
import { CUBE, fictitiousValues, observedOrder, run, slope, SQUARE } from "./run.js";
import { across, CURVES, grazingCircle, INNER, OUTER, slab } from "./shapes.js";

const ELLIPSE = CURVES["a tilted ellipse"];

describe("the matrix", () => {
  const [cells, line] = [20, 21];
  const material = { exact: "x" };

  test("is the plain central difference without an interface", async () => {
    const row = (await rowsOf(mib(4), { box: SQUARE, material }, cells))[10 * line + 10];
    const offsets = [0, 1, -1, line, -line, 2, -2, 2 * line, -2 * line];
    const weights = [60, -16, -16, -16, -16, 1, 1, 1, 1];
    expect(row.size).toBe(offsets.length);
    offsets.forEach((offset, k) =>
      expect(row.get(10 * line + 10 + offset)! * 12 * 0.1 ** 2).toBeCloseTo(weights[k], 9),
    );
  });

  test("reaches beyond that stencil only within half a stencil of a crossing", async () => {
    const spec = { box: SQUARE, interface: ELLIPSE, inside: { ...material, diffusion: 3 }, outside: material };
    const [rows, { solution }] = [await rowsOf(mib(4), spec, cells), await run(mib(4), spec, cells)];
    const offsets = [0, 1, -1, line, -line, 2, -2, 2 * line, -2 * line];
    for (let j = 3; j <= cells - 3; j++) {
      for (let node = j * line + 3; node <= j * line + cells - 3; node++) {
        const isRegular = offsets.every((offset) => solution.regions[node + offset] === solution.regions[node]);
        expect([...rows[node].keys()].every((column) => offsets.includes(column - node))).toBe(isRegular);
      }
    }
  });
});

describe.each([2, 4, 6])("order %i", (order) => {
  test.each([1e-3, 1e3])("is exact for piecewise polynomials of that degree at contrast %d", async (diffusion) => {
    const inside = { diffusion, exact: `(0.3 + x/2 - y/3)^${order}/${Math.max(diffusion, 1)}` };
    const outside = { exact: `(0.1 - x/4 + y/2)^${order} + x*y` };
    const { maxError } = await run(mib(order), { box: SQUARE, interface: ELLIPSE, inside, outside }, 24);
    expect(maxError).toBeLessThan(1e-8);
  });

  test("has fictitious values of one order more", async () => {
    const [cells, errors] = [[32, 64], [] as number[]];
    for (const count of cells) errors.push((await fictitiousValues(across(ELLIPSE), order, count)).maxError);
    expect(slope(cells, errors)).toBeGreaterThan(order + 0.5);
  });
});

test("order 4 holds where grid lines graze the curve", async () => {
  const grazed = (cells: number): ProblemSpec => across(grazingCircle(cells, 0.02, 0.5), 1e3);
  expect(await observedOrder(mib(4), grazed, [32, 64])).toBeGreaterThan(3.7);
});

test("the slab has the published error at order 2", async () => {
  const { maxError } = await run(mib(2, { L: 1, boxClosure: "reflect" }), slab(80), 29);
  expect(Number(maxError.toPrecision(3))).toBe(0.386);
});

test("order 16 with the paper's L gives nine digits across a point in 1D", async () => {
  const [inside, outside] = [{ diffusion: 7, exact: "sin(5*x)" }, { exact: "exp(x)*cos(4*x)" }];
  const spec: ProblemSpec = { box: [[-1, 1]], interface: { levelSet: "x - 0.113" }, inside, outside };
  expect((await run(mib(16, { L: 15 }), spec, 64)).maxError).toBeLessThan(1e-9);
});

test("a layer between two nodes is counted and reported", async () => {
  const { diagnostics, warnings } = await run(mib(2), across({ levelSet: "abs(y - 0.06) - 0.02" }), 16);
  expect(diagnostics.unseenEdges).toBeGreaterThan(0);
  expect(warnings.join()).toMatch(/between two neighbouring nodes/);
});

describe("refusals", () => {
  const obstacles = (order: number, spec: ProblemSpec): string =>
    mib(order).obstacles(compileProblem(spec).problem).join();
  const sides = { inside: { exact: INNER }, outside: { exact: OUTER } };

  test("curved surfaces in 3D, and curves above order 6", () => {
    const ball = { ball: { center: [0, 0, 0], radius: 0.6 } };
    expect(obstacles(2, { box: CUBE, interface: ball, ...sides })).toMatch(/mib-fvm takes curved surfaces/);
    expect(obstacles(8, across(ELLIPSE))).toMatch(/above order 6/);
    expect(obstacles(16, slab(4))).toBe("");
  });

  test("a small curved body that only the grid finds", async () => {
    const { problem } = compileProblem(across({ ball: { center: [0.2507, 0.2504], radius: 0.002 } }));
    await expect(mib(8).discretize(problem, createGrid(problem.box, 16))).rejects.toThrow(/above order 6/);
  });

  test("convection, an odd order and too few cells", async () => {
    expect(obstacles(4, { box: SQUARE, material: { velocity: [1, 0], exact: INNER } })).toMatch(/mib.*(convect|veloc)/);
    expect(() => mib(3)).toThrow(InputError);
    await expect(run(mib(16), { box: SQUARE, material: sides.inside }, 6)).rejects.toThrow(/at least 8 cells/);
  });
});
