import { type Difference, type Errors, fittedOrder, measureDifference } from "@jumpgrid/analysis";
import { type CompiledProblem, InputError } from "@jumpgrid/core";
import type { ProblemSpec } from "@jumpgrid/problem";
import type { Cells, SolveOptions, SolveReport, SolveResult } from "./api.js";
import { compiled } from "./compiled.js";
import { orderFromDifferences, orderFromErrors, resolution } from "./observed-order.js";
import { checkOptions } from "./options.js";
import { type Plan, planSolve } from "./plan/plan.js";
import { reportOf, solvePlanned } from "./solve-planned.js";

export interface ConvergeOptions extends Omit<SolveOptions, "cells" | "accuracy" | "maxUnknowns"> {
  /** Two or more grids, coarsest first. */
  readonly cells: readonly Cells[];
  /** Time steps on the first grid. They grow in proportion to the cells along an axis. */
  readonly steps?: number;
}

export interface StudyRow extends SolveReport {
  /** Against `exact`, if the problem has it. */
  readonly errors?: Errors;
  /** Otherwise against the next grid, on every row but the last. */
  readonly differences?: Difference;
  /** Of the maximum error or difference, from the row before to this one. */
  readonly observedOrder?: number;
}

export interface Study {
  readonly method: string;
  readonly order: number;
  readonly rows: readonly StudyRow[];
  /** The least-squares slope of the maximum error over all the grids. It needs `exact`, and no error of 0. */
  readonly fittedOrder?: number;
}

/** A refinement study. Every grid is checked before the first is solved, and no solution is kept. */
export async function converge(input: ProblemSpec | CompiledProblem, options: ConvergeOptions): Promise<Study> {
  const source = compiled(input);
  const plans = planGrids(source, options);
  const resolutions = plans.map(({ cells }) => resolution(cells));
  const rows: StudyRow[] = [];
  let coarser: SolveResult | undefined;
  for (const [i, plan] of plans.entries()) {
    const steps = rows[0]?.steps ? Math.round((rows[0].steps * resolutions[i]) / resolutions[0]) : plan.steps;
    const stepper = rows[0]?.stepper ?? options.stepper;
    const result = await solvePlanned(source, { ...plan, steps }, { ...options, cells: plan.cells, stepper });
    if (coarser) rows[rows.length - 1] = { ...reportOf(coarser), differences: measureDifference(coarser, result) };
    rows.push({ ...reportOf(result), ...(source.exact && { errors: result.errors() }) });
    if (!source.exact) coarser = result;
  }

  const norms = rows.map(({ errors, differences }) => errors?.maxError ?? differences?.maxDifference ?? 0);
  const orderFrom = source.exact ? orderFromErrors : orderFromDifferences;
  return {
    method: rows[0].method,
    order: rows[0].order,
    rows: rows.map((row, i) =>
      i === 0 ? row : { ...row, observedOrder: orderFrom(resolutions.slice(i - 1), norms.slice(i - 1)) },
    ),
    ...(norms.every((norm) => norm > 0) && { fittedOrder: fittedOrder(resolutions, norms) }),
  };
}

function planGrids(source: CompiledProblem, options: ConvergeOptions): Plan[] {
  if (!Array.isArray(options?.cells) || options.cells.length < 2) {
    throw new InputError("a refinement study needs two or more grids, such as 32, 64, 128", { key: "cells" });
  }
  const plans = options.cells.map((cells: Cells) => {
    checkOptions({ ...options, cells }, { without: ["accuracy", "maxUnknowns"] });
    return planSolve(source, { ...options, cells });
  });
  for (let i = 1; i < plans.length; i++) {
    const [coarse, fine] = [plans[i - 1].cells, plans[i].cells];
    if (fine.some((count, axis) => count < coarse[axis]) || resolution(fine) === resolution(coarse)) {
      const reason = `each grid must be finer than the one before, but ${fine.join("x")} follows ${coarse.join("x")}`;
      throw new InputError(reason, { key: "cells" });
    }
  }
  return plans;
}
