import { homogeneous } from "@jumpgrid/analysis";
import { homogenize, type Homogenized } from "@jumpgrid/composites";
import { pixelMemory } from "@jumpgrid/composites/internal";
import {
  type CompiledProblem,
  constantField,
  createMonitor,
  InputError,
  type Material,
  withMaterials,
} from "@jumpgrid/core";
import { alternatives } from "@jumpgrid/core/internal";
import type { ProblemSpec } from "@jumpgrid/problem";
import { type Figure, refineFigures } from "./accuracy/refine-figures.js";
import type { SolveOptions, SolveReport } from "./api.js";
import { compiled } from "./compiled.js";
import { pixelsOf } from "./default-cells.js";
import { type Choice, chooseMethodForFigures, withChoice } from "./elements/choose-method.js";
import { planRefinement, refines } from "./elements/plan-refinement.js";
import { guardedSolver } from "./guarded-solver.js";
import { chooseScheme } from "./methods.js";
import { checkOptions } from "./options.js";
import { type Plan, planSolve } from "./plan.js";

const FOREIGN = ["steps", "stepper", "nonlinear", "onStep", "options"] as const;
const METHODS = ["local-fit", "finite-volume", "cut-cell"] as const;

export interface EffectiveOptions extends Omit<SolveOptions, (typeof FOREIGN)[number] | "method"> {
  /** Default: "finite-volume" if a shape is an image, and otherwise as for `solve`. */
  readonly method?: (typeof METHODS)[number];
}

export interface EffectiveResult
  extends Homogenized, Pick<SolveReport, "method" | "methodReason" | "order" | "cells" | "maxUnknowns"> {
  readonly seconds: { readonly total: number };
}

type Found = Omit<EffectiveResult, "seconds">;

/**
 * The effective diffusion tensor of a problem's box, taken as one cell of a periodic material. No `boundary` is needed,
 * and a region with `diffusion: 0` does not conduct.
 */
export async function effective(
  input: ProblemSpec | CompiledProblem,
  options: EffectiveOptions = {},
): Promise<EffectiveResult> {
  const source = compiled(input, { cell: true });
  checkCellOptions(source, options);
  options.signal?.throwIfAborted();

  const started = performance.now();
  const surveyed = shapesAlone(source);
  // An image is taken as the network of its pixels, unless an accuracy is asked for.
  const keepsPixels = pixelsOf(source.problem) && options.accuracy === undefined;
  const { options: chosen, ...choice }: Choice = keepsPixels
    ? { options }
    : await chooseMethodForFigures(diffusionAlone(source), options);
  const run = (plan: Plan): Promise<Found> => tensorFor(source, plan, chosen);
  const plan = planCell(surveyed, chosen);
  const found = await (plan.refinement || chosen.accuracy === undefined
    ? run(plan)
    : refineFigures(surveyed.problem, plan, chosen, run, figuresOf));
  options.signal?.throwIfAborted();
  return {
    ...withChoice(found, choice),
    seconds: { total: (performance.now() - started) / 1000 },
  };
}

async function tensorFor(source: CompiledProblem, plan: Plan, options: SolveOptions): Promise<Found> {
  const { scheme, cells, refinement } = plan;
  const { tolerance, maxIterations, threads, memoryLimit } = options;
  const { solver, annotate } = guardedSolver(shapesAlone(source).problem, plan, options);
  const found = await homogenize(source.problem, {
    cells: refinement?.firstCells ?? cells,
    method: scheme.name as EffectiveOptions["method"],
    order: scheme.order,
    accuracy: refinement?.accuracy,
    maxUnknowns: refinement?.maxUnknowns,
    memoryLimit,
    solver,
    tolerance,
    maxIterations,
    threads,
    monitor: createMonitor(options),
  });
  const budget = refinement && { maxUnknowns: refinement.maxUnknowns };
  return { method: scheme.name, order: scheme.order, cells, ...found, ...budget, ...annotate(found) };
}

/** An entry is judged against the geometric mean of the diagonal entries in its row and its column. */
function figuresOf({ tensor }: Found): Figure[] {
  return tensor.flatMap((row, a) => row.map((value, b) => ({ value, size: Math.sqrt(tensor[a][a] * tensor[b][b]) })));
}

/** The part of a cell that conducts, under a smooth source, whose solution is as rough as the cell's fields are. */
function diffusionAlone({ problem }: CompiledProblem): CompiledProblem {
  const unit = constantField(1);
  const plain = ({ diffusion }: Material): Partial<Material> => ({
    ...(diffusion.constant === 0 && { diffusion: unit }),
    reaction: constantField(0),
    source: unit,
    velocity: undefined,
  });
  return { problem: withMaterials(homogeneous(problem), plain) };
}

/** Only the shapes of a cell bear on its default grid. */
export function shapesAlone(source: CompiledProblem): CompiledProblem {
  const plain = { diffusion: constantField(1), reaction: constantField(0), velocity: undefined };
  return { ...source, problem: withMaterials(source.problem, () => plain) };
}

function checkCellOptions(source: CompiledProblem, options: EffectiveOptions): void {
  checkOptions(options, { without: FOREIGN });
  const { method, solver } = options;
  if (method !== undefined && !METHODS.includes(method)) {
    throw new InputError(`a periodic cell takes ${alternatives(METHODS)}`, { key: "method" });
  }
  if (source.evolution?.operatorVaries) throw new InputError("a periodic cell cannot change in time", { key: "time" });
  if (solver === "fft") throw new InputError("fft cannot take a periodic cell; try auto", { key: "solver" });
}

function planCell(source: CompiledProblem, options: SolveOptions): Plan {
  if (refines(source, options)) return planRefinement(source, options);
  const { solver = "auto" } = options;
  const scheme = chooseScheme(source, options);
  if (scheme.name !== "finite-volume") return planSolve(source, options);
  if (solver !== "auto" && solver !== "multigrid") {
    throw new InputError("on a periodic cell, finite-volume has a multigrid solver of its own; choose auto", {
      key: "solver",
    });
  }
  return planSolve(source, { ...options, method: { ...scheme, memory: pixelMemory } });
}
