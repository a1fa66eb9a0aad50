import { fittedOrder } from "@jumpgrid/analysis";
import { compileProblem, type ProblemSpec } from "@jumpgrid/problem";
import { farJetOf } from "../far-jet.js";
import { expect, test } from "vitest";
import type { Recipe } from "../../src/assembly/mesh.js";
import { ATTEMPTS, feFd } from "../../src/fe-fd/fe-fd.js";
import { linearElements } from "../../src/fe-fd/linear-elements.js";
import { feFdScaling } from "../../src/fe-fd/scaling.js";
import { constantCoefficients, fluxConditions, type Frame, InterfaceRelation } from "../../src/jets/index.js";
import {
  assembled,
  CIRCLE,
  CUBE,
  entriesOf,
  errorsOn,
  PEANUT,
  quadratics,
  solved,
  SQUARE,
  symmetric,
  waves,
} from "./problems.js";

const recipe = (): Recipe => ({ regular: linearElements("falling"), attempts: ATTEMPTS });
const closeTo = (values: number[]): unknown[] => values.map((value): unknown => expect.closeTo(value, 10));

test("regular rows are the seven-point formula (13) for a constant matrix", async () => {
  const { diffusion } = await assembled(
    recipe,
    { box: SQUARE, material: { diffusion: symmetric(4, -1, 7), exact: "x" } },
    4,
  );
  const entries = entriesOf(diffusion.rows, 12);
  expect(entries.size).toBe(6);
  expect([-1, 1, -5, 5, -4, 4].map((step) => entries.get(step))).toEqual(closeTo([-12, -12, -24, -24, -4, -4]));
});

test("regular rows are symmetric for a variable matrix, and irregular ones have the signs (43)", async () => {
  const spec = quadratics(CIRCLE, symmetric("4 + x", "1 + x*y", "5 + y^2"), symmetric("30 + y", "5*sin(x)", 40));
  const { diffusion, sites, layout } = await assembled(recipe, spec, 12);
  let pairs = 0;
  for (let node = 0; node < layout.grid.size; node++) {
    for (const [step, entry] of entriesOf(diffusion.rows, node)) {
      const mirror = entriesOf(diffusion.rows, node + step).get(-step);
      if (sites.has(node)) expect(entry).toBeLessThan(0);
      if (sites.has(node) || sites.has(node + step) || mirror === undefined) continue;
      expect(entry).toBeCloseTo(mirror, 9);
      pairs++;
    }
  }
  expect(Math.min(pairs, sites.size)).toBeGreaterThan(30);
});

test.each([0, 1, 2])("the relations are (28) and (29) for constant matrices, draw %d", (draw) => {
  const random = (k: number): number => Math.sin(1 + 7.3 * k * k + 31 * draw);
  const [u, uEta, uXi, uEtaEta, uXiEta, uXiXi] = [0, 1, 2, 3, 4, 5].map(random);
  const [w, w1, v, w2, v1, source, bend] = [6, 7, 8, 9, 10, 11, 12].map(random);
  const inside = [3 + random(13), random(14), 3 + random(15)];
  const outside = [9 + random(16), 4 * random(17), 7 + random(18)];
  const [a11, a12, a22] = outside;
  const [d11, d12, d22] = outside.map((entry, i) => entry - inside[i]);
  const frame: Frame = { dimension: 2, point: [0, 0, 0], normal: [1, 0, 0], tangents: [[0, 1, 0]], bending: [[bend]] };
  const [own, far] = [inside, outside].map((a) =>
    fluxConditions(frame, { ...constantCoefficients(2, 1), diffusion: [a.slice(0, 2), a.slice(1)] }),
  );
  const jet = [u, uEta, uXi, uEtaEta, uXiEta, uXiXi];
  const kink = (v - d11 * uXi - d12 * uEta - a12 * w1) / a11;
  const s1 = 2 * a11 * a12 * d12 - 4 * a12 ** 2 * d11 + a11 * a22 * d11;
  const s2 = 2 * a11 * a12 * d22 - 4 * a12 ** 2 * d12 + a11 * a22 * d12;
  const s3 = (4 * a12 ** 2 - a11 * a22) * v + (3 * a11 * a12 * a22 - 4 * a12 ** 3) * w1;
  const turning = (a11 * d12 - 2 * a12 * d11) * uXi + (a11 * d22 - 2 * a12 * d12) * uEta;
  const second = (2 * a12 * d12 - a11 * d22) * uEtaEta + 2 * (a12 * d11 - a11 * d12) * uXiEta;
  expect(farJetOf(new InterfaceRelation(own, far, "inside"), jet, [w, w1, v, w2, v1, source])).toEqual(
    closeTo([
      u + w,
      uEta + w1,
      uXi + kink,
      uEtaEta - bend * kink + w2,
      (bend * (turning + 2 * a12 * v + (a11 * a22 - 2 * a12 ** 2) * w1)) / a11 ** 2 +
        (inside[0] * uXiEta - d12 * uEtaEta + v1 - a12 * w2) / a11,
      (-bend * (s1 * uXi + s2 * uEta + s3)) / a11 ** 3 +
        (second - 2 * a12 * v1 + (2 * a12 ** 2 - a11 * a22) * w2) / a11 ** 2 +
        (inside[0] * uXiXi - source) / a11,
    ]),
  );
});

