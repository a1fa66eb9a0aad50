import { InputError, type Problem, type Warned, warned } from "@jumpgrid/core";
import type { SolveReport } from "../api.js";
import { fitsMemory, type GridMethod } from "../plan/memory.js";
import { type GridOptions, planCells } from "../plan/plan.js";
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

/**
 * Runs a task on a uniform grid that fits in memory. With an accuracy, it doubles the grid until the estimated relative
 * error of the figures meets that, which takes three grids at least.
 */
export async function figuresOnGrids<Result extends Warned>(
  problem: Problem,
  method: GridMethod,
  options: GridOptions,
  { run, figuresOf }: { run(cells: readonly number[]): Promise<Result>; figuresOf(result: NoInfer<Result>): Figure[] },
): Promise<Result & Estimated> {
  const { accuracy, memoryLimit } = options;
  const cells = planCells(problem, method, options);
  if (accuracy === undefined) return run(cells);
  const cellsAt = (scale: number): number[] => firstRung(cells).map((count) => scale * count);
  const fits = (scale: number): boolean => fitsMemory(method, problem, cellsAt(scale), memoryLimit);
  if (!fits(4)) {
    const reason = `an estimate takes three grids, and the third, of ${cellsAt(4).join("x")} cells, is beyond the memory limit`;
    throw new InputError(reason, { key: "accuracy" });
  }
  const history = { scales: [1], gaps: [] as number[] };
  let previous = figuresOf(await run(cellsAt(1)));
  for (let scale = 2; ; scale *= 2) {
    const result = await run(cellsAt(scale));
    const figures = figuresOf(result);
    history.scales.push(scale);
    history.gaps.push(
      Math.max(...figures.map(({ value, size }, rank) => Math.abs(value - previous[rank].value) / size || 0)),
    );
    previous = figures;
    if (scale < 4) continue;

    const estimatedError = estimateError(history, method.order);
    if (estimatedError <= accuracy) return { ...result, estimatedError, accuracyReached: true };
    const nextCount = cellsAt(2 * scale).reduce((product, count) => product * count);
    if (fits(2 * scale) && nextCount <= MOST_CELLS[problem.dimension - 1]) continue;
    const shortfall = {
      code: "accuracy-not-reached",
      wording:
        "the accuracy {accuracy:exact} was not reached: the estimated error is {estimate:e} with {grid} cells at " +
        "order {order}. The method cut-cell refines only where the error is",
      figures: {
        accuracy,
        estimate: estimatedError,
        grid: cellsAt(scale).join("x"),
        order: method.order,
        cause: "limit",
      },
    };
    return { ...result, estimatedError, accuracyReached: false, ...warned([...result.notices, shortfall]) };
  }
}
