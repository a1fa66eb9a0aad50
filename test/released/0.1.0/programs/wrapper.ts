// A copy of a built-in scheme with another `discretize`, which doubles the solution and adds a warning.
import type { Discretization, Scheme } from "@jumpgrid/core";
import { localFit } from "@jumpgrid/scheme-local-fit";
import { type ProblemSpec, solve } from "jumpgrid";

const inner = localFit();
const doubled = (discrete: Discretization): Discretization => ({
  ...discrete,
  warnings: [...discrete.warnings, "the wrapper ran"],
  solution: (x) => discrete.solution(x.map((value) => 2 * value)),
  withData: discrete.withData && (async (problem) => doubled(await discrete.withData!(problem))),
});
const method: Scheme = { ...inner, discretize: async (...inputs) => doubled(await inner.discretize(...inputs)) };

const steady: ProblemSpec = {
  box: [
    [0, 1],
    [0, 1],
  ],
  material: { source: 10 },
  boundary: { type: "dirichlet", value: 0 },
};
const inTime: ProblemSpec = { ...steady, time: { end: 0.1 }, material: { source: 10, initial: 0 } };
const results = [
  await solve(steady, { method, cells: 16 }),
  await solve(inTime, { method, cells: 16, steps: 2, stepper: "cn" }),
];
console.log(JSON.stringify({ answers: results.map((result) => [result.at([0.5, 0.5]).value, result.warnings]) }));
