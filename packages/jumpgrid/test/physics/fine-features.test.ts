import { createGrid } from "@jumpgrid/core";
import { compileProblem, type ProblemSpec } from "@jumpgrid/problem";
import { localFit } from "@jumpgrid/scheme-local-fit";
import { expect, test } from "vitest";
import { expectFullOrder } from "./orders.js";
import { ball, ROBIN, type Shape, SQUARE, twoMaterials, U, V, W, within } from "./problems.js";

const DART: Shape = {
  polygon: [
    [-0.7, -0.6],
    [0.75, -0.4],
    [0.1, 0],
    [0.3, 0.8],
  ],
};

function threeMaterials(first: Shape, second: Shape, diffusions = [5, 0.1]): ProblemSpec {
  return {
    box: SQUARE,
    regions: [
      { name: "first", shape: first, material: { diffusion: diffusions[0], exact: V } },
      { name: "second", shape: second, material: { diffusion: diffusions[1], exact: W } },
    ],
    material: { exact: U },
  };
}

// The gaps and layers are at most a third of the finest cell.
test.each<[string, ProblemSpec]>([
  ["two bodies less than a cell apart", threeMaterials(ball(0.4, [-0.403, 0.01]), ball(0.4, [0.403, 0.03]))],
  ["an insulating coat thinner than a cell", threeMaterials(ball(0.6), ball(0.603))],
  ["a conducting coat thinner than a cell", threeMaterials(ball(0.6), ball(0.603), [1, 100])],
  ["a slanted sheet thinner than a cell", twoMaterials({ levelSet: "abs(x + 0.37*y - 0.1) - 0.002" }, 0.01, 1)],
  ["the corners of a polygonal interface", twoMaterials(DART)],
  ["the corners of a Dirichlet polygon", within(DART)],
  ["the corners of a Robin polygon", within(DART, ROBIN)],
  [
    "a point where three materials meet",
    threeMaterials({ levelSet: "x + 0.2*y - 0.03" }, { levelSet: "y - 0.3*x - 0.02" }),
  ],
  ["three materials that meet at a node", threeMaterials({ levelSet: "x" }, { levelSet: "y" })],
])("full order with %s", async (_, problem) => {
  await expectFullOrder(problem);
});

test("a thin domain stores only its own nodes", async () => {
  const ring = within({ difference: [ball(0.9), ball(0.85)] }, [
    { where: "x^2 + y^2 > 0.77", type: "neumann" },
    { type: "dirichlet" },
  ]);
  const { problem } = compileProblem(ring);
  const grid = createGrid(problem.box, 256);
  const { system, unknowns } = await localFit().discretize(problem, grid);
  const share = (Math.PI * (0.9 ** 2 - 0.85 ** 2)) / 4;
  expect(Math.abs(unknowns / grid.size / share - 1)).toBeLessThan(0.05);
  expect(system.rightSide.length).toBeLessThan(grid.size / 4);
});

test("full order in a ring a cell or two wide", async () => {
  await expectFullOrder(within({ difference: [ball(0.9), ball(0.85)] }), { grids: [40, 64, 96, 128] });
});
