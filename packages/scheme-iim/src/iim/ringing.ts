import { coordinatesOf, type Grid, type Notice } from "@jumpgrid/core";

/** Smooth data ring too, by about the spatial error max|u|/cells². A swing is reported above this multiple of that. */
const LEAST_SWING = 10;

/** Crank-Nicolson steps hardly damp the shortest waves, which then change sign at every step. */
export function ringingNotices(
  grid: Grid,
  values: Float64Array,
  [last, second, third]: readonly Float64Array[],
): Notice[] {
  let [widest, where] = [0, 0];
  for (let node = 0; node < values.length; node++) {
    const sign = Math.sign(second[node]);
    const swing = Math.min(-sign * last[node], sign * second[node], -sign * third[node]) / 2;
    if (swing > widest) [widest, where] = [swing, node];
  }
  if (widest <= (LEAST_SWING * largestOf(values)) / Math.max(...grid.cells) ** 2) return [];
  const wording =
    "the solution swings by {swing:2} from step to step at {at}: cn-ab2 does not damp initial values that are rough " +
    "or miss the boundary and jump conditions; take more steps, or the stepper bdf2";
  return [{ code: "ringing", wording, at: coordinatesOf(grid, where), figures: { swing: widest } }];
}

export function largestOf(values: Float64Array): number {
  let largest = 0;
  for (let node = 0; node < values.length; node++) {
    const size = Math.abs(values[node]);
    if (size > largest) largest = size;
  }
  return largest;
}
