import fc from "fast-check";
import { expect, test } from "vitest";
import { shapes } from "./study/shapes.js";
import { figure, measure, printTable } from "./study/tools.js";

const CELLS = 64;
const STEPS = 2 ** 30;
/** Uniform over one cell either way. */
const offset = fc.noBias(fc.integer({ min: -STEPS, max: STEPS })).map((step) => ((2 / CELLS) * step) / STEPS);
const shifts = fc.sample(fc.tuple(offset, offset), { seed: 1, numRuns: 50 });

test.each(["flower", "bean"] as const)("no shift of the %s is much worse than the median", async (shape) => {
  const rows = [];
  for (const order of [2, 4, 6]) {
    const errors: number[] = [];
    for (const [dx, dy] of shifts) errors.push((await measure(shapes[shape](dx, dy), CELLS, order)).error);
    const worst = Math.max(...errors);
    const median = errors.sort((a, b) => a - b)[errors.length / 2];
    rows.push({ order, median: figure(median), worst: figure(worst), ratio: (worst / median).toFixed(2) });
    expect.soft(worst / median, `order ${order}`).toBeLessThanOrEqual(order < 6 ? 5 : 10);
  }
  printTable(`${shape}, ${CELLS}² cells: relative max error over ${shifts.length} shifts`, rows);
});
