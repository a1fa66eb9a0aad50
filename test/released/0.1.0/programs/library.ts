// The library as an application uses it, and the packages below it on their own.
import { createGrid, type LinearSystem, type VectorSpace } from "@jumpgrid/core";
import { solveSteady } from "@jumpgrid/evolve";
import { createScope } from "@jumpgrid/expression";
import { createPoissonSolver } from "@jumpgrid/fft";
import { Workspace } from "@jumpgrid/kernels";
import { bicgstab, cg, fgmres, gmres } from "@jumpgrid/krylov";
import { assembleSparse, direct, sparseOperator } from "@jumpgrid/linalg";
import { compileProblem } from "@jumpgrid/problem";
import { finiteVolume } from "@jumpgrid/scheme-finite-volume";
import { InputError, integrate, type ProblemSpec, readProblem, solve, totalFlux, volume } from "jumpgrid";

const disc: ProblemSpec = {
  box: [
    [-1, 1],
    [-1, 1],
  ],
  interface: { ball: { center: [0, 0], radius: 0.5 } },
  inside: { diffusion: 1, exact: "exp(x) * cos(y)" },
  outside: { diffusion: (x, y) => 10 + x * y, exact: "sin(x + y) + x^2" },
};
const result = await solve(disc, { cells: 32, order: 4, solver: "gmres", onProgress: () => {} });
const steady = await solveSteady(compileProblem(disc), createGrid(result.problem.box, 16), {
  scheme: finiteVolume(),
  solver: gmres,
});

// A vector space of the program's own, with just the three members.
const space: VectorSpace = {
  vector: (size) => new Float64Array(size),
  dot: (x, y) => x.reduce((sum, value, i) => sum + value * y[i], 0),
  combine: (a, x, b, y) => y.set(y.map((value, i) => a * x[i] + b * value)),
};
const matrix = assembleSparse(8, (row, add) => {
  add(row, 3);
  for (const column of [row - 1, row + 1]) if (column >= 0 && column < 8) add(column, -1);
});
const system: LinearSystem = {
  operator: sparseOperator(matrix),
  rightSide: space.vector(8).fill(1),
  space,
  matrix: () => matrix,
};
const linear = [];
for (const solver of [cg, gmres, fgmres, bicgstab, direct]) linear.push((await solver(system)).x[3]);

const poisson = createPoissonSolver({ cells: [10], spacing: 0.1, workspace: new Workspace(2 ** 22) });
poisson.apply(poisson.values.fill(1), poisson.values);

let fault;
try {
  readProblem("format: 1\nbox: [[0, 1]]\nmaterial: { difusion: 1 }", { file: "typo.yaml" });
} catch (error) {
  if (error instanceof InputError) fault = [error.place.file, error.place.line];
}

const answers = {
  sample: result.at([0.5, 0], "inside"),
  isAccurate: result.errors().maxError < 1e-4,
  integrals: [await integrate(result), await volume(result, "inside"), await totalFlux(result, "xmax")],
  steady: steady.solution.at([0.75, 0]).value,
  linear,
  poisson: poisson.values[5],
  derivative: createScope({ a: 2 }).formula("sin(a*x)", ["x"]).derivative("x").evaluate(0.3),
  fault,
};
console.log(JSON.stringify({ answers }));
