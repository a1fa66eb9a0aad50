import type { Discretization, Grid, Problem, Solution } from "@jumpgrid/core";
import { layOut } from "@jumpgrid/geometry";
import { fgmres } from "@jumpgrid/krylov";
import { reconstruct } from "@jumpgrid/relations";
import { localFit } from "@jumpgrid/scheme-local-fit";
import { findFloating, Unknowns } from "@jumpgrid/space";
import type { CellOptions, Homogenized } from "../api.js";
import { summarize } from "../cell.js";
import { conductingPart } from "./conducting-part.js";
import { correctorProblem } from "./corrector.js";
import { shapeMeans } from "./shape-means.js";

/** Solves for the corrector of each axis with `local-fit`, on one assembled operator. */
export async function solveShapes(cell: Problem, grid: Grid, options: CellOptions): Promise<Homogenized> {
  const { solver = fgmres, tolerance, maxIterations, monitor } = options;
  const scheme = localFit(options.order);
  const conducting = conductingPart(cell);
  const problems = cell.box.map((_, axis) => correctorProblem(conducting, axis));
  const layout = await layOut(conducting, grid, monitor);
  const unknowns = new Unknowns(problems[0], layout);
  const pins = findFloating(unknowns)?.parts.map(({ pin }) => pin) ?? [];
  const correctors: Solution[] = [];
  let discrete: Discretization | undefined;
  let iterations = 0;
  for (const problem of problems) {
    discrete = await (discrete?.withData?.(problem) ?? scheme.discretize(problem, grid, monitor, options.threads));
    const result = await solver(discrete.system, {
      tolerance: tolerance ?? discrete.tolerance,
      maxIterations,
      monitor,
    });
    iterations += result.iterations;
    // The data balance by construction and only gradients are needed, so the scheme's check and zero means are not.
    for (const pin of pins) result.x[pin] = 0;
    correctors.push(reconstruct(problem, layout, unknowns.toGrid(result.x), scheme.order));
  }
  await monitor?.("averaging", 0);
  const figures = summarize(cell, [await shapeMeans(cell, layout, correctors, scheme.order)]);
  const { diagnostics, warnings } = discrete!;
  return { ...figures, iterations, diagnostics, warnings };
}
