import { lowestEigenvalues } from "@jumpgrid/analysis";
import {
  type CompiledProblem,
  constantField,
  type Field,
  homogeneous,
  InputError,
  type LinearSolver,
  type Solution,
  withMaterials,
} from "@jumpgrid/core";
import type { ProblemSpec } from "@jumpgrid/problem";
import type { Figure } from "./accuracy/refine-figures.js";
import type { SolveOptions, SolveReport } from "./api.js";
import { compiled } from "./compiled.js";
import { computeFigures, type FigureReport, type FigureRun } from "./figures.js";
import type { Job } from "./job.js";
import { checkOptions } from "./options.js";

const FOREIGN = ["steps", "stepper", "nonlinear", "onStep", "threads"] as const;

export interface EigenOptions extends Omit<SolveOptions, (typeof FOREIGN)[number]> {
  /** How many eigenvalues to find, counted with their multiplicities. */
  readonly count: number;
}

export interface Spectrum
  extends FigureReport, Pick<SolveReport, "iterations">, Partial<Pick<SolveReport, "unknowns">> {
  /** The real parts, ascending. */
  readonly eigenvalues: readonly number[];
  /** Present if the problem or any eigenvalue is complex. */
  readonly imaginaryParts?: readonly number[];
  /** One for each eigenvalue, scaled so that the nodal value of largest modulus is 1. */
  readonly modes: readonly Solution[];
  readonly seconds: { readonly total: number };
}

type Found = Omit<Spectrum, "seconds" | keyof FigureReport> & FigureRun;

/**
 * The lowest eigenvalues of a problem's operator, with its sources, jumps and boundary values set to zero.
 * An `accuracy` is the relative error of each.
 */
export async function eigenvalues(input: ProblemSpec | CompiledProblem, options: EigenOptions): Promise<Spectrum> {
  const source = compiled(input);
  checkOptions(options, { counts: ["count"], without: FOREIGN });
  const { count } = options;
  if (count === undefined) throw new InputError("say how many eigenvalues to find", { key: "count" });
  const started = performance.now();
  const run = (job: Job): Promise<Found> => spectrumFor(source, job, count);
  const found = await computeFigures({ source, model: operatorAlone(source), run, figuresOf }, options);
  return { ...found, seconds: { total: (performance.now() - started) / 1000 } };
}

async function spectrumFor(source: CompiledProblem, job: Job, count: number): Promise<Found> {
  const { scheme, grid, tolerance, maxIterations, monitor } = job;
  const solver: LinearSolver = (system, own) =>
    job.solver(system, { ...own, ...(tolerance && { tolerance }), ...(maxIterations && { maxIterations }) });
  if (scheme.adaptive) return scheme.adaptive.eigenvalues(source, { ...job, solver, threads: 1, count });
  return { diagnostics: {}, ...(await lowestEigenvalues(source, grid, { scheme, solver, count, monitor })) };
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
