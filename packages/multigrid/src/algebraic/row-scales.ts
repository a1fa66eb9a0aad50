import { createDifferenceForm, type DifferenceForm } from "./difference-form.js";

/** Two rows disagree in scale if their diagonals differ by this factor, though each gives the other a like share. */
const DISAGREEMENT = 100;
const LIKE_SHARE = 4;
/** A few such rows arise where a flow crosses an interface. */
const TOLERATED_ROWS = 0.01;

/**
 * Restriction sums neighbouring rows, which is sound only if they share a scale, as those of a conservation law do at
 * any contrast. If they do not, this returns the rows with unit diagonals, and the factor of each row.
 */
export function equilibrate(form: DifferenceForm): { form: DifferenceForm; factors?: Float64Array } {
  const { size, rowStarts, columns, diagonal } = form;
  let disagreeing = 0;
  for (let i = 0; i < size; i++) if (outweighsNeighbour(form, i)) disagreeing++;
  if (disagreeing <= TOLERATED_ROWS * size) return { form };
  const factors = diagonal.map((entry) => (entry === 0 ? 1 : 1 / entry));
  const values = form.values.slice();
  for (let i = 0; i < size; i++) for (let e = rowStarts[i]; e < rowStarts[i + 1]; e++) values[e] *= factors[i];
  const rowSums = form.rowSums.map((sum, i) => sum * factors[i]);
  return { form: createDifferenceForm({ size, rowStarts, columns, values }, rowSums), factors };
}

function outweighsNeighbour({ rowStarts, columns, values, diagonal }: DifferenceForm, i: number): boolean {
  for (let e = rowStarts[i]; e < rowStarts[i + 1]; e++) {
    const j = columns[e];
    if (diagonal[i] <= DISAGREEMENT * diagonal[j]) continue;
    for (let f = rowStarts[j]; f < rowStarts[j + 1]; f++) {
      if (columns[f] !== i) continue;
      const ratio = values[e] / diagonal[i] / (values[f] / diagonal[j]);
      if (ratio > 1 / LIKE_SHARE && ratio < LIKE_SHARE) return true;
    }
  }
  return false;
}
