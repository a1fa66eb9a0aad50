import { createGrid, nodeIndices } from "@jumpgrid/core";
import { expect, test } from "vitest";
import { Cavity } from "../src/cavity.js";
import { identifyShape } from "../src/index.js";
import { Measurements } from "../src/measurements.js";
import { solveState } from "../src/state.js";
import { interpolate } from "../src/surface.js";
import { cellsApart, constant, ELLIPSOID, experiment, GUESS, measure, SPHERE, withNoise } from "./experiment.js";

const ballAt = (x: number) => ({ ball: { center: [x, 0, 0], radius: 0.2 } });

test.each([
  { name: "the sphere of Deng, Ito and Li", shape: SPHERE, cells: 60, noise: 0.17, seeds: [1, 2, 3] },
  { name: "the ellipsoid of Deng, Ito and Li", shape: ELLIPSOID, cells: 60, noise: 0.17, seeds: [1, 2, 3] },
  { name: "two balls", shape: { union: [ballAt(-0.45), ballAt(0.45)] }, cells: 30, noise: 0.001, seeds: [1] },
])("$name: found to two cells from data of a grid twice as fine", async ({ name, shape, cells, noise, seeds }) => {
  const truth = experiment(shape).problem;
  const clean = await measure(truth, 2 * cells);
  for (const seed of seeds) {
    const found = await identifyShape(experiment(GUESS), withNoise(clean, noise, seed), { cells });
    const distance = await cellsApart(truth, found.solution.problem, cells);
    process.stdout.write(`${name}, seed ${seed}: ${distance.toFixed(2)} cells off after ${found.steps} steps\n`);
    expect(distance).toBeLessThan(2);
  }
});

test("a cavity that reaches the measured layer brings a warning", async () => {
  const data = await measure(experiment({ ball: { center: [0.62, 0, 0], radius: 0.25 } }).problem, 48);
  const { warnings } = await identifyShape(experiment(GUESS), data, { cells: 24 });
  expect(warnings[0]).toMatch(/presses against the measured layer/);
});

test("the response and the adjoint gradient agree with a difference quotient of the misfit", async () => {
  const { problem } = experiment({ ball: { center: [0.05, 0, 0], radius: 0.45 } }, { material: { diffusion: 3 } });
  const grid = createGrid(problem.box, 24);
  const data = new Measurements(grid, constant(1, 25), 0.13);
  const { level } = new Cavity(grid, problem.domain!, 0.13);
  const nodal = level.map((_, node) => 1 + grid.coordinates[0][nodeIndices(grid, node)[0]]);
  const stateAt = (time: number) =>
    solveState(
      problem,
      grid,
      level.map((distance, node) => distance - time * nodal[node]),
      data,
    );
  const [before, state, after] = [await stateAt(-0.02), await stateAt(0), await stateAt(0.02)];
  const misfit = ({ residual }: typeof state) => data.integrate(residual, residual) / 2;
  const quotient = (misfit(after) - misfit(before)) / 0.04;

  const speed = interpolate(grid, nodal);
  const gradient = await state.gradient(state.residual);
  const { surface } = state;
  expect(data.integrate(state.residual, await state.response(speed)) / quotient).toBeCloseTo(1, 1);
  expect(surface.integrate((i) => gradient[i] * speed.at(...surface.points[i])) / quotient).toBeCloseTo(1, 1);
});

test("a search that has not settled within its steps gives no shape", () =>
  expect(identifyShape(experiment(GUESS), constant(30), { maxSteps: 1 })).rejects.toThrow(/did not settle in 1 step/));
