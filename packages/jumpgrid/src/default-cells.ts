import type { Box } from "@jumpgrid/core";

/** Cells in all, for 1, 2 and 3 axes. */
const BUDGETS = [256, 128 ** 2, 32 ** 3];
/** Enough nodes across a thin box for the widest stencil. */
const FEWEST_CELLS = 12;

/** Shares a fixed number of cells among the axes, so that they are as nearly square as the box allows. */
export function defaultCells(box: Box): number[] {
  const lengths = box.map(([low, high]) => high - low);
  const shortestFirst = [...lengths.keys()].sort((a, b) => lengths[a] - lengths[b]);
  const cells = new Array<number>(box.length);
  let budget = BUDGETS[box.length - 1];
  for (const [rank, axis] of shortestFirst.entries()) {
    // With n cells here, square cells give the axes that remain n·(their length / this length) each.
    const remaining = shortestFirst.slice(rank);
    const stretch = remaining.reduce((product, other) => product * (lengths[other] / lengths[axis]), 1);
    cells[axis] = Math.max(FEWEST_CELLS, Math.round((budget / stretch) ** (1 / remaining.length)));
    budget /= cells[axis];
  }
  return cells;
}
