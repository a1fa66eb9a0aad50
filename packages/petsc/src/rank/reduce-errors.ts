import { type Errors, measureErrors } from "@jumpgrid/analysis";
import type { Field, Solution } from "@jumpgrid/core";
import { nodalValues } from "@jumpgrid/relations";
import type { Rank } from "./rank.js";

/**
 * The norms over the whole grid, from a solution on each rank's own nodes.
 * @param floats whether the mean error is removed first
 */
export function reduceErrors(rank: Rank, own: Solution, exact: readonly Field[], floats: boolean): Errors {
  const { grid, regions } = own;
  const sumOver = (term: (node: number) => number): number =>
    rank.sum(own.values.reduce((sum, value, node) => sum + (Number.isFinite(value) ? term(node) : 0), 0));
  const count = sumOver(() => 1);
  const sampled = floats && nodalValues({ grid, regions }, exact);
  const mean = sampled ? sumOver((node) => own.values[node] - sampled[node]) / count : 0;
  const error = measureErrors({ ...own, values: own.values.map((value) => value - mean) }, exact);
  const zero = own.values.map((value) => (Number.isFinite(value) ? 0 : value));
  const size = measureErrors({ ...own, values: zero }, exact, { gradients: false });

  // JSON has no NaN, so the figures travel as text.
  const all = (figure: number): number[] => rank.gather(String(figure)).map(Number);
  const [maxError, maxExact, gradientMaxError] = [error.maxError, size.maxError, error.gradientMaxError].map((figure) =>
    Math.max(...all(figure)),
  );
  const [l2Error, l2Exact, gradientL2Error] = [error.l2Error, size.l2Error, error.gradientL2Error].map((figure) =>
    Math.hypot(...all(figure)),
  );
  return {
    maxError,
    relativeMaxError: maxError && maxError / maxExact,
    rmsError: l2Error / Math.sqrt(count * grid.spacing.reduce((volume, length) => volume * length)),
    l2Error,
    relativeL2Error: l2Error && l2Error / l2Exact,
    gradientMaxError,
    gradientL2Error,
  };
}
