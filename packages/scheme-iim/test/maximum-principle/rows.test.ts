import type { Problem } from "@jumpgrid/core";
import { dot, factorDense } from "@jumpgrid/linalg";
import type { ProblemSpec } from "@jumpgrid/problem";
import { expect, test } from "vitest";
import { irregularRow } from "../../src/assembly/irregular-row.js";
import type { Recipe } from "../../src/assembly/mesh.js";
import type { Formula } from "../../src/assembly/stencil.js";
import { iimParts } from "../../src/iim/parts.js";
import { assembled, CIRCLE, CUBE, entriesOf, PEANUT, quadratics } from "./problems.js";

const ofOrder =
  (order: 1 | 2) =>
  (problem: Problem): Recipe =>
    iimParts(order, {}).recipe(problem);

/**
 * The Karush-Kuhn-Tucker conditions: on the weights that are off their bounds, weights − target is a combination of the
 * equations, and what that combination leaves at each bound is not negative.
 */
function expectNearest({ expansions, weights }: Formula, target: readonly number[], scale: number): void {
  const free = expansions.flatMap((_, k) => (weights[k] === 0 ? [] : [k]));
  const size = expansions[0].onJet.length;
  const moves = Array.from(weights, (weight, k) => (weight - (target[k] ?? 0)) / scale);
  const equations = free.flatMap((k) => [...expansions[k].onJet]);
  const multipliers = factorDense(equations, free.length, size).solve(free.map((k) => moves[k]));
  const left = expansions.map(({ onJet }, k) => moves[k] - dot(onJet, multipliers));
  expect(Math.max(...free.map((k) => Math.abs(left[k])))).toBeLessThan(1e-7);
  expect(Math.min(...left)).toBeGreaterThan(-1e-7);
}

test.each([1e-3, 10, 1e3])(
  "across straight lines at contrast %d, nine weights are signed, consistent, and nearest the standard ones",
  async (contrast) => {
    const diffusions = [1, contrast];
    for (let sweep = 0; sweep < 4; sweep++) {
      const angle = 0.05 + 0.45 * sweep;
      const line = { levelSet: `${Math.cos(angle)}*x + ${Math.sin(angle)}*y - ${0.07 * sweep + 0.01}` };
      const { problem, layout, sites } = await assembled(ofOrder(2), quadratics(line, 1, contrast), 4);
      expect(sites.size).toBeGreaterThan(2);
      for (const [node, site] of sites) {
        const { diffusion, fallback } = irregularRow(problem, layout, node, site, ofOrder(2)(problem));
        const { expansions, weights } = diffusion;
        const own = diffusions[site.own];
        expect([fallback, weights.length]).toEqual([undefined, 9]);
        expect(weights[0]).toBeLessThan(0);
        expect(Math.min(...weights.slice(1))).toBeGreaterThanOrEqual(0);
        [0, 0, 0, 1, 0, 1].forEach((wanted, i) => {
          const moment = expansions.reduce((sum, { onJet }, k) => sum + weights[k] * onJet[i], 0);
          expect(moment / own).toBeCloseTo(wanted, 8);
        });
        const star = expansions.slice(0, 5).map(({ node: at }, k) => (k ? 4 : -16) * diffusions[layout.regions[at]]);
        expectNearest(diffusion, star, 4 * Math.max(1, contrast));
      }
    }
  },
);

const sphere = (inside: number): ProblemSpec => ({
  ...quadratics({ ball: { center: [0.02, 0.05, -0.03], radius: 0.6 } }, inside, 3),
  box: CUBE,
});

test.each<[string, ProblemSpec, number]>([
  ["five", quadratics(CIRCLE, 3, 3), 4],
  ["seven", sphere(3), 6],
])("one constant diffusion gives the %s-point stencil", async (_, spec, arms) => {
  const { sites, diffusion } = await assembled(ofOrder(2), spec, 6);
  expect(sites.size).toBeGreaterThan(0);
  for (const node of sites.keys()) {
    const entries = [...entriesOf(diffusion.rows, node).values()].filter((entry) => Math.abs(entry) > 1e-9);
    expect(entries).toEqual(new Array(arms).fill(expect.closeTo(-27, 9)));
  }
});

test.each<[string, 1 | 2, ProblemSpec, number, number]>([
  ["order 1", 1, quadratics(PEANUT, "2 + x", 50), 20, 4],
  ["order 2", 2, quadratics(PEANUT, "2 + x", 50), 20, 8],
  ["3D", 2, sphere(1), 8, 26],
])("the rows of %s are compact, and those of an M-matrix", async (_, order, spec, cells, neighbours) => {
  const { sites, diffusion, fallbacks } = await assembled(ofOrder(order), spec, cells);
  expect([...fallbacks.values()].flat()).toEqual([]);
  expect(Math.max(...diffusion.rows.values)).toBeLessThan(0);
  expect(Math.max(...diffusion.rows.rowSums.map(Math.abs))).toBeLessThan(1e-9);
  for (const node of sites.keys()) expect(entriesOf(diffusion.rows, node).size).toBeLessThanOrEqual(neighbours);
});
