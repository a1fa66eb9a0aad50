import {
  type CompiledProblem,
  ConvergenceError,
  createGrid,
  createMonitor,
  type Notice,
  type Raster,
  requireMemory,
  warned,
} from "@jumpgrid/core";
import { iimFast } from "@jumpgrid/scheme-iim";
import type { Identification, IdentifyOptions } from "./api.js";
import { Cavity } from "./cavity.js";
import { checkInput } from "./check-input.js";
import { gaussNewtonMove } from "./gauss-newton.js";
import { cellsFor, meanSquare, Measurements } from "./measurements.js";
import { defaultRegularization } from "./regularization.js";
import { solveState } from "./state.js";
import { cellOf } from "./surface.js";
import { TrustRegion } from "./trust-region.js";

/** As a share of the box's shortest side. */
const LAYER = 0.05;
/** In cells: the search ends once no point of the surface is to move further. */
const SETTLED = 0.1;
/** The level, the speeds and their responses, beside what the scheme takes. */
const BYTES_A_NODE = 200;

const CONFINED: Notice = {
  code: "confined-cavity",
  wording: "the cavity presses against the measured layer, which it may not enter; its true shape may reach further",
};

/**
 * Finds a cavity, on which u is constant, from values of u near the box: Deng, Ito and Li (2003), section 6. It minimises
 * ½∫(u − data)² over the layer plus ε times the cavity's area. The problem's `domain` is the box less a first guess.
 * @param data values at the nodes of a grid on the problem's box; NaN where there is no measurement
 */
export async function identifyShape(
  source: CompiledProblem,
  data: Raster,
  options: IdentifyOptions = {},
): Promise<Identification> {
  checkInput(source, options);
  const { problem } = source;
  const side = Math.min(...problem.box.map(([low, high]) => high - low));
  const { layer = LAYER * side, maxSteps = 50 } = options;
  const cells = cellsFor(data, options.cells);
  const grid = createGrid(problem.box, cells);
  const bytes = iimFast().memory(cells) + BYTES_A_NODE * grid.size;
  requireMemory(bytes, options.memoryLimit, { cells, key: "cells", advice: "choose fewer" });
  const monitor = createMonitor(options);
  const measurements = new Measurements(grid, data, layer);
  const cavity = new Cavity(grid, problem.domain!, layer);
  const trust = new TrustRegion(cellOf(grid));

  for (let steps = 0, leastMisfit = Infinity; ; steps++) {
    const state = await solveState(problem, grid, cavity.level, measurements);
    const { surface, solution, remarks, cavityValue } = state;
    const misfit = Math.sqrt(meanSquare(state.residual));
    const level = { shape: grid.nodes, values: cavity.level };
    const estimate = { steps, misfit, ...surface.measures(), level, solution };
    await options.onStep?.(estimate);

    leastMisfit = Math.min(leastMisfit, misfit);
    const signal = meanSquare(measurements.values.map((value) => value - cavityValue));
    const regularization = options.regularization ?? defaultRegularization(grid, side, signal, leastMisfit ** 2);
    const limit = Math.min(trust.radius, cavity.thickness / 2);
    const move = await gaussNewtonMove(state, measurements, regularization, limit, (share) =>
      monitor(`step ${steps + 1}`, share),
    );
    const before = cavity.level;
    cavity.move(move.nodal, Math.min(1, limit / move.largest));
    const moved = trust.update(before, cavity.level, cavity.isConfined);
    if (moved < SETTLED * cellOf(grid)) {
      const notices = [...(cavity.isConfined ? [CONFINED] : []), ...remarks.notices];
      const { diagnostics } = remarks;
      return {
        ...estimate,
        cells,
        measurements: measurements.values.length,
        regularization,
        diagnostics,
        ...warned(notices),
      };
    }
    if (cavity.thickness < cellOf(grid) / 2) {
      const reason = "the cavity has shrunk to less than a cell: there is none, or it needs a finer grid";
      throw new ConvergenceError(reason, steps, misfit);
    }
    if (steps === maxSteps) {
      const reason = `the shape did not settle in ${steps} ${steps === 1 ? "step" : "steps"}; allow more, or raise the regularization`;
      throw new ConvergenceError(reason, steps, misfit);
    }
  }
}
