import { type Problem, regionAt } from "@jumpgrid/core";

const LINES = 48;
const SAMPLES = 16;
/** Shares of the box: how finely a crossing is located, how far its line is moved, and how far it may then shift. */
const [RESOLUTION, MOVE, SHIFT] = [1e-10, 1e-5, 1e-9];
/** Their multiples spread lines and samples so that no lattice or plane is favoured. */
const INCREMENTS = [Math.SQRT2, Math.sqrt(3), Math.sqrt(7)];

/**
 * Whether some lines along the axes meet a surface obliquely, which shows as a crossing that shifts when its line moves.
 * It needs no grid, and may miss a small body; the layout has the last word.
 */
export function looksCurved(problem: Problem): boolean {
  const { box, dimension, regions } = problem;
  if (regions.length === 1) return false;
  const regionOf = (shares: readonly number[]): number => {
    const [x, y = 0, z = 0] = box.map(([low, high], axis) => low + (high - low) * shares[axis]);
    return regionAt(problem, x, y, z);
  };
  for (let line = 1; line <= LINES; line++) {
    const axis = line % dimension;
    const shares = INCREMENTS.map((increment) => (line * increment) % 1);
    const moved = shares.map((share, other) => share + MOVE * INCREMENTS[other]);
    const at = (t: number, through = shares): number => regionOf(through.with(axis, t));
    for (let sample = 0; sample < SAMPLES - 1; sample++) {
      let [from, to] = [sample, sample + 1].map((k) => (k + shares[axis]) / SAMPLES);
      const region = at(from);
      if (region === at(to)) continue;
      while (to - from > RESOLUTION) {
        if (at((from + to) / 2) === region) from = (from + to) / 2;
        else to = (from + to) / 2;
      }
      if (at(from - SHIFT, moved) === at(to + SHIFT, moved)) return true;
    }
  }
  return false;
}
