import type { Dimension, Scheme } from "@jumpgrid/core";
import { trialProblem } from "../problems.js";
import { seededRandom } from "../random.js";
import { CELLS, ROUNDING, runTrial } from "../trial.js";
import { demandAtMost, figure } from "../verdict.js";

const SHIFTS = 50;

/** How far the error may rise above its usual size through the interface's place on the grid. */
const allowedSpread = ({ order }: Scheme): number => (order < 6 ? 5 : 10);

/** Moves the shape by up to a cell along each axis, and compares the worst error with the median. */
export async function checkShifts(scheme: Scheme, dimension: Dimension): Promise<void> {
  const cells = CELLS[dimension];
  const random = seededRandom(27_182_818);
  const results: { center: number[]; error: number }[] = [];
  while (results.length < SHIFTS) {
    const center = Array.from({ length: dimension }, () => (2 / cells) * random());
    const { error } = await runTrial(scheme, trialProblem(dimension, scheme.abilities, { center }), cells);
    results.push({ center, error });
  }
  const median = Float64Array.from(results, ({ error }) => error).sort()[SHIFTS / 2];
  const spread = allowedSpread(scheme);
  for (const { center, error } of results.sort((a, b) => b.error - a.error)) {
    const reason = `${spread} times the median of ${SHIFTS} shifts, ${figure(median)}`;
    demandAtMost(`the error with the centre at (${center.join(", ")})`, error, spread * median + ROUNDING, reason);
  }
}

/** A ball through nodes, or within rounding of them, is no worse than the same ball in general position. */
export async function checkNodesOnInterface(scheme: Scheme, dimension: Dimension): Promise<void> {
  // The radius is 10 cells, or 5 in 3D, so the surface meets nodes off the axes too: 3² + 4² = 5².
  const [cells, size] = dimension === 3 ? [16, 0.625] : [40, 0.5];
  const errorOf = async (radius: number, center?: number[]): Promise<number> => {
    const level = scheme.abilities.surfaces === "planes" ? `P - ${radius}` : `P^2 + Q^2 + R^2 - ${radius}^2`;
    return (await runTrial(scheme, trialProblem(dimension, scheme.abilities, { level, center }), cells)).error;
  };
  const usual = await errorOf(size);
  const spread = allowedSpread(scheme);
  for (const radius of [size, size + 1e-14, size - 1e-14]) {
    const reason = `${spread} times the error in general position, ${figure(usual)}`;
    demandAtMost(`the error at radius ${radius}`, await errorOf(radius, [0, 0, 0]), spread * usual + ROUNDING, reason);
  }
}
