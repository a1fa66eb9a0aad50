import { createGrid } from "@jumpgrid/core";
import { layOut } from "@jumpgrid/geometry";
import { compileProblem, type ProblemSpec } from "@jumpgrid/problem";
import { expect, test } from "vitest";
import { createBall } from "../src/neighbourhood/ball.js";
import { type Neighbourhood, NeighbourhoodFinder } from "../src/neighbourhood/neighbourhood.js";

const layer = (shape: ProblemSpec["interface"]): Partial<ProblemSpec> => ({
  interface: shape,
  inside: {},
  outside: {},
});

/** The 13 nodes nearest to (i, 8), on cells of width 1. */
async function around(spec: Partial<ProblemSpec>, i: number, periodic?: boolean[]): Promise<Neighbourhood> {
  const { problem } = compileProblem({
    box: [
      [0, 16],
      [0, 16],
    ],
    boundary: { type: "dirichlet", value: 0 },
    ...spec,
  });
  const layout = await layOut(problem, createGrid(problem.box, 16));
  return new NeighbourhoodFinder(layout, periodic).around(createBall(layout.grid, 1, 2.1), i, 8, 0);
}

test("keeps the two sides of a layer apart, and gives the layer a piece though it holds no node", async () => {
  const { pieces, contacts } = await around(layer({ levelSet: "abs(x - 8.4) - 0.1" }), 8);
  const outer = pieces.filter(({ region }) => region === 1);
  expect(outer.map(({ members }) => members.length)).toEqual([9, 4]);
  expect(contacts).toHaveLength(6);
  for (const { place, before, after } of contacts) {
    expect(Math.abs(place[0] - 0.4)).toBeCloseTo(0.1, 9);
    expect([before, after].filter(({ region, members }) => region === 0 && members.length === 0)).toHaveLength(1);
  }
});

test("joins the nodes of a slanting layer through the cells", async () => {
  const { pieces } = await around(layer({ levelSet: "abs(x - y - 0.05) - 0.2" }), 8);
  expect(pieces.filter(({ region }) => region === 0).map(({ members }) => members.length)).toEqual([3]);
});

test("stops at the box, or wraps round a periodic axis", async () => {
  const plain = { material: {} };
  expect((await around(plain, 0)).pieces[0].members).toHaveLength(9);
  expect((await around(plain, 0, [true, false])).pieces[0].members).toHaveLength(13);
});
