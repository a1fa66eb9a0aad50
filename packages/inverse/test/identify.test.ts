import { ConvergenceError, InputError } from "@jumpgrid/core";
import { expect, test } from "vitest";
import { identifyShape } from "../src/index.js";
import { cellsApart, constant, experiment, GUESS, measure, withNoise } from "./experiment.js";

const CELLS = 16;

test("an ellipsoid off the centre is found from noisy data of a finer grid, with one face unmeasured", async () => {
  const changes = {
    boundary: [
      { side: "domain", type: "dirichlet", value: 7 },
      { type: "neumann", value: 1 },
    ],
  };
  const truth = experiment({ levelSet: "(x - 0.1)^2 + 2*y^2 + (z + 0.1)^2 - 0.2" }, changes).problem;
  const { shape, values } = withNoise(await measure(truth, 2 * CELLS), 0.005, 1);
  const data = { shape, values: Float64Array.from(values).fill(NaN, 0, 33 ** 2) };
  const misfits: number[] = [];
  const onStep = ({ misfit }: { misfit: number }) => void misfits.push(misfit);
  const found = await identifyShape(experiment(GUESS, changes), data, { cells: CELLS, onStep });

  expect(await cellsApart(truth, found.solution.problem, CELLS)).toBeLessThan(0.5);
  expect(found.volume / ((4 / 3) * Math.PI * 0.2 * Math.sqrt(0.1))).toBeCloseTo(1, 1);
  [0.1, 0, -0.1].forEach((along, axis) => expect(Math.abs(found.centroid[axis] - along)).toBeLessThan(0.02));
  expect(found.measurements).toBe(17 ** 3 - 15 ** 3 - 17 ** 2);
  expect(misfits).toHaveLength(found.steps + 1);
  expect(found.misfit).toBeLessThan(misfits[0] / 4);
});

test("data that call for no cavity give no shape", async () => {
  const failure = await identifyShape(experiment(GUESS), constant(1e3, 13)).catch((error: unknown) => error);
  expect(failure).toBeInstanceOf(ConvergenceError);
  expect((failure as Error).message).toMatch(/shrunk to less than a cell/);
});

const varying = [
  { side: "domain", type: "dirichlet", value: "x" },
  { type: "neumann", value: 1 },
];

test.each([
  [experiment(GUESS), constant(NaN), {}, /^data: has only NaN/],
  [experiment(GUESS), constant(Infinity), {}, /^data: is Infinity at \(-1, -1, -1\)/],
  [experiment(GUESS), { shape: [9, 9], values: [] }, {}, /^data: needs three axes .* is 9 × 9/],
  [experiment(GUESS), constant(1), { cells: 12 }, /^cells: 12x12x12 does not divide/],
  [experiment(GUESS), constant(1), { layer: 0.6 }, /^domain: .* keeps 0\.725 from the box/],
  [experiment(GUESS), constant(1), { memoryLimit: 1e3 }, /^cells: .* need about/],
  [experiment(GUESS), constant(1), { steps: 3 }, /unknown option "steps"/],
  [experiment({ complement: GUESS }), constant(1), {}, /^domain: must be the complement of a cavity/],
  [experiment({ ball: { center: [0, 0, 0], radius: 0.1 } }), constant(1), {}, /over two cells thick/],
  [experiment(GUESS, { boundary: varying }), constant(1), {}, /one constant value/],
  [experiment(GUESS, { material: { diffusion: "2 + x" } }), constant(1), {}, /runs on iim-fast, and/],
])("bad input is refused with its cause (%#)", async (problem, data, options, message) => {
  const failure = await identifyShape(problem, data, options as never).catch((error: unknown) => error);
  expect(failure).toBeInstanceOf(InputError);
  expect((failure as InputError).message).toMatch(message);
});
