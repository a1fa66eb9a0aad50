import { measureErrors } from "@jumpgrid/analysis";
import { createGrid } from "@jumpgrid/core";
import { expect, test } from "vitest";
import { compactInterface } from "../src/index.js";
import { InterfaceDesign } from "../src/interface/design.js";
import type { Designer } from "../src/system/design.js";
import { inSquare, meanResidual, orderOver, reachOf, solved, specialRows } from "./compact-trials.js";

const scheme = compactInterface();
const designer: Designer = (...given) => new InterfaceDesign(...given);
const sides = {
  inside: { diffusion: "100*(2 + sin(x + y))", exact: "exp(x - y)/100" },
  outside: { diffusion: "2 + cos(x*y)", exact: "sin(2*x + 1)*cos(y)" },
};
const trefoil = inSquare({ interface: { polar: { radius: "0.55 + 0.08*cos(3*theta + 1)" } }, ...sides });
const disc = (x: number, radius: number) => ({ ball: { center: [x, 0], radius } });

test("irregular rows keep to their blocks, and leave O(h⁴) of the exact solution", async () => {
  const order = await orderOver([16, 40], async (cells) => {
    const rows = await specialRows(designer, trefoil, cells);
    for (const row of rows) expect(reachOf(row)).toBe(1);
    return meanResidual(rows);
  });
  expect(order).toBeGreaterThan(3.7);
});

test.each([1e-4, 1e4])(
  "cubics and their gradients are exact at contrast %d, with nodes on the curve",
  async (ratio) => {
    const compiled = inSquare({
      interface: disc(0, 0.625),
      inside: { diffusion: ratio, exact: "x^3 - 2*x*y^2 + y + 1" },
      outside: { diffusion: 1, exact: "y^3 + x^2*y - x*y" },
    });
    const { solution, error } = await solved(scheme, compiled, 16);
    expect(error).toBeLessThan(1e-9);
    expect(measureErrors(solution, compiled.exact!).gradientMaxError).toBeLessThan(1e-8);
  },
);

test("values have order 3 or more on a trefoil, on cells that are not square", async () => {
  const order = await orderOver([20, 40, 80], async (cells) => {
    const { error, iterations, warnings } = await solved(scheme, trefoil, [cells, 0.85 * cells]);
    expect(iterations).toBeLessThan(25);
    expect(warnings).toEqual([]);
    return error;
  });
  expect(order).toBeGreaterThan(2.8);
});

test("a sample at a node has the nodal gradient, and the flux is the diffusion times it", async () => {
  const { solution } = await solved(scheme, trefoil, 16);
  for (const i of [8, 12]) {
    const [x, node] = [i / 8 - 1, i + 8 * 17];
    const { gradient, flux, region } = solution.at([x, 0]);
    expect(gradient).toEqual(solution.gradients().map((slopes) => slopes[node]));
    expect(flux[0] / solution.fluxes()[0][node]).toBeCloseTo(1, 12);
    expect(flux[0] / gradient[0]).toBeCloseTo(trefoil.problem.regions[region].material.diffusion.at(x, 0, 0), 10);
  }
});

test("corners are counted and named", async () => {
  const triangle = inSquare({
    interface: {
      polygon: [
        [-0.6, -0.5],
        [0.7, -0.3],
        [0.1, 0.6],
      ],
    },
    ...sides,
  });
  const { diagnostics, warnings } = await solved(scheme, triangle, 12);
  expect(diagnostics.unresolvedRows).toBeGreaterThan(0);
  expect(warnings.join()).toMatch(/corner/);
});

test("it refuses reactions, long cells, and three materials in one block", async () => {
  const reacting = inSquare({ material: { reaction: 1, exact: "x" } });
  expect(scheme.obstacles(reacting.problem).join()).toMatch(/reaction/);
  const { problem } = trefoil;
  await expect(scheme.discretize(problem, createGrid(problem.box, [30, 10]))).rejects.toThrow(/use 30x30 cells/);
  const material = { exact: "x" };
  const regions = [-0.35, 0.35].map((x) => ({ name: `at ${x}`, shape: disc(x, 0.3), material }));
  await expect(solved(scheme, inSquare({ regions, material }), 8)).rejects.toThrow(/only two materials/);
});
