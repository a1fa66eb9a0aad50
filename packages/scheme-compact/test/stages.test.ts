import { createGrid, createSpace, type LinearSystem, type Problem } from "@jumpgrid/core";
import { compileProblem, type ProblemSpec } from "@jumpgrid/problem";
import { expect, test } from "vitest";
import { compactCdr, compactCurved, compactInterface, compactNonlinear } from "../src/index.js";

const side: [number, number] = [-1, 1];
const disc = { ball: { center: [0.03, 0.02], radius: 0.6 } };

function problemOf(shapes: Partial<ProblemSpec>, slope: number, exact: string): Problem {
  const material = { diffusion: `10 + ${slope}*x`, exact };
  const materials = shapes.interface ? { inside: material, outside: { diffusion: 1, exact: "y" } } : { material };
  return compileProblem({ box: [side, side], ...shapes, ...materials }).problem;
}

/** The residual of a vector that favours no row, which shows the rows and the right side. */
function residualOf({ operator, rightSide }: LinearSystem): Float64Array {
  const image = new Float64Array(operator.size);
  operator.apply(
    image.map((_, row) => Math.sin(row)),
    image,
  );
  return image.map((entry, row) => entry - rightSide[row]);
}

test.each([
  { scheme: compactInterface(), shapes: { interface: disc } },
  { scheme: compactCurved(4), shapes: { domain: disc } },
  { scheme: compactCdr(), shapes: { domain: disc } },
  { scheme: compactNonlinear(4, { stencil: "basic" }), shapes: {} },
])("$scheme.name: a space serves other coefficients, and an operator other data", async ({ scheme, shapes }) => {
  const [first, second, third] = [
    problemOf(shapes, 1, "x"),
    problemOf(shapes, 9, "x"),
    problemOf(shapes, 9, "exp(x*y)"),
  ];
  const grid = createGrid(first.box, 6);
  const space = await createSpace(scheme, first, grid);
  await space.assemble(first);
  const operator = await space.assemble(second);
  for (const problem of [third, second]) {
    await operator.load(problem);
    const fresh = residualOf((await scheme.discretize(problem, grid)).system);
    const gaps = residualOf(operator.system).map((entry, row) => Math.abs(entry - fresh[row]));
    expect(Math.max(...gaps)).toBeLessThan(1e-12 * Math.max(...fresh.map(Math.abs)));
  }
});
