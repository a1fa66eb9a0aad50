import {
  ConvergenceError,
  createSpace,
  type Grid,
  type LinearSystem,
  type Monitor,
  type Notice,
  noticesOf,
  type Operator,
  plainSpace,
  type Problem,
  type Solution,
  type Space,
  warned,
} from "@jumpgrid/core";
import { checkObstacles, distinctNotices, topicOf } from "@jumpgrid/core/internal";
import type { Layout } from "@jumpgrid/geometry";
import { layoutOf } from "@jumpgrid/space/internal";
import type { SteadyOptions, SteadyResult } from "./api.js";
import type { State } from "./state.js";

export interface Solved extends State {
  readonly solution: Solution;
  readonly notices: readonly Notice[];
}

export interface SolveHints {
  /** The scheme's vector for a nearby solution. */
  readonly guess?: Float64Array;
  /** A label. Successive problems that have the same one differ only in their data, and share an operator. */
  readonly operator?: number;
  /** In place of the tolerance of the series. */
  readonly tolerance?: number;
}

/** No solver is asked for less by default: rounding may not allow it. */
const LEAST_TOLERANCE = 1e-12;

/** A series of linear solves on one space. It reuses an operator where it can, and keeps the accounts. */
export class LinearSolves {
  /** The tolerance of the latest solve. */
  tolerance = 0;
  /** The number of solves whose errors add up, and which therefore share the scheme's tolerance. */
  shares = 1;
  monitor?: Monitor;
  /** The operator that the next solve may use again, and the vector in which its solves take place. */
  #kept?: { readonly label: number; readonly operator: Operator; readonly system: LinearSystem; x?: Float64Array };
  #latest: Pick<Operator, "unknowns" | "diagnostics"> = { unknowns: 0, diagnostics: {} };
  #iterations = 0;
  readonly #counts = { assemblies: 0, linearSolves: 0 };
  readonly #seconds = { setup: 0, solve: 0 };
  /** By topic, so that one that each step repeats appears once. */
  readonly #notices = new Map<string, Notice[]>();
  readonly #space: Space;
  readonly #options: SteadyOptions;

  /** @param problem any with the shapes of those that will be solved */
  static async on(problem: Problem, grid: Grid, options: SteadyOptions): Promise<LinearSolves> {
    const started = performance.now();
    const space = await createSpace(options.scheme, problem, grid, options);
    const solves = new LinearSolves(space, options, () => layoutOf(space, problem, grid, options.monitor));
    solves.#seconds.setup = (performance.now() - started) / 1000;
    return solves;
  }

  private constructor(
    space: Space,
    options: SteadyOptions,
    readonly layOut: () => Promise<Layout>,
  ) {
    this.#space = space;
    this.#options = options;
    this.monitor = options.monitor;
  }

  async solve(problem: Problem, hints: SolveHints = {}): Promise<Solved> {
    const { solver, maxIterations } = this.#options;
    const { guess, operator: label, tolerance = this.#options.tolerance } = hints;
    const started = performance.now();
    // The old operator is let go before the new one takes its memory.
    if (this.#kept?.label !== label) this.#kept = undefined;
    const operator = this.#kept?.operator ?? (await this.#assemble(problem, label !== undefined));
    const load = await operator.load(problem);
    const { system, unknowns, diagnostics, notices, tolerance: needed } = { ...operator, ...load };
    const reused = this.#kept?.system === system ? this.#kept.x : undefined;
    if (!reused) this.#counts.assemblies++;
    const hasGuess = guess?.length === system.operator.size;
    const needsVector = hasGuess || label !== undefined;
    const start = reused ?? (needsVector ? (system.space ?? plainSpace).vector(system.operator.size) : undefined);
    if (hasGuess) start?.set(guess);
    else start?.fill(0);
    if (label !== undefined) this.#kept = { label, operator, system, x: start };
    const assembled = performance.now();

    this.tolerance = tolerance ?? Math.max(needed / this.shares, Math.min(needed, LEAST_TOLERANCE));
    const limits = { tolerance: this.tolerance, maxIterations, monitor: this.monitor };
    const { x, iterations, residual } = await solver(system, { ...limits, x: start });
    if (!allFinite(x)) {
      const message = "the solve did not converge: it gave values that are not finite";
      throw new ConvergenceError(message, iterations, residual);
    }
    const solution = load.solution(x);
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
      x: start || this.shares > 1 ? x.slice() : x,
      notices: [...notices, ...noticesOf(solution)],
    };
  }

  /** Records notices, in place of earlier ones on the same topics. */
  warn(notices: readonly Notice[]): void {
    for (const notice of notices) this.#notices.set(topicOf(notice), []);
    for (const notice of distinctNotices(notices)) this.#notices.get(topicOf(notice))?.push(notice);
  }

  result(solution: Solution): SteadyResult {
    const { unknowns, diagnostics } = this.#latest;
    return {
      solution,
      unknowns,
      iterations: this.#iterations,
      diagnostics: this.#counts.linearSolves > 1 ? { ...diagnostics, ...this.#counts } : diagnostics,
      ...warned([...this.#notices.values()].flat()),
      seconds: this.#seconds,
    };
  }

  #assemble(problem: Problem, manyLoads: boolean): Promise<Operator> {
    const { scheme, threads } = this.#options;
    checkObstacles(scheme, problem);
    return this.#space.assemble(problem, { monitor: this.monitor, threads, manyLoads });
  }
}

function allFinite(x: Float64Array): boolean {
  for (let i = 0; i < x.length; i++) if (!Number.isFinite(x[i])) return false;
  return true;
}
