import { type CompiledProblem, InputError, noticesOf, type Problem, type Solution, type Warned } from "@jumpgrid/core";
import { LinearSolves } from "@jumpgrid/evolve/internal";
import { defaultThreads } from "@jumpgrid/kernels";
import { subtractPointSources } from "@jumpgrid/point-sources";
import type { ProblemSpec } from "@jumpgrid/problem";
import type { SolveOptions, SolveReport } from "./api.js";
import { compiled } from "./compiled.js";
import { jobOf } from "./job.js";
import { checkOptions } from "./options.js";
import { planSolve } from "./plan/plan.js";

const FOREIGN = ["accuracy", "maxUnknowns", "steps", "stepper", "nonlinear", "onStep"] as const;

export type AssembleOptions = Omit<SolveOptions, (typeof FOREIGN)[number]>;

/** One operator on one grid. Its solves share their vectors, so await each before the next. */
export interface Assembly {
  /**
   * Solves the assembled problem, or one that differs from it only in sources, jump data and boundary values.
   * The counts and the warnings cover all the solves so far.
   */
  solve(
    data?: ProblemSpec | CompiledProblem,
    options?: Pick<SolveOptions, "tolerance">,
  ): Promise<Warned & Pick<SolveReport, "iterations" | "diagnostics"> & { readonly solution: Solution }>;
}

/** Prepares to solve a linear, stationary problem for many sets of data. */
export async function assemble(input: ProblemSpec | CompiledProblem, options: AssembleOptions): Promise<Assembly> {
  const source = compiled(input);
  const stated = linearProblem(source);
  checkOptions(options, { without: FOREIGN });
  const [job, annotate] = jobOf(stated, planSolve(source, options), options);
  const { grid, scheme, threads = defaultThreads(grid) } = job;
  const solves = await LinearSolves.on({ ...stated, pointSources: undefined }, grid, { ...job, threads });
  return {
    async solve(data = source, { tolerance } = {}) {
      const smooth = subtractPointSources(linearProblem(compiled(data)), scheme.order);
      const solved = await solves.solve(smooth.problem, { operator: 0, tolerance });
      const solution = smooth.restore(solved.solution);
      solves.warn([...smooth.notices, ...solved.notices, ...noticesOf(solution)]);
      const result = solves.result(solution);
      return { solution, iterations: result.iterations, ...annotate(result) };
    },
  };
}

function linearProblem({ problem, evolution, convectiveFlux }: CompiledProblem): Problem {
  if (evolution || convectiveFlux) throw new InputError("only a linear, stationary problem has one operator");
  return problem;
}
