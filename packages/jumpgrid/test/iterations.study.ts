import { once } from "@jumpgrid/core";
import { describe, expect, test } from "vitest";
import {
  CONTRASTS,
  FAMILY_NAMES,
  type Inclusion,
  inclusion,
  MAX_ITERATIONS,
  solveInclusion,
} from "./physics/awkward-grids.js";
import { figure, printTable } from "./study/tools.js";

/** On a node, at a cell's centre, and in general position. */
const OFFSETS = [
  [0, 0, 0],
  [0.5, 0.5, 0.5],
  [0.31, 0.77, 0.12],
];

/** Four solves of the 75 take 37 to 40 iterations. */
const TOO_SLOW = "2D, cells stretched 10 : 1, contrast 1e+9";

/** A very stiff ball that is two cells wide and centred on a node, so that it passes through nodes. */
const isDegenerate = ({ cells, radius, offset, contrast }: Inclusion): boolean =>
  contrast === 1e9 &&
  radius === 2 / cells[1] &&
  offset.every((share, axis) => Number.isInteger(share + cells[axis] / 2));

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

// Rounding decides their count: in 3D it ranges from 64 to over 200, and a solve stops at 100.
describe.each(["2D", "3D"])("%s, a stiff ball through nodes", (dimension) => {
  const family = sweeps.filter(({ name }) => name.startsWith(dimension));
  const solveAll = once(() =>
    Promise.all(family.flatMap(({ settings }) => settings.filter(isDegenerate)).map(solveInclusion)),
  );

  test("every solve that ends is accurate", async () => {
    const ended = (await solveAll()).filter(({ iterations }) => iterations < Infinity);
    expect(ended.length).toBeGreaterThan(0);
    expect(ended.filter(({ error }) => !(error < 1e-2))).toEqual([]);
  });

  test.fails(`every solve takes at most ${MAX_ITERATIONS} iterations`, async () => {
    expect((await solveAll()).filter(({ iterations }) => iterations > MAX_ITERATIONS)).toEqual([]);
  });
});

for (const sweep of sweeps) {
  const { name } = sweep;
  const settings = sweep.settings.filter((setting) => !isDegenerate(setting));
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

    (name === TOO_SLOW ? test.fails : test)(`every solve takes at most ${MAX_ITERATIONS} iterations`, async () => {
      expect((await solveAll()).filter(({ iterations }) => iterations > MAX_ITERATIONS)).toEqual([]);
    });
  });
}
