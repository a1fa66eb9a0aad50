// The functions of @jumpgrid/solve, with the built-in methods to choose from.
import type { CompiledProblem } from "@jumpgrid/core";
import type { ProblemSpec } from "@jumpgrid/problem";
import * as general from "@jumpgrid/solve";
import type { ConvergeOptions, EigenOptions, SolveOptions } from "./api.js";
import { METHODS } from "./registry.js";

/**
 * Solves a problem: on one grid, or on as many grids or meshes as its accuracy takes. It rejects with an `InputError` if
 * the problem, an option or a limit is at fault, with a `ConvergenceError` if an iteration falls short, and with the
 * signal's reason if it is cancelled.
 */
export function solve(input: ProblemSpec | CompiledProblem, options: SolveOptions = {}): Promise<general.SolveResult> {
  return general.chooseAndSolve(input, withMethods(options));
}

/** A refinement study. Every grid is checked before the first is solved, and no solution is kept. */
export function converge(input: ProblemSpec | CompiledProblem, options: ConvergeOptions): Promise<general.Study> {
  return general.converge(input, withMethods(options));
}

/**
 * The lowest eigenvalues of a problem's operator, with its sources, jumps and boundary values set to zero.
 * An `accuracy` is the relative error of each.
 */
export function eigenvalues(input: ProblemSpec | CompiledProblem, options: EigenOptions): Promise<general.Spectrum> {
  return general.eigenvalues(input, withMethods(options));
}

/** What is not an object is passed on as it is, to be refused. */
function withMethods<Options extends object>(options: Options): Options {
  const isObject = typeof options === "object" && options !== null && !Array.isArray(options);
  return isObject ? { ...options, methods: METHODS } : options;
}
