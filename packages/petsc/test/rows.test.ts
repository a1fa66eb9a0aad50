import { createGrid } from "@jumpgrid/core";
import { compileProblem } from "@jumpgrid/problem";
import { finiteVolume } from "@jumpgrid/scheme-finite-volume";
import { localFit } from "@jumpgrid/scheme-local-fit";
import { Unknowns } from "@jumpgrid/space";
import { expect, test } from "vitest";
import { batchesOf } from "../src/slab/batches.js";
import { slabBorders, slabOf, split } from "../src/slab/layers.js";
import { innerRemarks, mergeRemarks } from "../src/slab/remarks.js";
import { Numbering } from "../src/slab/rows.js";
import { haloOf, Window } from "../src/slab/window.js";
import { problems } from "./problems.js";

/** The rows and the right side of the whole grid, put together from windows. */
async function systemOf(whole, grid, scheme, batches) {
  const [blocks, rightSide, sizes] = [[], new Float64Array(grid.size), []];
  for (const batch of batches) {
    const window = new Window(grid, whole.periodic, batch, haloOf(scheme.reach(grid, whole)));
    const problem = window.restrict(whole);
    const { system } = await scheme.discretize(problem, window.grid);
    const numbering = new Numbering(window, new Unknowns(problem, await window.layOut(problem)));
    blocks.push(...numbering.innerRows(system.matrix()));
    numbering.copyInner(system.rightSide, rightSide, 0);
    sizes.push(window.grid.size);
  }
  blocks.sort((a, b) => a.first - b.first);
  const lengths = blocks.flatMap(({ rowStarts }) => [...rowStarts.subarray(1).map((end, row) => end - rowStarts[row])]);
  const arrays = ["columns", "values"].map((key) => blocks.flatMap((block) => [...block[key]]));
  return { entries: [...lengths, ...arrays.flat(), ...rightSide], sizes };
}

async function expectSameSystem(problem, grid, scheme, batches) {
  const [whole, parts] = [await systemOf(problem, grid, scheme, [[]]), await systemOf(problem, grid, scheme, batches)];
  expect(Math.max(...parts.sizes)).toBeLessThan(grid.size);
  expect(parts.entries).toHaveLength(whole.entries.length);
  const gaps = whole.entries.map((entry, i) => Math.abs(entry - parts.entries[i]) / (1 + Math.abs(entry)));
  expect(gaps.reduce((a, b) => Math.max(a, b))).toBeLessThan(1e-7);
}

const cases = ["dirichlet", "mixed", "seam"].flatMap((name) =>
  [localFit(), finiteVolume()].map((scheme) => [name, scheme.name, scheme]),
);

test.each(cases)("slabs of the %s problem have the whole grid's rows of %s", async (name, _, scheme) => {
  const { problem } = compileProblem(problems[name]);
  const grid = createGrid(problem.box, [16, 47]);
  await expectSameSystem(
    problem,
    grid,
    scheme,
    [0, 1, 2].map((index) => [slabOf(grid, { index, count: 3 }).nodes]),
  );
});

test("so do batches across y and z, where y is periodic", async () => {
  const boundary = [{ side: ["ymin", "ymax"], type: "periodic" }, { type: "dirichlet" }];
  const box = [
    [-0.2, 0.2],
    [-1.6, 1.6],
    [-1, 1],
  ];
  const { problem } = compileProblem({
    ...problems.ball,
    box,
    boundary,
    interface: { ball: { center: [0, 0.8, 0], radius: 0.5 } },
  });
  const batches = split([0, 34], 12).flatMap((rows) => split([0, 21], 11).map((layers) => [rows, layers]));
  await expectSameSystem(problem, createGrid(problem.box, [4, 33, 20]), localFit(2), batches);
});

test("a batch of a 1024³ grid is a small part of its slab", () => {
  const huge = createGrid(problems.ball.box, 1024);
  const windows = batchesOf(huge, [512, 528], 8).map((batch) => new Window(huge, undefined, batch, 8));
  expect(Math.max(...windows.map(({ grid }) => grid.size))).toBeLessThan(3e6);
  const inner = windows
    .flatMap((window) => window.innerStretches())
    .reduce((sum, [first, end]) => sum + end - first, 0);
  expect(inner).toBe(16 * 1025 ** 2);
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
  const absent = { code: "absent-region", wording: "region {region} plays no part", figures: { region: "a" } };
  const rough = (y: number) => ({
    code: "rough",
    wording: "rough near {at}; try {cells}",
    at: [0.5, y],
    cells: [20, 46],
  });
  const notices = [rough(0.1), rough(0.22), absent];
  const own = innerRemarks(new Window(grid, undefined, [[0, 20]], 4), { diagnostics: { fits: 2 }, notices });
  expect(mergeRemarks([own, { diagnostics: { fits: 3 }, notices: [] }])).toEqual({
    diagnostics: { fits: 5 },
    notices: [{ ...rough(0.1), cells: [20, 200] }],
  });
  expect(mergeRemarks([own, own]).notices).toContainEqual(absent);
});
