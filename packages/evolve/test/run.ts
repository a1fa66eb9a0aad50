import { measureErrors } from "@jumpgrid/analysis";
import { createGrid } from "@jumpgrid/core";
import { evolve, type EvolveOptions, type EvolveResult, solveSteady, type SteadyResult } from "@jumpgrid/evolve";
import { fgmres } from "@jumpgrid/krylov";
import { compileProblem, type ProblemSpec } from "@jumpgrid/problem";
import { localFit } from "@jumpgrid/scheme-local-fit";

export type Spec = Omit<ProblemSpec, "format">;
export const ZERO = { type: "dirichlet", value: 0 } as const;

function runner<Result extends SteadyResult>(solve: (...args: Parameters<typeof evolve>) => Promise<Result>) {
  return async (
    spec: Spec,
    cells: number,
    options: Partial<EvolveOptions> = {},
  ): Promise<Result & { error: number }> => {
    const compiled = compileProblem({ format: 1, ...spec });
    const grid = createGrid(compiled.problem.box, cells);
    const result = await solve(compiled, grid, { scheme: localFit(4), solver: fgmres, ...options });
    return { ...result, error: compiled.exact ? measureErrors(result.solution, compiled.exact).maxError : NaN };
  };
}

/** Each gives the result and its maximum error. */
export const steady = runner<SteadyResult>(solveSteady);
export const unsteady = runner<EvolveResult>(evolve);

export async function errorsOf(
  counts: number[],
  run: (count: number) => Promise<{ error: number }>,
): Promise<number[]> {
  const errors: number[] = [];
  for (const count of counts) errors.push((await run(count)).error);
  return errors;
}
