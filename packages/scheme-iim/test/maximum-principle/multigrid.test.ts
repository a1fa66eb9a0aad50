import { createGrid, nodeIndices, type Problem } from "@jumpgrid/core";
import { layOut } from "@jumpgrid/geometry";
import { multiplySparse } from "@jumpgrid/linalg";
import { operatorInterpolation } from "@jumpgrid/multigrid";
import { coarsenGrid } from "@jumpgrid/multigrid/internal";
import { compileProblem, type ProblemSpec } from "@jumpgrid/problem";
import { expect, test } from "vitest";
import type { Recipe } from "../../src/assembly/mesh.js";
import { withoutBox } from "../../src/assembly/rows.js";
import { interfaceHierarchy, interfaceRule } from "../../src/iim/interface-multigrid.js";
import { iimParts } from "../../src/iim/parts.js";
import { assembled, CIRCLE, publishedCircle, SQUARE } from "./problems.js";

const recipe = (problem: Problem): Recipe => iimParts(2, {}).recipe(problem);

/** The error of interpolating the exact solution from the coarse nodes, away from the box, which gives no correction. */
async function interpolationError(spec: ProblemSpec): Promise<number> {
  const { problem, exact = [] } = compileProblem(spec);
  const grid = createGrid(problem.box, 16);
  const layout = await layOut(problem, grid);
  const grids = coarsenGrid(grid) ?? expect.fail();
  const matrix = withoutBox((await assembled(recipe, spec, 16)).diffusion.rows);
  const values = new Float64Array(grid.size).map((_, node) => {
    const [i, j] = nodeIndices(grid, node);
    return exact[layout.regions[node]].at(grid.coordinates[0][i], grid.coordinates[1][j], 0);
  });
  const found = new Float64Array(grid.size);
  multiplySparse(
    operatorInterpolation(matrix, grids, interfaceRule(problem, layout, grids)),
    Float64Array.from(grids.fineNodes, (node) => values[node]),
    found,
  );
  const isInner = (node: number): boolean => nodeIndices(grid, node).every((i, axis) => axis > 1 || (i > 1 && i < 15));
  return Math.max(...found.map((value, node) => (isInner(node) ? Math.abs(value - values[node]) : 0)));
}

test("interpolation is bilinear for one constant diffusion", async () => {
  const side = { diffusion: 2, exact: "1 + x - 2*y + 3*x*y" };
  expect(await interpolationError({ box: SQUARE, interface: CIRCLE, inside: side, outside: side })).toBeLessThan(1e-12);
});

test.each([0.01, 100])("interpolation follows the kink at a straight interface of contrast %d", async (contrast) => {
  const spec = {
    box: SQUARE,
    interface: { levelSet: "x - 0.07" },
    inside: { diffusion: 1, exact: "1 + 2*y + (x - 0.07)" },
    outside: { diffusion: contrast, exact: `1 + 2*y + (x - 0.07)/${contrast}` },
  };
  expect(await interpolationError(spec)).toBeLessThan(1e-11);
});

test("each coarse matrix holds the injected rows of A·P, and has nine points", async () => {
  const { problem, layout, diffusion } = await assembled(recipe, publishedCircle(10, 0), 16);
  const { levels, matrices } = interfaceHierarchy(problem, layout, withoutBox(diffusion.rows), 4);
  expect(matrices.map(({ size }) => size)).toEqual([17 ** 2, 9 ** 2, 5 ** 2]);
  levels.forEach((level, l) => {
    const [fine, coarse] = [matrices[l], matrices[l + 1]];
    const width = Math.sqrt(coarse.size);
    const x = new Float64Array(coarse.size).map((_, node) => Math.sin(node * node));
    const [lifted, image] = [0, 1].map(() => new Float64Array(fine.size));
    const found = new Float64Array(coarse.size);
    level.prolong(x, lifted);
    multiplySparse(fine, lifted, image);
    multiplySparse(coarse, x, found);
    for (let node = 0; node < coarse.size; node++) {
      const [i, j] = [node % width, Math.floor(node / width)];
      expect(found[node]).toBeCloseTo(image[2 * i + 2 * j * (2 * width - 1)], 9);
      for (const column of coarse.columns.subarray(coarse.rowStarts[node], coarse.rowStarts[node + 1])) {
        expect(Math.hypot((column % width) - i, Math.floor(column / width) - j)).toBeLessThan(1.5);
      }
    }
  });
});
