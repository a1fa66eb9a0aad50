import {
  ConvergenceError,
  type Discretization,
  type Grid,
  InputError,
  type Monitor,
  plainSpace,
  type Problem,
  type Scheme,
  type Solution,
} from "@jumpgrid/core";
import type { SteadyOptions, SteadyResult } from "./api.js";
import type { State } from "./state.js";

export interface Solved extends State {
  readonly solution: Solution;
  readonly warnings: readonly string[];
}

/** No solver is asked for less by default: rounding may not allow it. */
const LEAST_TOLERANCE = 1e-12;

/** A series of linear solves on one grid. It reuses an operator where it can, and keeps the accounts. */
export class LinearSolves {
  /** The tolerance of the latest solve. */
  tolerance = 0;
  monitor?: Monitor;
  #kept?: { readonly operator: number; readonly discrete: Discretization; readonly x: Float64Array };
  #latest: Pick<Discretization, "unknowns" | "diagnostics"> = { unknowns: 0, diagnostics: {} };
  #iterations = 0;
  readonly #counts = { assemblies: 0, linearSolves: 0 };
  readonly #seconds = { setup: 0, solve: 0 };
  /** By their wording without its figures, so that one that each step repeats appears once. */
  readonly #warnings = new Map<string, string[]>();

  /** @param shares the number of solves whose errors add up, and which therefore share the scheme's tolerance */
  constructor(
    private readonly grid: Grid,
    private readonly options: SteadyOptions,
    private readonly shares = 1,
  ) {
    this.monitor = options.monitor;
  }

  /** @param operator a label; problems with the same one differ only in their data */
  async solve(problem: Problem, guess?: Float64Array, operator?: number): Promise<Solved> {
    const { solver, tolerance, maxIterations } = this.options;
    const started = performance.now();
    if (this.#kept?.operator !== operator) this.#kept = undefined;
    const discrete = await (this.#kept?.discrete.withData?.(problem) ?? this.#assemble(problem));
    const { system, unknowns, diagnostics } = discrete;
    const reusable = operator !== undefined && discrete.withData !== undefined;
    const hasGuess = guess?.length === system.operator.size;
    // A workspace never frees, so all the solves on one operator share one vector.
    const buffer =
      this.#kept?.x ?? (reusable || hasGuess ? (system.space ?? plainSpace).vector(system.operator.size) : undefined);
    if (hasGuess) buffer?.set(guess);
    if (reusable && buffer) this.#kept ??= { operator, discrete, x: buffer };
    const assembled = performance.now();

    this.tolerance =
      tolerance ?? Math.max(discrete.tolerance / this.shares, Math.min(discrete.tolerance, LEAST_TOLERANCE));
    const limits = { tolerance: this.tolerance, maxIterations, monitor: this.monitor };
    const { x, iterations, residual } = await solver(system, { ...limits, x: buffer });
    if (!allFinite(x)) {
      throw new ConvergenceError(
        "the solve did not converge: it gave values that are not finite",
        iterations,
        residual,
      );
    }
    const solution = discrete.solution(x);
    this.#latest = { unknowns, diagnostics };
    this.#iterations += iterations;
    this.#counts.linearSolves++;
    this.#seconds.setup += (assembled - started) / 1000;
    this.#seconds.solve += (performance.now() - assembled) / 1000;
    return {
      solution,
      values: solution.values,
      imaginary: solution.imaginary?.values,
      // In a series a view would be overwritten, or keep each step's workspace alive.
      x: buffer || this.shares > 1 ? x.slice() : x,
      warnings: [...discrete.warnings, ...(solution.warnings ?? [])],
    };
  }

  /** Records warnings, in place of earlier ones that differ only in their figures. */
  warn(warnings: readonly string[]): void {
    const wording = (warning: string): string => warning.replace(/-?\d[\d.]*(e[+-]?\d+)?/g, "#");
    for (const warning of warnings) this.#warnings.set(wording(warning), []);
    for (const warning of new Set(warnings)) this.#warnings.get(wording(warning))?.push(warning);
  }

  result(solution: Solution): SteadyResult {
    const { unknowns, diagnostics } = this.#latest;
    return {
      solution,
      unknowns,
      iterations: this.#iterations,
      diagnostics: this.#counts.linearSolves > 1 ? { ...diagnostics, ...this.#counts } : diagnostics,
      warnings: [...this.#warnings.values()].flat(),
      seconds: this.#seconds,
    };
  }

  #assemble(problem: Problem): Promise<Discretization> {
    const { scheme } = this.options;
    checkObstacles(scheme, problem);
    this.#counts.assemblies++;
    return scheme.discretize(problem, this.grid, this.monitor, this.options.threads);
  }
}

export function checkObstacles(scheme: Scheme, problem: Problem): void {
  const obstacles = scheme.obstacles(problem);
  if (obstacles.length > 0) throw new InputError(obstacles.join("; "));
}

function allFinite(x: Float64Array): boolean {
  for (let i = 0; i < x.length; i++) if (!Number.isFinite(x[i])) return false;
  return true;
}
