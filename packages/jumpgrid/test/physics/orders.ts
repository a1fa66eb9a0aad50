import { fittedOrder } from "@jumpgrid/analysis";
import type { ProblemSpec } from "@jumpgrid/problem";
import type { SolveResult } from "@jumpgrid/solve";
import { solve } from "jumpgrid";
import { expect } from "vitest";

/** Multiples of 8, so that in [−1, 1] every multiple of 1/4 is on a grid line. */
const GRIDS = { 2: [24, 40, 64], 3: [16, 24, 32] };
const SLACK = 0.4;

export function expectRate(what: string, grids: number[], errors: number[], order: number): void {
  const table = errors.map((error, i) => `${error.toExponential(1)} at ${grids[i]}`).join(", ");
  expect.soft(fittedOrder(grids, errors), `order of ${what} (${table})`).toBeGreaterThanOrEqual(order - SLACK);
}

/** The maximum error over the nodes falls at `order` in the value, and at most one less in the gradient. */
export async function expectFullOrder(
  problem: ProblemSpec,
  { order = 4, grids = GRIDS[problem.box.length === 3 ? 3 : 2] } = {},
): Promise<SolveResult[]> {
  const results: SolveResult[] = [];
  for (const cells of grids) results.push(await solve(problem, { cells, order }));
  const errors = results.map((result) => result.errors());
  expectRate(
    "values",
    grids,
    errors.map(({ relativeMaxError }) => relativeMaxError),
    order,
  );
  expectRate(
    "gradients",
    grids,
    errors.map(({ gradientMaxError }) => gradientMaxError),
    order - 1,
  );
  return results;
}

export const relativeError = (result: SolveResult): number => result.errors({ gradients: false }).relativeMaxError;
