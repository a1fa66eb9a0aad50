import { expect, test } from "vitest";
import { identifyShape } from "../src/index.js";
import { cellsApart, ELLIPSOID, experiment, GUESS, measure, SPHERE, withNoise } from "./experiment.js";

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
