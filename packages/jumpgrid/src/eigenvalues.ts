import { lowestEigenvalues } from "@jumpgrid/analysis";
import {
  type CompiledProblem,
  createGrid,
  createMonitor,
  InputError,
  type LinearSolver,
  type Solution,
} from "@jumpgrid/core";
import type { ProblemSpec } from "@jumpgrid/problem";
import type { SolveOptions, SolveReport } from "./api.js";
import { compiled } from "./compiled.js";
import { guardedSolver } from "./guarded-solver.js";
import { checkOptions } from "./options.js";
import { planSolve } from "./plan.js";

const FOREIGN = ["accuracy", "steps", "stepper", "nonlinear", "onStep", "threads"] as const;

export interface EigenOptions extends Omit<SolveOptions, (typeof FOREIGN)[number]> {
  /** How many eigenvalues to find, counted with their multiplicities. */
  readonly count: number;
}

export interface Spectrum extends Pick<
  SolveReport,
  "method" | "order" | "cells" | "iterations" | "diagnostics" | "warnings"
> {
  /** The real parts, ascending. */
  readonly eigenvalues: readonly number[];
  /** Present if the problem or any eigenvalue is complex. */
  readonly imaginaryParts?: readonly number[];
  /** One for each eigenvalue, scaled so that the nodal value of largest modulus is 1. */
  readonly modes: readonly Solution[];
  readonly seconds: { readonly total: number };
}

/** The lowest eigenvalues of a problem's operator, with its sources, jumps and boundary values set to zero. */
export async function eigenvalues(input: ProblemSpec | CompiledProblem, options: EigenOptions): Promise<Spectrum> {
  const source = compiled(input);
  checkOptions(options, { counts: ["count"], without: FOREIGN });
  const { count, tolerance, maxIterations, signal } = options;
  if (count === undefined) throw new InputError("say how many eigenvalues to find", { key: "count" });
  const plan = planSolve(source, options);
  const { scheme, cells } = plan;
  const guarded = guardedSolver(source.problem, plan, options);
  const solver: LinearSolver = (system, own) =>
    guarded.solver(system, { ...own, ...(tolerance && { tolerance }), ...(maxIterations && { maxIterations }) });
  signal?.throwIfAborted();

  const started = performance.now();
  const grid = createGrid(source.problem.box, cells);
  const found = await lowestEigenvalues(source, grid, { scheme, solver, count, monitor: createMonitor(options) });
  signal?.throwIfAborted();
  return {
    method: scheme.name,
    order: scheme.order,
    cells,
    eigenvalues: found.eigenvalues,
    ...(found.imaginaryParts && { imaginaryParts: found.imaginaryParts }),
    modes: found.modes,
    iterations: found.iterations,
    seconds: { total: (performance.now() - started) / 1000 },
    ...guarded.annotate({ diagnostics: {}, warnings: found.warnings }),
  };
}
