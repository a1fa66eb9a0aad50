import { describe, expect, test } from "vitest";
import { CONTRASTS, FAMILY_NAMES, inclusion, MAX_ITERATIONS, solveInclusion } from "./physics/awkward-grids.js";
import { figure, printTable } from "./study/tools.js";

/** On a node, at a cell's centre, and in general position. */
const OFFSETS = [
  [0, 0, 0],
  [0.5, 0.5, 0.5],
  [0.31, 0.77, 0.12],
];

describe.each([
  { dimension: 2, counts: [16, 25, 32, 47, 64], sizes: [0, 0.25, 0.5, 0.75, 1] },
  { dimension: 3, counts: [12, 17], sizes: [0, 0.5, 1] },
])("in $dimension dimensions", ({ dimension, counts, sizes }) => {
  test.each(FAMILY_NAMES)(`%s: at most ${MAX_ITERATIONS} iterations`, async (family) => {
    const rows = [];
    for (const contrast of CONTRASTS) {
      const settings = counts.flatMap((count) =>
        sizes.flatMap((size) =>
          OFFSETS.map((offset) => inclusion(family, count, size, offset.slice(0, dimension), contrast)),
        ),
      );
      const results = [];
      for (const setting of settings) {
        const result = await solveInclusion(setting);
        expect.soft(result.iterations, JSON.stringify(setting)).toBeLessThanOrEqual(MAX_ITERATIONS);
        expect.soft(result.error, JSON.stringify(setting)).toBeLessThan(1e-2);
        results.push(result);
      }
      const iterations = results.map((result) => result.iterations).sort((a, b) => a - b);
      rows.push({
        "inside / outside": contrast.toExponential(0),
        solves: results.length,
        "median iterations": iterations[iterations.length >> 1],
        most: Math.max(...iterations),
        "worst error": figure(Math.max(...results.map(({ error }) => error))),
      });
    }
    printTable(`${dimension}D, ${family}`, rows);
  });
});