test.each(["falling", "rising"] as const)(
  "piecewise quadratics and their one-sided gradients are exact with the %s diagonal",
  async (diagonal) => {
    const spec = quadratics(CIRCLE, symmetric(4, 2, 5), symmetric(40, -20, 60));
    const { error, solution } = await solved(feFd(2, { diagonal }), spec, [14, 16]);
    expect(error).toBeLessThan(1e-9);
    const [x, y] = [0.3, -0.4];
    const [ux, uy] = [1 + 2 * x + 3 * y, 3 * x - 2];
    const { gradient, flux } = solution.at([x, y], "inside");
    const found = [...gradient, ...flux, ...solution.at([x, y], "outside").gradient];
    const wanted = [ux, uy, 4 * ux + 2 * uy, 2 * ux + 5 * uy, -y - 2 * x, 1 - x + 4 * y];
    found.forEach((entry, i) => expect(entry).toBeCloseTo(wanted[i], 7));
  },
);

test("has order 2 on a peanut with variable matrices", async () => {
  const spec = waves(PEANUT, symmetric("4 + x", "1 + x*y", "5 + y^2"), symmetric("30 + y", "5*sin(x)", 40));
  const cells = [20, 40, 80];
  expect(fittedOrder(cells, await errorsOn(feFd(), spec, cells))).toBeGreaterThan(1.7);
});

test("the scaled Example 5.4 keeps to nine points, and is within 5 percent of Table 11", async () => {
  const spec = {
    box: SQUARE,
    let: { r0: "pi/6.28", a: "-2/sqrt(5)", q: "x^2 + 5*y^2" },
    interface: { levelSet: "q - r0^2" },
    inside: { diffusion: symmetric(1, "a", 1), exact: "2*q^1.5" },
    outside: { diffusion: symmetric(2, "2*a", 2), exact: "q^1.5 + r0^3" },
  };
  const { error, warnings } = await solved(feFd(), spec, 34);
  expect(warnings).toEqual([]);
  expect(Math.abs(error / 2.0816e-2 - 1)).toBeLessThan(0.05);
});

test("strong anisotropy needs wide stencils on square cells, and none on those of the scaling", async () => {
  const spec = quadratics(CIRCLE, symmetric(1, 1.5, 5), symmetric(2, 3, 10));
  const plain = await solved(feFd(), spec, 20);
  expect(plain.diagnostics.widenedRows).toBeGreaterThan(plain.diagnostics.irregularNodes / 2);
  expect(plain.warnings.join()).toContain("30x13 cells");
  const { cells, options } = await feFdScaling(compileProblem(spec).problem, 20);
  expect([cells, options]).toEqual([[30, 13], { diagonal: "rising" }]);
  expect((await solved(feFd(2, options), spec, cells)).warnings).toEqual([]);
});

test("refuses by name what it cannot take", async () => {
  const obstacles = (spec: ProblemSpec): string => feFd().obstacles(compileProblem(spec).problem).join();
  const plain = { box: SQUARE, material: { diffusion: 1, exact: "x" } };
  expect(obstacles({ ...plain, box: CUBE })).toContain("3D");
  expect(obstacles({ ...plain, material: { ...plain.material, velocity: [1, 0] } })).toMatch(/convection|velocity/);
  expect(obstacles({ ...plain, domain: CIRCLE })).toContain("domain");
  await expect(feFdScaling(compileProblem({ ...plain, box: CUBE }).problem, 8)).rejects.toThrow("3D");
});
