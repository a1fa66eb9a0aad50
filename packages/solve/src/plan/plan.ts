import {
  alternatives,
  cellCounts,
  type CompiledProblem,
  InputError,
  type LinearSolver,
  type Problem,
  quoted,
  type Scheme,
} from "@jumpgrid/core";
import { STEPPER_ORDERS } from "@jumpgrid/evolve";
import type { SolveOptions } from "../api.js";
import { chooseSolver } from "../solvers.js";
import { chooseScheme } from "./choose-scheme.js";
import { coarseCells, defaultCells } from "./default-cells.js";
import { checkMemory, fitsMemory, type GridMethod } from "./memory.js";

export type GridOptions = Pick<SolveOptions, "cells" | "accuracy" | "memoryLimit">;

export interface Plan {
  readonly scheme: Scheme;
  readonly solver: LinearSolver;
  readonly cells: readonly number[];
  readonly steps?: number;
  readonly tolerance?: number;
  /** Present if the scheme refines a mesh of its own; `cells` are then where its solution is sampled. */
  readonly refinement?: {
    readonly firstCells: readonly number[];
    readonly accuracy: number;
    readonly maxUnknowns: number;
  };
}

/** Makes every choice and every check that needs no grid, so that a refusal costs neither time nor memory. */
export function planSolve(input: CompiledProblem, options: SolveOptions): Plan {
  const { problem } = input;
  const { steps, stepper, tolerance } = options;
  const scheme = chooseScheme(input, options);
  const steppers = [...new Set([...Object.keys(STEPPER_ORDERS), ...(scheme.stepper ? [scheme.stepper.name] : [])])];
  if (stepper !== undefined && !steppers.includes(stepper)) {
    throw new InputError(`must be ${alternatives(steppers)}, not ${quoted(stepper)}`, { key: "stepper" });
  }
  for (const key of ["steps", "stepper", "onStep"] as const) {
    if (!input.evolution && options[key] !== undefined) {
      throw new InputError("the problem is stationary: it has no `time`", { key });
    }
  }
  const solver = chooseSolver(options.solver);
  return { scheme, solver, cells: planCells(problem, scheme, options), steps, tolerance };
}

/** The cells that the options name, or else a grid that suits the problem. Either must fit in memory. */
export function planCells(problem: Problem, method: GridMethod, options: GridOptions): number[] {
  const { accuracy, memoryLimit } = options;
  const fits = (cells: number[]): boolean => fitsMemory(method, problem, cells, memoryLimit);
  const chooseCells = accuracy === undefined ? defaultCells : coarseCells;
  const cells = cellCounts(problem.dimension, options.cells ?? chooseCells(problem, fits));
  checkMemory(method, problem, cells, memoryLimit);
  return cells;
}
