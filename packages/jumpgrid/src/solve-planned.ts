import { measureErrors } from "@jumpgrid/analysis";
import {
  type CompiledProblem,
  ConvergenceError,
  createGrid,
  createMonitor,
  InputError,
  type Solution,
} from "@jumpgrid/core";
import { evolve, type Snapshot, solveSteady } from "@jumpgrid/evolve";
import { defaultThreads } from "@jumpgrid/kernels";
import type { SolveOptions, SolveReport, SolveResult } from "./api.js";
import { guardedSolver } from "./guarded-solver.js";
import type { Plan } from "./plan.js";

/** One solve, stationary or in time. The plan overrules the options. */
export async function solvePlanned(source: CompiledProblem, plan: Plan, options: SolveOptions): Promise<SolveResult> {
  const { scheme, cells, steps, tolerance } = plan;
  const { maxIterations, nonlinear, stepper, onStep, signal } = options;
  const { solver, annotate } = guardedSolver(source.problem, plan, options);
  const grid = createGrid(source.problem.box, cells);
  const threads = options.threads ?? defaultThreads(grid);
  const settings = { scheme, solver, tolerance, maxIterations, nonlinear, threads, monitor: createMonitor(options) };
  signal?.throwIfAborted();

  // The clock stops while the caller looks at a step.
  let started = performance.now();
  const watch = async (snapshot: Snapshot): Promise<void> => {
    const paused = performance.now();
    await onStep?.(snapshot);
    started += performance.now() - paused;
  };
  const evolved =
    source.evolution && (await evolve(source, grid, { ...settings, steps, stepper, onStep: onStep && watch }));
  const outcome = evolved ?? (await solveSteady(source, grid, settings));
  const total = (performance.now() - started) / 1000;
  signal?.throwIfAborted();

  const { solution, unknowns, iterations, seconds } = outcome;
  if (!isSound(solution)) {
    throw new ConvergenceError("the solve did not converge: it gave values that are not finite", iterations, NaN);
  }
  return {
    problem: solution.problem,
    grid: solution.grid,
    values: solution.values,
    regions: solution.regions,
    ...(solution.imaginary && { imaginary: solution.imaginary }),
    ...(solution.floating && { floating: solution.floating }),
    gradients: solution.gradients.bind(solution),
    fluxes: solution.fluxes.bind(solution),
    at: solution.at.bind(solution),
    method: scheme.name,
    order: scheme.order,
    cells,
    ...(evolved && { steps: evolved.steps, stepper: evolved.stepper, time: evolved.time }),
    unknowns,
    iterations,
    seconds: { total, setup: total - seconds.solve, solve: seconds.solve },
    ...annotate(outcome),
    errors: errorsOf(solution, source.exact),
  };
}

/** A result without its arrays. */
export function reportOf(result: SolveResult): SolveReport {
  const { method, order, cells, steps, stepper, time, estimatedError, accuracyReached } = result;
  const { unknowns, iterations, seconds, diagnostics, warnings } = result;
  return {
    method,
    order,
    cells,
    ...(steps !== undefined && { steps, stepper, time }),
    ...(estimatedError !== undefined && { estimatedError, accuracyReached }),
    unknowns,
    iterations,
    seconds,
    diagnostics,
    warnings,
  };
}

/** Every node of the domain has a finite value, unless it lies on a point source. */
function isSound({ problem, values, regions, imaginary }: Solution): boolean {
  const beyond = problem.regions.length;
  for (let node = 0; node < values.length; node++) {
    if (Number.isFinite(values[node]) || regions[node] === beyond) continue;
    if (Number.isNaN(values[node]) || !problem.pointSources?.length) return false;
  }
  return !imaginary || isSound(imaginary);
}

function errorsOf(solution: Solution, exact: CompiledProblem["exact"]): SolveResult["errors"] {
  return ((options?: { gradients?: boolean }) => {
    if (!exact) throw new InputError("errors need an exact solution: give `exact` in every material");
    return measureErrors(solution, exact, options);
  }) as SolveResult["errors"];
}
