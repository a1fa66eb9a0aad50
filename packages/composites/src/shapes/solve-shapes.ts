import { createSpace, type Problem, type Solution, warned } from "@jumpgrid/core";
import type { Job } from "@jumpgrid/solve";
import type { NodalSpace } from "@jumpgrid/space";
import type { Homogenized } from "../api.js";
import { summarize } from "../cell.js";
import { conductingPart } from "./conducting-part.js";
import { correctorProblem } from "./corrector.js";
import { shapeMeans } from "./shape-means.js";

/** Solves for the corrector of each axis with a nodal scheme, on one assembled operator. */
export async function solveShapes(cell: Problem, job: Omit<Job, "sampling">): Promise<Homogenized> {
  const { scheme, grid, solver, tolerance, maxIterations, monitor, threads } = job;
  const conducting = conductingPart(cell);
  const problems = cell.box.map((_, axis) => correctorProblem(conducting, axis));
  const space = (await createSpace(scheme, problems[0], grid, { monitor, threads })) as NodalSpace;
  // The data balance by construction, and only gradients are needed.
  const operator = await space.assemble(problems[0], {
    monitor,
    threads,
    manyLoads: problems.length > 1,
    upToConstant: true,
  });
  const correctors: Solution[] = [];
  let iterations = 0;
  for (const problem of problems) {
    const load = await operator.load(problem);
    const result = await solver(operator.system, {
      tolerance: tolerance ?? operator.tolerance,
      maxIterations,
      monitor,
    });
    iterations += result.iterations;
    correctors.push(load.solution(result.x));
  }
  await monitor?.("averaging", 0);
  const figures = summarize(cell, [await shapeMeans(cell, space.layout, correctors, scheme.order)]);
  return { ...figures, iterations, diagnostics: operator.diagnostics, ...warned(operator.notices) };
}
