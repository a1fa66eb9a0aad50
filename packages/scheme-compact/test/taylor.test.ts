import { createGrid } from "@jumpgrid/core";
import { describe, expect, test } from "vitest";
import { inCellUnits, sampledEquation } from "../src/system/regular-rows.js";
import { interleaved, Program } from "../src/taylor/program.js";
import { BLOCK, CENTRE, regularStencil } from "../src/taylor/regular-stencil.js";
import type { Pair } from "../src/taylor/series.js";
import { constant, Tape } from "../src/taylor/tape.js";
import { inSquare, orderOver } from "./compact-trials.js";

const pin = (grade: number, point: number) => (grade === 0 && point === CENTRE ? constant(20) : undefined);

test("a program gives what its tape recorded, for any number of nodes", () => {
  const tape = new Tape();
  const [a, b] = [tape.input(), tape.input()];
  const result = tape.sum([
    [3, a, tape.reciprocal(b)],
    [-1, tape.combine([a, constant(2)])],
  ]);
  const inputs = Float64Array.from({ length: 22 }, (_, k) => k + 1);
  const out = new Float64Array(12);
  new Program(tape, interleaved([a, b], inputs), interleaved([result], out)).run(11);
  for (let k = 0; k < 11; k++) expect(out[k]).toBeCloseTo((3 * (2 * k + 1)) / (2 * k + 2) - (2 * k + 3), 13);
  expect(out[11]).toBe(0);
});

test.each([5, 7])("Laplace's equation gives the nine-point Laplacian at degree %i", (degree) => {
  const { weights } = regularStencil(new Tape(), { a: [], b: [], d: [], f: [] }, { points: BLOCK, degree, pin });
  expect(weights).toEqual([-1, -4, -1, -4, 20, -4, -1, -4, -1].map(constant));
});

describe("with variable coefficients, the exact solution leaves O(h^(degree+1)) of", () => {
  const diffusive = { diffusion: "2 + sin(2*x + y^2)*cos(y)", exact: "sin(2*x)*exp(y) + cos(x*y)" };
  const convective = { ...diffusive, velocity: ["exp(x - y)", "3*cos(x*y)"], reaction: "5*exp(x + y)" };
  const thirteen: Pair[] = [...BLOCK, [-2, 0], [2, 0], [0, -2], [0, 2]];
  test.each([
    { name: "a row of degree 7", material: diffusive, degree: 7 },
    { name: "a row of degree 5", material: diffusive, degree: 5 },
    { name: "a row with convection and reaction", material: convective, degree: 5 },
    { name: "such a row on stretched cells", material: convective, degree: 5, stretch: 2 },
    { name: "the nine-point derivative", material: diffusive, degree: 4, derivative: 1 },
    { name: "the thirteen-point derivative", material: diffusive, degree: 6, derivative: 0, steps: thirteen },
  ])("$name", async ({ material, degree, derivative, stretch = 1, steps = BLOCK }) => {
    const { problem, exact } = inSquare({ material });
    const [u] = exact!;
    const slope = new Float64Array(3);
    u.gradient(slope, 0.5, 0, 0);
    const order = await orderOver([24, 48], async (cells) => {
      const grid = createGrid(problem.box, [cells, cells / stretch]);
      const [h] = grid.spacing;
      const { tape, sampler, equation } = sampledEquation(problem.regions[0].material, grid, degree);
      const points = inCellUnits(grid, steps);
      const stencil = regularStencil(tape, equation, {
        points,
        degree,
        ...(derivative === undefined ? { pin } : { derivative }),
      });
      const out = new Float64Array(points.length + 1);
      const program = new Program(tape, sampler.ports, interleaved([stencil.rightSide, ...stencil.weights], out));
      sampler.load(0.75 * cells, 0.75 * cells + 1, cells / stretch / 2);
      program.run(1);
      const sum = points.reduce((total, [x, y], k) => total + out[k + 1] * u.at(0.5 + x * h, y * h, 0), 0);
      return Math.abs(sum - out[0] - (derivative === undefined ? 0 : h * slope[derivative]));
    });
    expect(order).toBeGreaterThan(degree + 0.8);
  });
});
