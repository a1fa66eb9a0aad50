import { converge, eigenvalues, type ProblemSpec, solve } from "jumpgrid";
import { calls, threePoint } from "./own-scheme.js";

const rod: ProblemSpec = { box: [[0, 1]], material: { diffusion: "1 + x", exact: "sin(3*x) + 1" } };
const cooling: ProblemSpec = { box: [[0, 1]], time: { end: 0.5 }, material: { exact: "exp(-t) * cos(2*x)" } };

const answers = [];
for (const reusable of [false, true]) {
  const method = threePoint(reusable);
  const steady = await solve(rod, { method, cells: 16 });
  calls.discretize = calls.withData = 0;
  const marched = await solve(cooling, { method, cells: 16, steps: 20 });
  const reusesItsMatrix = calls.withData > calls.discretize;
  const study = await converge(rod, { method, cells: [8, 16, 32] });
  const spectrum = await eigenvalues(rod, { method, cells: 16, count: 2 });
  answers.push({
    steady: [steady.method, steady.at([0.4]).value, steady.warnings, steady.diagnostics.ownCount],
    marched: [marched.at([0.4]).value, marched.warnings, marched.steps, reusesItsMatrix],
    fittedOrder: study.fittedOrder,
    eigenvalues: spectrum.eigenvalues,
  });
}
console.log(JSON.stringify({ answers }));
