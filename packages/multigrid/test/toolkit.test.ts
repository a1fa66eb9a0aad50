import { createGrid, type Grid, isOnBox, nodeIndices, type SparseMatrix } from "@jumpgrid/core";
import { assembleSparse, LinearForm, multiplySparse } from "@jumpgrid/linalg";
import { expect, test } from "vitest";
import { type CycleOptions, multigridCycle, type MultigridCycle } from "../src/cycle.js";
import { galerkinHierarchy } from "../src/toolkit/galerkin-hierarchy.js";
import { multilinearTransfer } from "../src/toolkit/multilinear-transfer.js";
import { coarsenGrid } from "../src/toolkit/nested-grid.js";
import { operatorInterpolation } from "../src/toolkit/operator-interpolation.js";
import { sparseInverse, sparseLevel } from "../src/toolkit/sparse-level.js";

const unitGrid = (cells: number[]): Grid =>
  createGrid(
    cells.map(() => [0, 1]),
    cells,
  );

/** −∇·(β∇u) with empty rows on the box; β is `contrast` in a ball. */
function diffusion(grid: Grid, contrast = 1): SparseMatrix {
  const beta = (node: number): number =>
    Math.hypot(
      ...nodeIndices(grid, node)
        .map((i, axis) => i / (grid.cells[axis] || 1) - 0.5)
        .slice(0, grid.dimension),
    ) < 0.3
      ? contrast
      : 1;
  return assembleSparse(grid.size, (node, add) => {
    if (isOnBox(grid, ...nodeIndices(grid, node))) return;
    for (let axis = 0; axis < grid.dimension; axis++) {
      for (const other of [node - grid.strides[axis], node + grid.strides[axis]]) {
        const coupling = 2 / (1 / beta(node) + 1 / beta(other)) / grid.spacing[axis] ** 2;
        add(node, coupling);
        add(other, -coupling);
      }
    }
  });
}

function contraction(grid: Grid, cycle: MultigridCycle): number {
  const zero = new Float64Array(grid.size);
  const error = zero.map((_, node) => (isOnBox(grid, ...nodeIndices(grid, node)) ? 0 : 1 + Math.sin(node * node)));
  const norms = Array.from({ length: 7 }, () => {
    cycle.improve(zero, error);
    return Math.hypot(...error);
  });
  return norms[2] < 1e-20 ? 0 : (norms[6] / norms[2]) ** (1 / 4);
}

test.each<[CycleOptions, string]>([
  [{ cycle: "V" }, "012*210"],
  [{ cycle: "W" }, "012*22*2112*22*210"],
  [{ cycle: "F" }, "012*22*2112*210"],
  [{ cycle: "F", middleSmooth: 1 }, "012*2*212*21012*210"],
])("visits the levels in the order of %o", (options, expected) => {
  let visits = "";
  const idle = (): void => undefined;
  const levels = [0, 1, 2].map((depth) => ({
    size: 1,
    relax: () => void (visits += depth),
    restrictResidual: idle,
    prolong: idle,
  }));
  const coarsest = { size: 1, apply: () => void (visits += "*") };
  const cycle = multigridCycle({ levels, coarsest }, { ...options, preSmooth: 1, postSmooth: 1 });
  cycle.apply(new Float64Array(1), new Float64Array(1));
  expect(visits).toBe(expected);
});

test.each([[[101]], [[64, 64]], [[34, 66]], [[15, 90]], [[13, 14, 15]]])("Galerkin levels contract on %j", (cells) => {
  const grid = unitGrid(cells);
  for (const contrast of [1, 1e-6, 1e6]) {
    const hierarchy = galerkinHierarchy(diffusion(grid, contrast), grid);
    expect(contraction(grid, multigridCycle(hierarchy, { cycle: "F" }))).toBeLessThan(0.2);
  }
});

test.each([32, 34, 66])("injection with four colours contracts on %i cells, and stays on 9 points", (cells) => {
  const grid = unitGrid([cells, cells]);
  const hierarchy = galerkinHierarchy(diffusion(grid), grid, { restriction: "injection", ordering: "multicolour" });
  expect(contraction(grid, multigridCycle(hierarchy))).toBeLessThan(cells === 32 ? 0.1 : 0.2);
  for (const { rowStarts } of hierarchy.matrices) {
    expect(Math.max(...rowStarts.slice(1).map((end, row) => end - rowStarts[row]))).toBeLessThanOrEqual(9);
  }
});

test.each([[[64]], [[32, 32]], [[35, 41]], [[16, 16, 16]]])("rediscretised levels contract on %j", (cells) => {
  const grids = [1, 2, 4].map((step) => unitGrid(cells.map((count) => Math.ceil(count / step))));
  const levels = [0, 1].map((k) => sparseLevel(diffusion(grids[k]), multilinearTransfer(grids[k], grids[k + 1])));
  const cycle = multigridCycle({ levels, coarsest: sparseInverse(diffusion(grids[2])) });
  expect(contraction(grids[0], cycle)).toBeLessThan(0.13);
});

test("interpolation from the Laplacian is bilinear, unless a rule says otherwise", () => {
  const grid = unitGrid([8, 8]);
  const grids = coarsenGrid(grid) ?? expect.fail();
  const coarse = Float64Array.from(grids.fineNodes, (node) =>
    isOnBox(grid, ...nodeIndices(grid, node)) ? 0 : node ** 2,
  );
  const [found, expected] = [new Float64Array(81), new Float64Array(81)];
  multilinearTransfer(grid, grids.coarse).prolong(coarse, expected);
  multiplySparse(operatorInterpolation(diffusion(grid), grids), coarse, found);
  expect(found).toEqual(expected);
  const rule = (node: number): LinearForm | undefined => (node === 21 ? LinearForm.unknown(20) : undefined);
  multiplySparse(operatorInterpolation(diffusion(grid), grids, rule), coarse, found);
  expect(found[21]).toBe(400);
});

test("a K-cycle is refused levels that cannot multiply", () => {
  const grid = unitGrid([64, 64]);
  expect(() => multigridCycle(galerkinHierarchy(diffusion(grid), grid), { cycle: "K" })).toThrow(/needs multiply/);
});
