import { type CompiledProblem, createGrid, type LinearSolver, type LinearSystem, type Solution } from "@jumpgrid/core";
import type { EvolveResult } from "@jumpgrid/evolve";
import { subtractPointSources } from "@jumpgrid/point-sources";
import { type SearchReport, solveStationary } from "@jumpgrid/scheme-cut-cell/internal";
import type { SolveOptions } from "../api.js";
import type { Plan } from "../plan.js";
import { searchOptions } from "./search-options.js";
import { solveInTime } from "./solve-in-time.js";

export interface Outcome extends SearchReport, Partial<Pick<EvolveResult, "steps" | "stepper" | "time">> {
  readonly solution: Solution;
  readonly solveSeconds: number;
  /** The last system of a stationary problem. */
  readonly system?: LinearSystem;
}

/** A linear problem by the scheme's own means: refined, or in time steps whose history is its polynomials. */
export async function solveOnElements(
  source: CompiledProblem,
  plan: Plan,
  solver: LinearSolver,
  options: SolveOptions,
): Promise<Outcome> {
  const { problem, evolution } = source;
  const { scheme, steps } = plan;
  const { stepper, onStep } = options;
  const settings = { ...searchOptions(problem, plan, solver, options), sampling: createGrid(problem.box, plan.cells) };
  if (evolution) return solveInTime(evolution, { ...settings, scheme, steps, stepper, onStep });

  const smooth = subtractPointSources(problem, scheme.order);
  const found = await solveStationary(smooth.problem, settings);
  // What the subtraction says of a uniform grid does not hold here, so only the solution's own warnings are kept.
  const warnings = [...found.warnings, ...(found.solution.warnings ?? [])];
  return { ...found, solution: smooth.restore(found.solution), warnings };
}
