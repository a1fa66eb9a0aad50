import type { Dimension, Scheme } from "@jumpgrid/core";
import { trialProblem } from "../problems.js";
import { CELLS, ROUNDING, runTrial } from "../trial.js";
import { demandAtMost, figure } from "../verdict.js";

const MILD = 10;
/** Stands in for a declared contrast of Infinity. */
const UNLIMITED = 1e12;
const ALLOWED_LOSS = 10;

/**
 * The declared contrast, either way round, is about as accurate as a mild one. The solution varies like 1/β on each
 * side: if it varied by O(1) in a stiff inclusion, the problem itself would amplify errors by the contrast.
 */
export async function checkContrast(scheme: Scheme, dimension: Dimension): Promise<void> {
  const errorOf = async (inside: number, outside: number): Promise<number> => {
    const problem = trialProblem(dimension, { ...scheme.abilities, jumps: false }, { diffusions: [inside, outside] });
    return (await runTrial(scheme, problem, CELLS[dimension])).error;
  };
  const { contrast } = scheme.abilities;
  const high = Number.isFinite(contrast) ? contrast : UNLIMITED;
  const mild = Math.min(MILD, high);
  const usual = Math.max(await errorOf(mild, 1), await errorOf(1, mild));
  const limit = ALLOWED_LOSS * usual + ROUNDING;
  const reason = `${ALLOWED_LOSS} times the error at contrast ${mild}, ${figure(usual)}`;
  demandAtMost(`the error at inside : outside = ${figure(high)} : 1`, await errorOf(high, 1), limit, reason);
  demandAtMost(`the error at inside : outside = 1 : ${figure(high)}`, await errorOf(1, high), limit, reason);
}
