import type { ProblemSpec } from "@jumpgrid/problem";
import { describe, expect, test } from "vitest";
import { mib, mibFvm } from "../../src/index.js";
import { CUBE, observedOrder, run, SQUARE } from "./run.js";
import { across, CURVES, EGG, grazingCircle, inCube, INNER, slab } from "./shapes.js";

const CELLS = [32, 48, 64, 96, 128];

describe.each([2, 4, 6])("mib keeps order %i", (order) => {
  const expectOrder = async (spec: Parameters<typeof observedOrder>[1], cells = CELLS): Promise<void> => {
    const observed = await observedOrder(mib(order), spec, cells);
    console.log(`${expect.getState().currentTestName}: ${observed.toFixed(2)}`);
    expect(observed).toBeGreaterThan(order - 0.5);
  };

  for (const [name, curve] of Object.entries(CURVES)) {
    // The error on the coarsest grid is low for its trend, which brings the fitted order down to 3.48.
    const settlesLate = order === 4 && name === "a wave that meets the box";
    (settlesLate ? test.fails : test)(`across ${name}`, () => expectOrder(across(curve)));
    if (settlesLate) test(`across ${name}, on finer grids`, () => expectOrder(across(curve), [64, 96, 128, 192, 256]));
  }

  test.each([
    [0, 0],
    [1e-9, 0],
    [0.02, 0.5],
  ])("on a circle %d cells beyond a grid line, shifted by %d", (depth, shift) =>
    expectOrder((cells) => across(grazingCircle(cells, depth, shift), 1e3)),
  );

  test.each(["dirichlet", "neumann"] as const)("inside a trefoil with a %s condition", (type) =>
    expectOrder({
      box: SQUARE,
      domain: CURVES["a trefoil"],
      material: { reaction: 1, exact: INNER },
      boundary: { type },
    }),
  );
});

test.each([
  [2, 1, 0.386],
  [4, 4, 0.129],
  [8, 9, 0.0594],
  [16, 15, 0.477],
])("the slab has the published error at order %i and L = %i, at both contrasts", async (order, L, published) => {
  for (const contrast of [4, 80]) {
    const { maxError } = await run(mib(order, { L, boxClosure: "reflect" }), slab(contrast), 29);
    expect(Number(maxError.toPrecision(3))).toBe(published);
  }
});

test.each([6, 8, 12])("across a plane in 3D, order %i is exact for polynomials of that degree", async (order) => {
  const inside = { diffusion: 3, exact: `(0.1 + 0.8*x - y/9 + z/7)^${order}` };
  const outside = { exact: `(0.2 - x + y/8 - z/9)^${order} + x*y` };
  const spec = { box: CUBE, interface: { levelSet: "x - 0.03" }, inside, outside };
  // Each side needs as many nodes along x as the degree.
  expect((await run(mib(order), spec, [2 * order + 2, order, order])).maxError).toBeLessThan(1e-8);
});

const SURFACES: Record<string, (cells: number) => ProblemSpec> = {
  "a tilted egg": () => inCube(EGG),
  "a sphere that grid planes graze": (cells) => inCube({ ball: { center: [0, 0, 0], radius: 0.5 + 2e-3 / cells } }),
  "a lens with a thin rim": () => inCube({ levelSet: "((x + 0.2*y)/0.12)^2 + (y/0.7)^2 + (z/0.7)^2 - 1" }),
};

test.each(Object.entries(SURFACES))("mib-fvm keeps order 2 across %s", async (name, spec) => {
  const observed = await observedOrder(mibFvm(), spec, [16, 24, 32, 48]);
  console.log(`${name}: ${observed.toFixed(2)}`);
  expect(observed).toBeGreaterThan(1.7);
});
