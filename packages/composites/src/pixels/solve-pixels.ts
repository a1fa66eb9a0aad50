import { ConvergenceError, type Grid, type Notice, pixelsOf, type Problem, warned } from "@jumpgrid/core";
import { aggregationMultigrid, FlexibleCg } from "@jumpgrid/multigrid";
import type { GridMethod } from "@jumpgrid/solve";
import type { CellOptions, Homogenized } from "../api.js";
import { summarize } from "../cell.js";
import { PixelNetwork } from "./pixel-network.js";
import { pixelSlab } from "./pixel-slab.js";

/** The energy is stationary, so its relative error is about the square of the potential's. */
const TOLERANCE = 1e-10;
/** The energy falls to 0 along a blocked axis. This share of its first value is as good as that. */
const BLOCKED = 1e-22;
/** The energy is summed afresh once it has fallen by this factor, before subtraction has cost it its digits. */
const RESUM = 1e-6;

/** What the choice of a grid needs to know. The bytes are for the links, the correctors, the solver and the coarse networks. */
export const PIXELS: GridMethod = {
  name: "pixels",
  order: 2,
  memory: (cells) => cells.reduce((product, count) => product * count, 32 * cells.length + 120),
};

export function pixelNotices(problem: Problem, { cells }: Grid): Notice[] {
  const pixels = pixelsOf(problem) ?? [];
  if (pixels.every((count, axis) => cells[axis] % count === 0)) return [];
  const wording = "the cells do not divide the image's {pixels} pixels, so each takes the phase at its centre";
  return [{ code: "resampled-image", wording, figures: { pixels: pixels.join("x") } }];
}

export async function solvePixels(
  problem: Problem,
  grid: Grid,
  options: Omit<CellOptions, "cells">,
): Promise<Homogenized> {
  const { tolerance = TOLERANCE, maxIterations = 200, monitor } = options;
  await monitor?.("assembly", 0);
  const network = new PixelNetwork(pixelSlab(problem, grid));
  await monitor?.("assembly", 0.3);
  const { operator, cycle } = aggregationMultigrid(network);
  const descent = new FlexibleCg(operator, cycle);
  const residual = new Float64Array(network.size);
  const correctors = problem.box.map(() => new Float64Array(network.size));
  let iterations = 0;
  for (const [axis, chi] of correctors.entries()) {
    network.drive(axis, residual);
    descent.start(chi);
    let summed = network.energy(axis, chi, axis, chi);
    const floor = BLOCKED * summed;
    for (let steps = 0, energy = summed, change = 1; energy > floor && !(change <= tolerance); steps++, iterations++) {
      await monitor?.("solve", (axis + Math.max(Math.log(change) / Math.log(tolerance), 0)) / correctors.length);
      if (steps === maxIterations) throw shortfall(axis, steps, change, tolerance);
      const fall = descent.step(residual, chi);
      if (!Number.isFinite(fall)) throw shortfall(axis, steps, fall, tolerance);
      energy -= fall;
      if (energy < RESUM * summed) energy = summed = network.energy(axis, chi, axis, chi);
      change = fall / energy;
    }
  }
  const figures = summarize(problem, [network.means(correctors)]);
  return { ...figures, iterations, diagnostics: {}, ...warned(pixelNotices(problem, grid)) };
}

function shortfall(axis: number, steps: number, change: number, tolerance: number): ConvergenceError {
  const figures = `relative change ${change.toExponential(1)}, tolerance ${tolerance.toExponential(1)}`;
  const message = `the tensor did not converge along ${"xyz"[axis]} within ${steps} iterations (${figures})`;
  return new ConvergenceError(message, steps, change);
}
