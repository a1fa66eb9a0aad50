import type { ProblemSpec } from "@jumpgrid/problem";
import { solve } from "jumpgrid";
import { expect, test } from "vitest";
import { relativeError } from "./orders.js";
import { ball, SQUARE, STAR, twoMaterials, within } from "./problems.js";

const numbersIn = (text: string, pattern: RegExp): number[] => {
  expect(text).toMatch(pattern);
  return pattern.exec(text)!.slice(1).map(Number);
};
const placeIn = (warning: string): number[] => numbersIn(warning, /near \((\S+), (\S+)\)/);
const cellsIn = (warning: string): number[] => numbersIn(warning, /(\d+) ?[x×] ?(\d+) cells/);

test("a resolved shape draws no warning", async () => {
  expect((await solve(twoMaterials(STAR), { cells: 48 })).warnings).toEqual([]);
});

test("a speck between grid lines draws a warning with its place, and a grid that sees it", async () => {
  const center = [0.28, -0.41];
  const problem = twoMaterials(ball(0.015, center));
  const [warning] = (await solve(problem, { cells: 32 })).warnings;
  const [x, y] = placeIn(warning);
  expect(Math.hypot(x - center[0], y - center[1])).toBeLessThan(0.015);
  const finer = await solve(problem, { cells: cellsIn(warning) });
  expect(finer.regions).toContain(0);
  expect(relativeError(finer)).toBeLessThan(1e-4);
});

test.each<[string, ProblemSpec]>([
  ["an inclusion", twoMaterials(ball(0.02, [0.253, -0.496]))],
  ["an island of the domain", within({ union: [ball(0.5, [-0.4, 0.4]), ball(0.02, [0.253, -0.496])] })],
])("%s that holds one node is solved accurately, or draws a warning with its place", async (_, problem) => {
  const result = await solve(problem, { cells: 32 });
  if (result.warnings.length === 0) return expect(relativeError(result)).toBeLessThan(1e-4);
  const [x, y] = placeIn(result.warnings[0]);
  expect(Math.hypot(x - 0.253, y + 0.496)).toBeLessThan(2 * (2 / 32));
  expect(relativeError(await solve(problem, { cells: cellsIn(result.warnings[0]) }))).toBeLessThan(1e-4);
});

/** Flow along x into a wall, with a layer of width 1/speed. The exact values lie in [0, 1]. */
const outflow = (speed: number): ProblemSpec => ({
  box: SQUARE,
  material: { velocity: [speed, 0], source: 0, exact: `exp(${speed}*(x - 1))` },
});

test.each([160, 1600, 160_000])("a flow of speed %d draws a warning with its cell Péclet number", async (speed) => {
  const { warnings } = await solve(outflow(speed), { cells: 32 });
  expect(numbersIn(warnings.join(), /cell Péclet number is (\S+)/)).toEqual([speed / 32]);
});

test("the grid that the Péclet warning names gives a sound answer", async () => {
  const [warning] = (await solve(outflow(160), { cells: 32 })).warnings;
  const finer = await solve(outflow(160), { cells: cellsIn(warning) });
  expect(finer.warnings).toEqual([]);
  expect(relativeError(finer)).toBeLessThan(0.05);
});

test("finite-volume, which the Péclet warning offers, does not oscillate", async () => {
  const { values } = await solve(outflow(1600), { cells: 32, method: "finite-volume" });
  expect(Math.min(...values)).toBeGreaterThan(-1e-6);
  expect(Math.max(...values)).toBeLessThan(1 + 1e-6);
});
