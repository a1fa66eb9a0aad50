import type { CellMeans } from "@jumpgrid/composites";
import {
  checkCell,
  conductingPart,
  correctorProblem,
  PixelNetwork,
  pixelSlab,
  pixelNotices,
  shapeMeans,
  summarize,
} from "@jumpgrid/composites/internal";
import { featuresOf, InputError, warned } from "@jumpgrid/core";
import type { PetscCellReport } from "../api.js";
import type { Setup } from "../job.js";
import { cropLayout, cropSolution } from "../slab/crop.js";
import { type Layers, slabOf } from "../slab/layers.js";
import type { Remarks } from "../slab/remarks.js";
import { type RowBlock, RowWriter } from "../slab/rows.js";
import type { Rank } from "./rank.js";
import { SlabSolutions } from "./slab-solution.js";
import { solveRows } from "./solve-rows.js";

interface Share extends Remarks {
  readonly means: CellMeans;
}

/** One rank's share of `effective`. */
export async function effectiveTask(
  setup: Setup,
  rank: Rank,
): Promise<Omit<PetscCellReport, "method" | "order" | "cells" | "peakBytes">> {
  const { problem } = setup.source;
  const started = performance.now();
  const ignored = checkCell(problem);
  const share = setup.scheme.abilities.isNetwork ? pixelShare : shapeShare;
  const { means, diagnostics, notices } = await share(setup, rank);
  return {
    ...summarize(problem, rank.gather(means)),
    iterations: rank.iterations,
    diagnostics,
    ...warned([...ignored, ...notices]),
    seconds: { total: (performance.now() - started) / 1000 },
  };
}

async function shapeShare(setup: Setup, rank: Rank): Promise<Share> {
  const { source, grid, scheme } = setup;
  if (featuresOf(source.problem).includes("resistance")) {
    throw new InputError("with petsc, a cell with contact resistances needs pixels", { key: "method" });
  }
  const conducting = conductingPart(source.problem);
  const problems = conducting.box.map((_, axis) => correctorProblem(conducting, axis));
  const { vectors, diagnostics, notices } = await solveRows(setup, rank, problems, true);
  const slab = await SlabSolutions.create(setup, rank, problems[0]);
  const [from, to] = slabOf(grid, rank).cells;
  const closed: Layers = [from, to + 1];
  const correctors = problems.map((problem, axis) =>
    cropSolution(slab.window, slab.solution(problem, vectors[axis]), closed),
  );
  const means = await shapeMeans(
    source.problem,
    cropLayout(slab.window, slab.layout, closed),
    correctors,
    scheme.order,
  );
  return { means, diagnostics, notices };
}

function pixelShare({ job, source: { problem }, grid }: Setup, rank: Rank): Share {
  const layers = slabOf(grid, rank).cells;
  const network = new PixelNetwork(pixelSlab(problem, grid, layers));
  const { first, end } = network.slab;
  const total = first * grid.cells[grid.dimension - 1];
  // The slab rowStarts one layer, of `first` cells, before its own.
  const wholeCells = new Int32Array(network.size).map((_, cell) => (cell + (layers[0] - 1) * first + total) % total);
  rank.addRows("operator", [rowsOf(network, wholeCells)]);

  // The tensor's error is the square of the residual's norm, whose first value can exceed the tensor by the contrast.
  const { diffusion, resistivity } = network.means([]);
  const contrast = Math.max(rank.sum(diffusion) * rank.sum(resistivity), 1);
  const tolerance = Math.max(Math.sqrt((job.tolerance ?? 1e-10) / contrast) / 100, 1e-14);
  rank.prepare({ tolerance, maxIterations: job.maxIterations, network: true });
  const drive = new Float64Array(network.size);
  const correctors = problem.box.map((_, axis) => {
    network.drive(axis, drive);
    return rank.share(rank.solve(drive.subarray(first, end)), wholeCells);
  });
  rank.release();
  return { means: network.means(correctors), diagnostics: {}, notices: pixelNotices(problem, grid) };
}

function rowsOf(
  { slab: { first, end }, rowStarts, columns: neighbours, values: conductances }: PixelNetwork,
  wholeCells: Int32Array,
): RowBlock {
  const writer = new RowWriter(wholeCells[first], end - first, rowStarts[end] - rowStarts[first]);
  for (let cell = first; cell < end; cell++) {
    for (let e = rowStarts[cell]; e < rowStarts[cell + 1]; e++) {
      if (conductances[e] === 0) continue;
      writer.add(wholeCells[cell], conductances[e]);
      writer.add(wholeCells[neighbours[e]], -conductances[e]);
    }
    writer.endRow();
  }
  return writer.finish();
}
