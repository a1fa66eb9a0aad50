import { type Grid, placeOf } from "@jumpgrid/core";

/** Smooth data ring too, at the size of the spatial error. This many times 1/cells² is more than that. */
const LOUD = 10;

/** Crank-Nicolson steps hardly damp the shortest waves, which then change sign at every step. */
export function ringingWarnings(
  grid: Grid,
  values: Float64Array,
  [last, second, third]: readonly Float64Array[],
): string[] {
  let [loudest, where] = [0, 0];
  for (let node = 0; node < values.length; node++) {
    const sign = Math.sign(second[node]);
    const swing = Math.min(-sign * last[node], sign * second[node], -sign * third[node]) / 2;
    if (swing > loudest) [loudest, where] = [swing, node];
  }
  if (loudest <= (LOUD * largestOf(values)) / Math.max(...grid.cells) ** 2) return [];
  return [
    `the solution swings by ${loudest.toPrecision(2)} from step to step at ${placeOf(grid, where)}: cn-ab2 does not damp ` +
      "initial values that are rough or miss the boundary and jump conditions; take more steps, or the stepper bdf2",
  ];
}

export function largestOf(values: Float64Array): number {
  let largest = 0;
  for (let node = 0; node < values.length; node++) {
    const size = Math.abs(values[node]);
    if (size > largest) largest = size;
  }
  return largest;
}
