import { InputError, type Problem } from "@jumpgrid/core";
import type { SolveOptions, SolveReport } from "../api.js";
import { fitsMemory } from "../memory.js";
import type { Plan } from "../plan.js";
import { estimateError } from "./estimate.js";
import { firstRung } from "./refine.js";

/** A number that a command reports, and the size against which its error is judged. */
export interface Figure {
  readonly value: number;
  readonly size: number;
}

type Estimated = Pick<SolveReport, "estimatedError" | "accuracyReached">;

/** By dimension: the most cells. Beyond these a figure that has not converged needs refinement where its error is. */
const MOST_CELLS = [2 ** 16, 1024 ** 2, 128 ** 3];

/** Doubles a uniform grid until the estimated relative error of some figures meets the accuracy. It takes three grids. */
export async function refineFigures<Result extends Pick<SolveReport, "warnings">>(
  problem: Problem,
  plan: Plan,
  { accuracy = 0, memoryLimit }: SolveOptions,
  run: (plan: Plan) => Promise<Result>,
  figuresOf: (result: Result) => Figure[],
): Promise<Result & Estimated> {
  const cellsAt = (scale: number): number[] => firstRung(plan.cells).map((count) => scale * count);
  const fits = (scale: number): boolean => fitsMemory(plan.scheme, problem, cellsAt(scale), memoryLimit);
  if (!fits(4)) {
    const reason = `an estimate takes three grids, and the third, of ${cellsAt(4).join("x")} cells, is beyond the memory limit`;
    throw new InputError(reason, { key: "accuracy" });
  }
  const history = { scales: [1], gaps: [] as number[] };
  let previous = figuresOf(await run({ ...plan, cells: cellsAt(1) }));
  for (let scale = 2; ; scale *= 2) {
    const result = await run({ ...plan, cells: cellsAt(scale) });
    const figures = figuresOf(result);
    history.scales.push(scale);
    history.gaps.push(
      Math.max(...figures.map(({ value, size }, rank) => Math.abs(value - previous[rank].value) / size || 0)),
    );
    previous = figures;
    if (scale < 4) continue;

    const estimatedError = estimateError(history, plan.scheme.order);
    if (estimatedError <= accuracy) return { ...result, estimatedError, accuracyReached: true };
    const nextCount = cellsAt(2 * scale).reduce((product, count) => product * count);
    if (fits(2 * scale) && nextCount <= MOST_CELLS[problem.dimension - 1]) continue;
    const shortfall =
      `the accuracy ${accuracy.toExponential()} was not reached: the estimated error is ${estimatedError.toExponential(1)} ` +
      `with ${cellsAt(scale).join("x")} cells at order ${plan.scheme.order}. The method cut-cell refines only where the error is`;
    return { ...result, estimatedError, accuracyReached: false, warnings: [...result.warnings, shortfall] };
  }
}
