import { homogeneous, lowestEigenvalues } from "@jumpgrid/analysis";
import {
  type CompiledProblem,
  constantField,
  createGrid,
  createMonitor,
  type Field,
  InputError,
  type LinearSolver,
  type Solution,
  withMaterials,
} from "@jumpgrid/core";
import type { ProblemSpec } from "@jumpgrid/problem";
import { type Figure, refineFigures } from "./accuracy/refine-figures.js";
import type { SolveOptions, SolveReport } from "./api.js";
import { compiled } from "./compiled.js";
import { chooseMethodForFigures, withChoice } from "./elements/choose-method.js";
import { isCutCell, planRefinement, refines } from "./elements/plan-refinement.js";
import { searchOptions } from "./elements/search-options.js";
import { elementSpectrum } from "./elements/spectrum.js";
import { guardedSolver } from "./guarded-solver.js";
import { checkOptions } from "./options.js";
import { type Plan, planSolve } from "./plan.js";

const FOREIGN = ["steps", "stepper", "nonlinear", "onStep", "threads"] as const;

export interface EigenOptions extends Omit<SolveOptions, (typeof FOREIGN)[number]> {
  /** How many eigenvalues to find, counted with their multiplicities. */
  readonly count: number;
}

export interface Spectrum
  extends
    Pick<SolveReport, "method" | "methodReason" | "order" | "cells" | "iterations" | "diagnostics" | "warnings">,
    Partial<Pick<SolveReport, "estimatedError" | "accuracyReached" | "unknowns" | "maxUnknowns">> {
  /** The real parts, ascending. */
  readonly eigenvalues: readonly number[];
  /** Present if the problem or any eigenvalue is complex. */
  readonly imaginaryParts?: readonly number[];
  /** One for each eigenvalue, scaled so that the nodal value of largest modulus is 1. */
  readonly modes: readonly Solution[];
  readonly seconds: { readonly total: number };
}

type Found = Omit<Spectrum, "seconds">;

/**
 * The lowest eigenvalues of a problem's operator, with its sources, jumps and boundary values set to zero.
 * An `accuracy` is the relative error of each.
 */
export async function eigenvalues(input: ProblemSpec | CompiledProblem, options: EigenOptions): Promise<Spectrum> {
  const source = compiled(input);
  checkOptions(options, { counts: ["count"], without: FOREIGN });
  const { count, signal } = options;
  if (count === undefined) throw new InputError("say how many eigenvalues to find", { key: "count" });
  signal?.throwIfAborted();

  const started = performance.now();
  const { options: chosen, ...choice } = await chooseMethodForFigures(operatorAlone(source), options);
  const run = (plan: Plan): Promise<Found> => spectrumFor(source, plan, { ...chosen, count });
  const plan = (refines(source, chosen) ? planRefinement : planSolve)(source, chosen);
  const found = await (plan.refinement || chosen.accuracy === undefined
    ? run(plan)
    : refineFigures(source.problem, plan, chosen, run, figuresOf));
  signal?.throwIfAborted();
  return {
    ...withChoice(found, choice),
    seconds: { total: (performance.now() - started) / 1000 },
  };
}

async function spectrumFor(source: CompiledProblem, plan: Plan, options: EigenOptions): Promise<Found> {
  const { count, tolerance, maxIterations } = options;
  const { scheme, cells, refinement } = plan;
  const guarded = guardedSolver(source.problem, plan, options);
  const solver: LinearSolver = (system, own) =>
    guarded.solver(system, { ...own, ...(tolerance && { tolerance }), ...(maxIterations && { maxIterations }) });
  const grid = createGrid(source.problem.box, cells);
  const found = isCutCell(scheme)
    ? await elementSpectrum(source, {
        ...searchOptions(source.problem, plan, solver, options),
        threads: 1,
        count,
        sampling: grid,
      })
    : {
        diagnostics: {},
        ...(await lowestEigenvalues(source, grid, { scheme, solver, count, monitor: createMonitor(options) })),
      };
  const budget = refinement && { maxUnknowns: refinement.maxUnknowns };
  return { method: scheme.name, order: scheme.order, cells, ...found, ...budget, ...guarded.annotate(found) };
}

/** The problem with a smooth source in place of its data, whose solution is as rough as the modes are. */
function operatorAlone({ problem, capacity }: CompiledProblem): CompiledProblem {
  const sourceOf = (region: number): Field => capacity?.[region] ?? constantField(1);
  return { problem: withMaterials(homogeneous(problem), (_, region) => ({ source: sourceOf(region) })) };
}

/** An eigenvalue near 0 is judged against a thousandth of the largest. */
function figuresOf({ eigenvalues, imaginaryParts }: Found): Figure[] {
  const moduli = eigenvalues.map((real, rank) => Math.hypot(real, imaginaryParts?.[rank] ?? 0));
  const least = 1e-3 * Math.max(...moduli);
  return [eigenvalues, imaginaryParts ?? eigenvalues.map(() => 0)].flatMap((parts) =>
    parts.map((value, rank) => ({ value, size: Math.max(moduli[rank], least) })),
  );
}
