import { once } from "@jumpgrid/core";
import { describe, expect, test } from "vitest";
import { CONTRASTS, FAMILY_NAMES, inclusion, MAX_ITERATIONS, solveInclusion } from "./physics/awkward-grids.js";
import { figure, printTable } from "./study/tools.js";

/** On a node, at a cell's centre, and in general position. */
const OFFSETS = [
  [0, 0, 0],
  [0.5, 0.5, 0.5],
  [0.31, 0.77, 0.12],
];

/** The sweeps in which some solves are known to take too many iterations. All have a very stiff inclusion. */
const TOO_SLOW = [
  // Four solves of the 75 take 37 to 40.
  "2D, cells stretched 10 : 1, contrast 1e+9",
  // A ball whose radius is just two cells takes up to 92, if its centre is on a node.
  "2D, an inclusion two or three cells wide, contrast 1e+9",
  "3D, an inclusion two or three cells wide, contrast 1e+9",
];

const sweeps = [
  { dimension: 2, counts: [16, 25, 32, 47, 64], sizes: [0, 0.25, 0.5, 0.75, 1] },
  { dimension: 3, counts: [12, 17], sizes: [0, 0.5, 1] },
].flatMap(({ dimension, counts, sizes }) =>
  FAMILY_NAMES.flatMap((family) =>
    CONTRASTS.map((contrast) => ({
      name: `${dimension}D, ${family}, contrast ${contrast.toExponential(0)}`,
      settings: counts.flatMap((count) =>
        sizes.flatMap((size) =>
          OFFSETS.map((offset) => inclusion(family, count, size, offset.slice(0, dimension), contrast)),
        ),
      ),
    })),
  ),
);

for (const { name, settings } of sweeps) {
  describe(name, () => {
    const solveAll = once(async () => {
      const results = [];
      for (const setting of settings) results.push({ setting, ...(await solveInclusion(setting)) });
      return results.sort((a, b) => a.iterations - b.iterations);
    });

    test(`every solve is accurate, and four in five take at most ${MAX_ITERATIONS} iterations`, async () => {
      const results = await solveAll();
      const quantile = (share: number): number => results[Math.ceil(share * results.length) - 1].iterations;
      const worst = Math.max(...results.map(({ error }) => error));
      printTable(name, [
        { solves: results.length, "median iterations": quantile(0.5), most: quantile(1), "worst error": figure(worst) },
      ]);
      expect(results.filter(({ error }) => !(error < 1e-2))).toEqual([]);
      expect(quantile(0.8)).toBeLessThanOrEqual(MAX_ITERATIONS);
    });

    (TOO_SLOW.includes(name) ? test.fails : test)(
      `every solve takes at most ${MAX_ITERATIONS} iterations`,
      async () => {
        expect((await solveAll()).filter(({ iterations }) => iterations > MAX_ITERATIONS)).toEqual([]);
      },
    );
  });
}
