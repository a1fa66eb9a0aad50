import { cellCounts, type CompiledProblem, type LinearSolver, type Scheme } from "@jumpgrid/core";
import type { SolveOptions } from "./api.js";
import { defaultCells } from "./default-cells.js";
import { checkMemory } from "./memory.js";
import { chooseScheme } from "./methods.js";
import { checkOptions } from "./options.js";
import { chooseSolver } from "./solvers.js";

export interface Plan {
  readonly scheme: Scheme;
  readonly solver: LinearSolver;
  readonly cells: readonly number[];
}

/** Makes every choice and every check that needs no grid, so that a refusal costs neither time nor memory. */
export function planSolve(input: CompiledProblem, options: SolveOptions): Plan {
  checkOptions(options);
  const { box, dimension } = input.problem;
  const scheme = chooseScheme(input, options);
  const solver = chooseSolver(options.solver);
  const cells = cellCounts(dimension, options.cells ?? defaultCells(box));
  checkMemory(scheme, cells, options.memoryLimit);
  return { scheme, solver, cells };
}
