import { InputError, quoted } from "@jumpgrid/core";
import { sspRk4 } from "../time/ssp-rk4.js";
import { checkStable, estimateLargestStep, usualSteps } from "../time/stability.js";
import { TimeSamples } from "../time/time-samples.js";
import { lineDifference, lineGrid, type LineSettings } from "./line-operator.js";
import { stabilitySpectrum } from "./spectra.js";

/** u_t + velocity·u_x = 0. Central differences need u at the outflow too, so both ends have values. */
export interface Advection {
  readonly interval: readonly [number, number];
  readonly velocity: number;
  readonly time: { readonly start?: number; readonly end: number };
  initial(x: number): number;
  left(time: number): number;
  right(time: number): number;
}

export interface AdvectOptions extends Partial<LineSettings> {
  readonly cells: number;
  /** Default: a count safely within the stability limit. */
  readonly steps?: number;
}

/** Spurious modes cling to the ends, so a short line shows them. */
const PROBE_CELLS = 64;
/** No order is stable beyond this L (Table VIII). */
const LONGEST_STABLE = 7;

/**
 * Advects by central differences and ssp-rk4 (Zhao and Wei 2009, (45)-(49)). At each end the equation turns the value g
 * into the slope −g′/velocity, which fixes the ghosts. The order is 8 by default, and L the largest that is stable.
 *
 * @returns the nodes, and u there at the final time
 * @throws InputError if L or the step is unstable
 */
export function advect(problem: Advection, options: AdvectOptions): { x: Float64Array; values: Float64Array } {
  const { interval, velocity, time } = problem;
  const { start = 0, end } = time;
  const { cells, order = 8 } = options;
  if (!Number.isFinite(velocity) || velocity === 0) {
    throw new InputError(`the velocity must be a number other than 0, not ${quoted(velocity)}`);
  }
  if (!(Number.isFinite(end - start) && end > start)) throw new InputError(`time must end after its start, ${start}`);
  const grid = lineGrid(interval, { cells, order, L: options.L ?? 1 });
  const slope = lineDifference(
    grid,
    1,
    [
      [0, -1],
      [0, 1],
    ],
    { cells, order, L: stableL(cells, order, options.L) },
  );
  const [values, slopes] = [new Float64Array(2), new Float64Array(2)];
  const rate = (u: Float64Array, out: Float64Array): void => {
    slope.add(u, slopes, out.fill(0));
    for (let i = 1; i < cells; i++) out[i] *= -velocity;
    out[0] = out[cells] = 0;
  };

  const largestStep = estimateLargestStep({ size: grid.size, apply: rate });
  const { steps = usualSteps(end - start, largestStep) } = options;
  if (!Number.isSafeInteger(steps)) throw new InputError(`steps must be a whole number, not ${quoted(steps)}`);
  checkStable(end - start, steps, largestStep);
  const samples = new TimeSamples({ start, end }, steps, 2, (t, out) => out.set([problem.left(t), problem.right(t)]));
  const impose = (stage: number, u: Float64Array): void => {
    samples.read(stage, 0, 0, values);
    samples.read(stage, 1, 0, slopes);
    for (let side = 0; side < 2; side++) {
      u[side * cells] = values[side];
      slopes[side] /= -velocity;
    }
  };
  const advance = sspRk4(grid.size, (end - start) / steps, (stage, u, out) => {
    impose(stage, u);
    rate(u, out);
  });
  const [x] = grid.coordinates;
  const u = x.map((place) => problem.initial(place));
  for (let step = 1; step <= steps; step++) {
    advance(u);
    samples.moveTo(step);
  }
  impose(0, u);
  if (!u.every(Number.isFinite)) throw new InputError("the initial and boundary values must be finite numbers");
  return { x, values: u };
}

function stableL(cells: number, order: number, stated?: number): number {
  const isStable = (L: number): boolean =>
    stabilitySpectrum("advection", { cells: Math.min(cells, Math.max(PROBE_CELLS, order, L)), order, L }).largestStep >
    0;
  if (stated !== undefined && isStable(stated)) return stated;
  let L = Math.min(order - 1, LONGEST_STABLE, cells);
  while (L > 1 && !isStable(L)) L--;
  if (stated === undefined) return L;
  throw new InputError(`advection at order ${order} has a growing spurious mode with L = ${stated}; take L = ${L}`);
}
