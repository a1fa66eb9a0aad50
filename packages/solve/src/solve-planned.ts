import { measureErrors } from "@jumpgrid/analysis";
import {
  type AdaptiveSolve,
  type CompiledProblem,
  ConvergenceError,
  InputError,
  type LinearSystem,
  type Solution,
} from "@jumpgrid/core";
import { evolve, type EvolveResult, type Snapshot, solveSteady } from "@jumpgrid/evolve";
import { defaultThreads } from "@jumpgrid/kernels";
import type { SolveOptions, SolveReport, SolveResult } from "./api.js";
import { type Job, jobOf } from "./job.js";
import type { Plan } from "./plan/plan.js";

/**
 * One solve, stationary or in time. The plan overrules the options.
 * @param onSystem receives the last system of an adaptive, stationary solve
 */
export async function solvePlanned(
  source: CompiledProblem,
  plan: Plan,
  options: SolveOptions,
  onSystem?: (system: LinearSystem) => void,
): Promise<SolveResult> {
  const { scheme, cells, refinement } = plan;
  const { onStep, signal } = options;
  const [job, annotate] = jobOf(source.problem, plan, options);
  signal?.throwIfAborted();

  // The clock stops while the caller looks at a step.
  let started = performance.now();
  const watch = async (snapshot: Snapshot): Promise<void> => {
    const paused = performance.now();
    await onStep?.(snapshot);
    started += performance.now() - paused;
  };
  const outcome = await carryOut(source, job, { ...options, steps: plan.steps, onStep: onStep && watch });
  const total = (performance.now() - started) / 1000;
  signal?.throwIfAborted();
  if (outcome.system) onSystem?.(outcome.system);

  const { solution, unknowns, iterations, solveSeconds, steps, stepper, time, estimatedError, accuracyReached } =
    outcome;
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
    ...(solution.elements && { elements: solution.elements }),
    gradients: solution.gradients.bind(solution),
    fluxes: solution.fluxes.bind(solution),
    at: solution.at.bind(solution),
    method: scheme.name,
    order: scheme.order,
    cells,
    ...(steps !== undefined && { steps, stepper, time }),
    ...(refinement && {
      estimatedError,
      accuracyReached,
      estimatedNorm: outcome.estimatedNorm,
      maxUnknowns: refinement.maxUnknowns,
    }),
    unknowns,
    iterations,
    seconds: { total, setup: total - solveSeconds, solve: solveSeconds },
    ...annotate(outcome),
    errors: errorsOf(solution, source.exact),
  };
}

type Outcome = AdaptiveSolve & Partial<Pick<EvolveResult, "steps" | "stepper" | "time">>;

async function carryOut(source: CompiledProblem, job: Job, options: SolveOptions): Promise<Outcome> {
  const { scheme, grid, goal, threads = defaultThreads(grid) } = job;
  const { steps, stepper, onStep, nonlinear } = options;
  const adaptive = source.convectiveFlux ? undefined : scheme.adaptive;
  // Even on a fixed mesh such a scheme takes its own steps, whose history is its polynomials and not values at nodes.
  if (adaptive && source.evolution) return adaptive.evolve(source.evolution, { ...job, steps, stepper, onStep });
  if (adaptive && goal) return adaptive.solve(source.problem, job);
  const settings = { ...job, threads, nonlinear };
  const outcome = source.evolution
    ? await evolve(source, grid, { ...settings, steps, stepper, onStep })
    : await solveSteady(source, grid, settings);
  return { ...outcome, solveSeconds: outcome.seconds.solve };
}

/** A result without its arrays. */
export function reportOf(result: SolveResult): SolveReport {
  const { method, order, cells, steps, stepper, time, estimatedError, accuracyReached } = result;
  const { methodReason, unknowns, maxUnknowns, iterations, seconds, diagnostics, warnings, notices } = result;
  return {
    method,
    ...(methodReason !== undefined && { methodReason }),
    order,
    cells,
    ...(steps !== undefined && { steps, stepper, time }),
    ...(estimatedError !== undefined && { estimatedError, accuracyReached }),
    ...(result.estimatedNorm && { estimatedNorm: result.estimatedNorm }),
    unknowns,
    ...(maxUnknowns !== undefined && { maxUnknowns }),
    iterations,
    seconds,
    diagnostics,
    warnings,
    notices,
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
