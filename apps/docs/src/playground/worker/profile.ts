import { InputError, type Sample, type Solution } from "jumpgrid";
import type { Point } from "../api.js";

const SAMPLES = 300;

/** The real part of u on a line along x: one curve for each stretch within a region, so that jumps stay open. */
export function profile(solution: Solution, through: readonly number[]): Point[][] {
  const [low, high] = solution.problem.box[0];
  const curves: Point[][] = [];
  let region: number | undefined;
  for (let i = 0; i <= SAMPLES; i++) {
    const position = low + ((high - low) * i) / SAMPLES;
    const sample = sampleAt(solution, through.with(0, position));
    if (sample && sample.region !== region) curves.push([]);
    if (sample) curves[curves.length - 1].push([position, sample.value]);
    region = sample?.region;
  }
  return curves;
}

/** Nothing beyond the domain, or on a point source. */
function sampleAt(solution: Solution, point: readonly number[]): Sample | undefined {
  try {
    const sample = solution.at(point);
    return Number.isFinite(sample.value) ? sample : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
