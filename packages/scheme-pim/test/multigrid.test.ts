import { createGrid, nodeIndices } from "@jumpgrid/core";
import { layOut } from "@jumpgrid/geometry";
import { gmres } from "@jumpgrid/krylov";
import { multiplySparse } from "@jumpgrid/linalg";
import { operatorInterpolation } from "@jumpgrid/multigrid";
import { coarsenGrid } from "@jumpgrid/multigrid/internal";
import { compileProblem } from "@jumpgrid/problem";
import { expect, test } from "vitest";
import { interfaceRule } from "../src/interface-interpolation.js";
import { ball, discretized, iterated, PEANUT, SQUARE, waves } from "./problems.js";

test("interpolation reproduces piecewise linear functions without jumps across a straight interface", async () => {
  const across = "(0.8*x + 0.6*y - 0.04)";
  const spec = {
    box: SQUARE,
    interface: { levelSet: across },
    inside: { diffusion: 1, exact: `1 + 0.6*x - 0.8*y + ${across}` },
    outside: { diffusion: 100, exact: `1 + 0.6*x - 0.8*y + ${across}/100` },
  };
  const { problem, exact = [] } = compileProblem(spec);
  const grid = createGrid(problem.box, 24);
  const layout = await layOut(problem, grid);
  const grids = coarsenGrid(grid) ?? expect.fail();
  const matrix = (await discretized(spec, 24)).system.matrix?.() ?? expect.fail();
  const interpolation = operatorInterpolation(matrix, grids, interfaceRule(problem, layout, grids));
  const values = Float64Array.from(grids.finestNodes, (node) => {
    const [i, j] = nodeIndices(grid, node);
    return exact[layout.regions[node]].at(grid.coordinates[0][i], grid.coordinates[1][j], 0);
  });
  const found = new Float64Array(grid.size);
  multiplySparse(
    interpolation,
    Float64Array.from(grids.fineNodes, (node) => values[node]),
    found,
  );
  // Nodes on the box give no correction.
  const inner = grids.finestNodes.filter((node) =>
    nodeIndices(grid, node).every((index, axis) => axis > 1 || Math.abs(index - 12) <= 8),
  );
  expect(Math.max(...Array.from(inner, (node) => Math.abs(found[node] - values[node])))).toBeLessThan(1e-12);
});

test.each([1e-3, 1, 1e3])("GMRES takes a few steps on any grid at contrast %d", async (contrast) => {
  for (const cells of [32, 67]) {
    const { system } = await discretized(waves(ball(0.50012563), 1, contrast), cells);
    expect((await gmres(system, { stopOn: "residual" })).iterations).toBeLessThanOrEqual(7);
  }
});

test("stretched cells take a few steps too", async () => {
  expect((await iterated(waves(PEANUT, 1e3, 1), [21, 130])).iterations).toBeLessThanOrEqual(12);
});
