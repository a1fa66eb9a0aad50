import type { ProblemSpec } from "@jumpgrid/problem";
import { solve } from "jumpgrid";
import { describe, expect, test } from "vitest";
import { expectFullOrder } from "./orders.js";
import { ball, ROBIN, type Shape, twoMaterials, twoSolids, within } from "./problems.js";

const SHAPES: [string, Shape][] = [
  ["on a grid line", { levelSet: "x - 0.25" }],
  ["1e-14 beyond a grid line", { levelSet: "x - 0.25 - 1e-14" }],
  ["1e-14 short of a grid line", { levelSet: "x - 0.25 + 1e-14" }],
  ["along the diagonal nodes", { levelSet: "x - y" }],
  ["curving through nodes", ball(0.75, [0, 0])],
  ["touching the box", ball(1, [0, 0])],
  [
    "following the box",
    {
      block: [
        [-1, 0.25],
        [-0.5, 1],
      ],
    },
  ],
  ["a sliver away from the box", { levelSet: "x - 0.999" }],
];

describe.each(SHAPES)("full order with a surface %s", (_, shape) => {
  test("as an interface", async () => void (await expectFullOrder(twoMaterials(shape))));
  test("as a Dirichlet boundary", async () => void (await expectFullOrder(within(shape))));
  test("as a Robin boundary", async () => void (await expectFullOrder(within(shape, ROBIN))));
});

test.each<[string, ProblemSpec]>([
  ["an interface on a grid plane", twoSolids({ levelSet: "z - 0.25" })],
  ["an interface 1e-14 off a grid plane", twoSolids({ levelSet: "y - 0.25 - 1e-14" })],
  [
    "a spherical boundary that touches the box at nodes",
    {
      box: [
        [-1, 1],
        [-1, 1],
        [-1, 1],
      ],
      domain: ball(1, [0, 0, 0]),
      material: { exact: "sin(2*x + 1)*cos(2*y)*exp(z/2)" },
    },
  ],
])("full order in 3D with %s", async (_, problem) => {
  await expectFullOrder(problem, { grids: [8, 16, 24] });
});

test("a stiff layer keeps its flux condition where it ends on a plane of nodes", async () => {
  const { values } = await solve(
    {
      box: [
        [0, 1],
        [0, 1],
      ],
      interface: { levelSet: "x - 0.5" },
      inside: { diffusion: 1e6, exact: "sin(3*x) / 1e6" },
      outside: { exact: "cos(2*x)" },
      boundary: [{ side: ["xmin", "xmax"], type: "dirichlet" }, { type: "periodic" }],
    },
    { cells: 16 },
  );
  expect(1e6 * values[4]).toBeCloseTo(Math.sin(0.75), 4);
});
