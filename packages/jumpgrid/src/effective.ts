import { homogenize, type Homogenized, pixelMemory } from "@jumpgrid/composites";
import { alternatives, type CompiledProblem, createMonitor, InputError } from "@jumpgrid/core";
import type { ProblemSpec } from "@jumpgrid/problem";
import { constantField, withMaterials } from "@jumpgrid/relations";
import type { SolveOptions, SolveReport } from "./api.js";
import { compiled } from "./compiled.js";
import { guardedSolver } from "./guarded-solver.js";
import { chooseScheme } from "./methods.js";
import { checkOptions } from "./options.js";
import { type Plan, planSolve } from "./plan.js";

const FOREIGN = ["accuracy", "steps", "stepper", "nonlinear", "onStep", "options"] as const;
const METHODS = ["local-fit", "finite-volume"] as const;

export interface EffectiveOptions extends Omit<SolveOptions, (typeof FOREIGN)[number] | "method"> {
  /** Default "local-fit", or "finite-volume" if a shape is an image. */
  readonly method?: (typeof METHODS)[number];
}

export interface EffectiveResult extends Homogenized, Pick<SolveReport, "method" | "order" | "cells"> {
  readonly seconds: { readonly total: number };
}

/**
 * The effective diffusion tensor of a problem's box, taken as one cell of a periodic material. No `boundary` is needed,
 * and a region with `diffusion: 0` does not conduct.
 */
export async function effective(
  input: ProblemSpec | CompiledProblem,
  options: EffectiveOptions = {},
): Promise<EffectiveResult> {
  const source = compiled(input, { cell: true });
  const surveyed = shapesAlone(source);
  const plan = planCell(surveyed, options);
  const { scheme, cells } = plan;
  const { tolerance, maxIterations, threads, signal } = options;
  const { solver, annotate } = guardedSolver(surveyed.problem, plan, options);
  signal?.throwIfAborted();

  const started = performance.now();
  const monitor = createMonitor(options);
  const [method, order] = [scheme.name as EffectiveOptions["method"], scheme.order];
  const found = await homogenize(source.problem, {
    cells,
    method,
    order,
    solver,
    tolerance,
    maxIterations,
    threads,
    monitor,
  });
  signal?.throwIfAborted();
  const seconds = { total: (performance.now() - started) / 1000 };
  return { method: scheme.name, order, cells, ...found, seconds, ...annotate(found) };
}

/** Only the shapes of a cell bear on its default grid. */
export function shapesAlone(source: CompiledProblem): CompiledProblem {
  const plain = { diffusion: constantField(1), reaction: constantField(0), velocity: undefined };
  return { ...source, problem: withMaterials(source.problem, () => plain) };
}

function planCell(source: CompiledProblem, options: EffectiveOptions): Plan {
  checkOptions(options, { without: FOREIGN });
  const { method, solver = "auto" } = options;
  if (method !== undefined && !METHODS.includes(method)) {
    throw new InputError(`a periodic cell takes ${alternatives(METHODS)}`, { key: "method" });
  }
  if (source.evolution?.operatorVaries) throw new InputError("a periodic cell cannot change in time", { key: "time" });
  if (solver === "fft") throw new InputError("fft cannot take a periodic cell; try auto", { key: "solver" });
  const scheme = chooseScheme(source, options);
  if (scheme.name === "local-fit") return planSolve(source, options);
  if (solver !== "auto" && solver !== "multigrid") {
    throw new InputError("on a periodic cell, finite-volume has a multigrid solver of its own; choose auto", {
      key: "solver",
    });
  }
  return planSolve(source, { ...options, method: { ...scheme, memory: pixelMemory } });
}
