import { expect, test } from "vitest";
import { type ProblemSpec, solve, type SolveOptions } from "../src/index.js";

const box = (dimension: number) => Array.from({ length: dimension }, () => [-1, 1] as const);
const EXACT = "sin(2*x + 1)*cos(y)";
const ball = (dimension: number): ProblemSpec => ({
  box: box(dimension),
  interface: { ball: { center: new Array(dimension).fill(0.03), radius: 0.3 } },
  inside: { diffusion: 1000, exact: "x*y/1000" },
  outside: { exact: EXACT },
});
const plain = (dimension: number): ProblemSpec => ({ box: box(dimension), material: { exact: EXACT } });

test.each<[string, ProblemSpec, SolveOptions]>([
  ["local-fit in 2D", ball(2), { cells: 300 }],
  ["local-fit in 3D", ball(3), { cells: 40 }],
  ["finite-volume", ball(3), { cells: 48, method: "finite-volume" }],
  ["transforms in 2D", plain(2), { cells: [301, 270], method: "central" }],
  ["transforms in 3D", plain(3), { cells: [40, 37, 45], method: "central", order: 2 }],
])("%s gives the same bits on one thread and on three", async (_, problem, options) => {
  const [one, three] = [
    await solve(problem, { ...options, threads: 1 }),
    await solve(problem, { ...options, threads: 3 }),
  ];
  expect(one.errors({ gradients: false }).relativeMaxError).toBeLessThan(1e-2);
  expect(three.iterations).toBe(one.iterations);
  expect(three.values.findIndex((value, node) => value !== one.values[node])).toBe(-1);
});
