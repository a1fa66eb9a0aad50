import { createGrid } from "@jumpgrid/core";
import { expect, test } from "vitest";
import { CdrDesign } from "../src/cdr/design.js";
import { compactCdr } from "../src/index.js";
import type { Designer } from "../src/system/design.js";
import { inSquare, meanResidual, orderOver, reachOf, solved, specialRows } from "./compact-trials.js";

const scheme = compactCdr();
const designer: Designer = (...given) => new CdrDesign(...given);
const disc = (radius: number) => ({ ball: { center: [0, 0], radius } });
const material = {
  diffusion: "exp(x + y)",
  velocity: ["exp(x - y)", "3*cos(x)*cos(y)"],
  reaction: "2 + x*y",
  exact: "sin(2*x + 1)*cos(2*y)",
};
const lens = inSquare({ domain: { levelSet: "x^2 + 2*y^2 + x*y + x^4 - 0.7" }, material });

test("with constant coefficients a regular row is (2.2), and its right side (2.3)", async () => {
  const [a, b, d] = [0.7, -0.4, -0.3];
  const { problem } = inSquare({
    material: { velocity: [-2 * a, -2 * b], reaction: -4 * d, source: "-4*(1 + 2*x + 4*y^2)" },
    boundary: { type: "dirichlet", value: 0 },
  });
  const { system } = await scheme.discretize(problem, createGrid(problem.box, 4));
  const [alongX, alongY] = [a, b].map((own) => 2 / 3 + (own * own + a * b + d) / 12);
  const [driftX, driftY] = [a, b].map((own) => own / 3 + (own * d) / 24);
  const centre = -10 / 3 - (a * a + a * b + b * b - 4 * d) / 6;
  const published = [
    [(2 - a - b) / 12, alongY - driftY, (2 + a - b - a * b) / 12],
    [alongX - driftX, centre, alongX + driftX],
    [(2 - a + b - a * b) / 12, alongY + driftY, (2 + a + b) / 12],
  ].flat();
  const { rowStarts, values } = system.matrix!();
  published.forEach((weight, k) => expect(values[rowStarts[12] + k]).toBeCloseTo(weight / centre, 13));
  expect(system.rightSide[12]).toBeCloseTo((1 + (a + 2) / 12) / centre, 13);
});

test("irregular rows keep to the domain's nodes in their blocks, and leave O(h⁴)", async () => {
  const order = await orderOver([20, 28, 40, 56, 80, 112], async (cells) => {
    const rows = await specialRows(designer, lens, cells);
    expect(Math.max(...rows.map(reachOf))).toBe(1);
    expect(new Set(rows.flatMap(({ regions }) => regions))).toEqual(new Set([0]));
    return meanResidual(rows);
  });
  expect(order).toBeGreaterThan(3.7);
});

test.each([0, 1e-12])("cubics are exact with nodes %d inside a circle", async (gap) => {
  const compiled = inSquare({ domain: disc(0.625 + gap), material: { exact: "x^3 - 2*x*y^2 + y^2 + 1" } });
  expect((await solved(scheme, compiled, 16)).error).toBeLessThan(1e-11);
});

test.each([0, 30, 45, 60, 90])("cubics are exact beside a tangent at %i°", async (degrees) => {
  const domain = { levelSet: `y*cos(${degrees}*pi/180) - x*sin(${degrees}*pi/180) - 0.3` };
  expect((await solved(scheme, inSquare({ domain, material: { exact: "x^3 + x*y^2 - y" } }), 8)).error).toBeLessThan(
    1e-11,
  );
});

test("values have order 4 on a lens, on cells that are not square", async () => {
  const order = await orderOver([20, 80], async (cells) => (await solved(scheme, lens, [cells, 0.8 * cells])).error);
  expect(order).toBeGreaterThan(3.7);
});

test("no row reaches across a gap narrower than a cell", async () => {
  const compiled = inSquare({
    domain: {
      difference: [
        disc(0.9),
        {
          block: [
            [0.02, 0.06],
            [-2, 2],
          ],
        },
      ],
    },
    material: { source: 0 },
    boundary: [
      { where: "x < 0.04", type: "dirichlet", value: 0 },
      { type: "dirichlet", value: 1 },
    ],
  });
  const { solution } = await solved(scheme, compiled, 16);
  expect(solution.values[8 + 8 * 17]).toBeCloseTo(0, 10);
  expect(solution.values[9 + 8 * 17]).toBeCloseTo(1, 10);
});

test("vectors are in proportion to the nodes of a small domain, and not to the box", async () => {
  const { system, unknowns, error } = await solved(scheme, inSquare({ domain: disc(0.05), material }), 2000);
  expect(system.operator.size).toBeLessThan(1.2 * unknowns);
  expect(error).toBeLessThan(1e-10);
});

test("convection that the grid does not resolve is named, and an interface is refused", async () => {
  const windy = inSquare({ material: { velocity: [40, 30], exact: "x*y" } });
  expect((await solved(scheme, windy, 8)).warnings.join()).toMatch(/both signs/);
  const { problem } = inSquare({ interface: disc(0.5), inside: material, outside: material });
  expect(scheme.obstacles(problem).join()).toMatch(/one material/);
});
