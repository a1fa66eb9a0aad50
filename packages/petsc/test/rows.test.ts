import { createGrid } from "@jumpgrid/core";
import { compileProblem } from "@jumpgrid/problem";
import { Unknowns } from "@jumpgrid/relations";
import { finiteVolume } from "@jumpgrid/scheme-finite-volume";
import { localFit } from "@jumpgrid/scheme-local-fit";
import { expect, test } from "vitest";
import { slabBorders } from "../src/index.js";
import { slabOf } from "../src/slab/layers.js";
import { innerRemarks, mergeRemarks } from "../src/slab/remarks.js";
import { Numbering } from "../src/slab/rows.js";
import { haloOf, Window } from "../src/slab/window.js";
import { problems } from "./problems.js";

async function rowsOf(whole, grid, scheme, layers) {
  const window = new Window(grid, whole.periodic, layers, haloOf(whole, grid, scheme));
  const problem = window.restrict(whole);
  const { system } = await scheme.discretize(problem, window.grid);
  const numbering = new Numbering(window, new Unknowns(problem, await window.layOut(problem)));
  const { lengths, columns, values } = numbering.innerRows(system.matrix());
  return { size: window.grid.size, lengths, columns, values, rightSide: numbering.innerValues(system.rightSide) };
}

const cases = ["dirichlet", "mixed", "seam"].flatMap((name) =>
  [localFit(), finiteVolume()].map((scheme) => [name, scheme.name, scheme]),
);

test.each(cases)("slabs of the %s problem have the whole grid's rows of %s", async (name, _, scheme) => {
  const { problem } = compileProblem(problems[name]);
  const grid = createGrid(problem.box, [24, 47]);
  const whole = await rowsOf(problem, grid, scheme, [0, 48]);
  const slabs = [];
  for (const index of [0, 1, 2])
    slabs.push(await rowsOf(problem, grid, scheme, slabOf(grid, { index, count: 3 }).nodes));
  for (const { size } of slabs) expect(size).toBeLessThan(whole.size);
  for (const key of ["lengths", "columns", "values", "rightSide"]) {
    const joined = slabs.flatMap((slab) => [...slab[key]]);
    expect(joined).toHaveLength(whole[key].length);
    const gap = joined.reduce(
      (most, entry, i) => Math.max(most, Math.abs(entry - whole[key][i]) / (1 + Math.abs(entry))),
      0,
    );
    expect(gap).toBeLessThan(1e-7);
  }
});

const grid = createGrid(
  [
    [0, 1],
    [0, 1],
  ],
  [10, 100],
);

test("slabs differ by one layer at most, and none is empty", () => {
  expect(slabBorders(grid, 3)).toEqual([0, 33, 66, 100]);
  expect(() => slabBorders(grid, 101)).toThrow(/from 1 to 100, the cells along y/);
});

test("warnings speak of the whole grid", () => {
  const absent = 'region "a" plays no part';
  const warnings = ["rough near (0.5, 0.1); try 20x46 cells", "rough near (0.5, 0.22); try 20x46 cells", absent];
  const own = innerRemarks(new Window(grid, undefined, [0, 20], 4), { diagnostics: { fits: 2 }, warnings });
  expect(mergeRemarks([own, { diagnostics: { fits: 3 }, warnings: [] }])).toEqual({
    diagnostics: { fits: 5 },
    warnings: ["rough near (0.5, 0.1); try 20x200 cells"],
  });
});
