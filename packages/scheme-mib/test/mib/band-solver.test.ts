import { StoredRows, Workspace } from "@jumpgrid/kernels";
import { expect, test } from "vitest";
import { blockedBand, factoredBand } from "../../src/system/band-solver.js";

/** Two pairs of rows uᵢ − uⱼ + rowSum·uᵢ. A pair is singular if its row sum is 0. */
function pairs(workspace: Workspace, rowSums: readonly number[]): StoredRows {
  const band = new StoredRows(workspace);
  for (let node = 0; node < 4; node++)
    band.add({ node, count: 1, columns: [node ^ 1], weights: [-1], rowSum: rowSums[node >> 1] });
  return band;
}

test("a singular band is swept, and counted", () => {
  const workspace = new Workspace(2 ** 20);
  expect(factoredBand(pairs(workspace, [1, 1])).fallbacks).toBeUndefined();
  expect(factoredBand(pairs(workspace, [1, 0])).fallbacks).toEqual({ unfactoredBands: 1 });
});

test("a singular block is left alone and counted, and the others are solved", () => {
  const workspace = new Workspace(2 ** 20);
  const { solveBand, fallbacks } = blockedBand(pairs(workspace, [1, 0]), (node) => node >> 1);
  const [b, x, work] = [0, 1, 2].map(() => workspace.vector(4));
  solveBand(b.fill(1), x, work);
  expect([...x]).toEqual([1, 1, 0, 0].map((value) => expect.closeTo(value, 12)));
  expect(fallbacks).toEqual({ singularBlocks: 1 });
});
