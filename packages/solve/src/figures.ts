import type { CompiledProblem, Notice, Warned } from "@jumpgrid/core";
import { type Figure, figuresOnGrids } from "./accuracy/refine-figures.js";
import type { SolveOptions, SolveReport } from "./api.js";
import { type Job, jobOf } from "./job.js";
import { chooseMethod, withChoice } from "./plan/choose-method.js";
import { planRefinement, refines } from "./plan/plan-refinement.js";
import { planSolve } from "./plan/plan.js";

export interface FigureRun {
  readonly diagnostics: Readonly<Record<string, number>>;
  readonly notices: readonly Notice[];
}

/** A task whose answer is a few numbers, such as eigenvalues or an effective tensor. */
export interface FigureTask<Result> {
  /** The problem for which the grid is planned. */
  readonly source: CompiledProblem;
  /** A stationary problem whose solution is as rough as the fields behind the numbers. The method is chosen for it. */
  readonly model: CompiledProblem;
  run(job: Job): Promise<Result>;
  /** The numbers to which an `accuracy` applies. */
  figuresOf(result: Result): Figure[];
}

export interface FigureReport
  extends
    Warned,
    Pick<SolveReport, "method" | "methodReason" | "order" | "cells" | "diagnostics">,
    Pick<SolveReport, "estimatedError" | "accuracyReached" | "maxUnknowns"> {}

/** Carries out a task as `solve` would a problem: with its choice of method, its checks, its solver and its refinement. */
export async function computeFigures<Result extends FigureRun>(
  task: FigureTask<Result>,
  given: SolveOptions,
): Promise<Result & FigureReport> {
  const { source, model } = task;
  given.signal?.throwIfAborted();
  const choice = await chooseMethod(model, given, given.accuracy !== undefined);
  const options = { ...given, method: choice.method ?? given.method };
  const plan = (refines(source, options) ? planRefinement : planSolve)(source, options);
  const { scheme, refinement } = plan;
  const run = async (cells: readonly number[]): Promise<Result & FigureReport> => {
    const [job, annotate] = jobOf(source.problem, { ...plan, cells }, options);
    const found = await task.run(job);
    const budget = refinement && { maxUnknowns: refinement.maxUnknowns };
    return { method: scheme.name, order: scheme.order, cells, ...found, ...budget, ...annotate(found) };
  };
  const found = await (refinement
    ? run(plan.cells)
    : figuresOnGrids(source.problem, scheme, { ...options, cells: plan.cells }, { run, figuresOf: task.figuresOf }));
  given.signal?.throwIfAborted();
  return withChoice(found, choice);
}
