import { cellCounts, type CompiledProblem, InputError, type LinearSolver, quoted, type Scheme } from "@jumpgrid/core";
import { alternatives } from "@jumpgrid/core/internal";
import type { SolveOptions } from "./api.js";
import { coarseCells, defaultCells } from "./default-cells.js";
import { checkMemory, fitsMemory } from "./memory.js";
import { chooseScheme } from "./methods.js";
import { STEPPER_ORDERS } from "./options.js";
import { chooseSolver } from "./solvers.js";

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
  const { steps, stepper, tolerance, memoryLimit } = options;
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
  const fits = (cells: number[]): boolean => fitsMemory(scheme, problem, cells, memoryLimit);
  const chooseCells = options.accuracy === undefined ? defaultCells : coarseCells;
  const cells = cellCounts(problem.dimension, options.cells ?? chooseCells(problem, fits));
  checkMemory(scheme, problem, cells, memoryLimit);
  return { scheme, solver, cells, steps, tolerance };
}
