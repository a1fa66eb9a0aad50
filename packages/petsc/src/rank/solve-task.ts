import { InputError, type Problem, type Solution } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { toVtiPiece } from "@jumpgrid/io/internal";
import { subtractPointSources } from "@jumpgrid/point-sources";
import { integrateSolution } from "@jumpgrid/space/internal";
import type { PetscReport } from "../api.js";
import type { Setup } from "../job.js";
import { cropLayout, cropSolution } from "../slab/crop.js";
import { type Layers, slabOf } from "../slab/layers.js";
import { innerRemarks, mergeRemarks } from "../slab/remarks.js";
import type { Rank } from "./rank.js";
import { reduceErrors } from "./reduce-errors.js";
import { SlabSolutions } from "./slab-solution.js";
import { type Solved, solveRows } from "./solve-rows.js";
import { fillFile, writeNpy } from "./write-files.js";

/** One rank's share of `solve`. */
export async function solveTask(
  setup: Setup,
  rank: Rank,
): Promise<Omit<PetscReport, "method" | "order" | "cells" | "peakBytes">> {
  const { job, source, grid, scheme } = setup;
  const started = performance.now();
  const floats = isFloating(source.problem);
  const smooth = subtractPointSources(source.problem, scheme.order);
  const solved = await solveRows(setup, rank, [smooth.problem], floats);

  const { cells, nodes } = slabOf(grid, rank);
  const closed: Layers = [cells[0], cells[1] + 1];
  const slab = await SlabSolutions.create(setup, rank, smooth.problem);
  const { window } = slab;
  const vector = solved.vectors[0];
  const solutionOf = (): Solution => smooth.restore(slab.solution(smooth.problem, vector));
  let solution = solutionOf();
  const warnings = [...smooth.warnings, ...(solution.warnings ?? [])];
  if (floats) {
    const { mean, volume } = meanOf(
      cropSolution(window, solution, closed),
      cropLayout(window, slab.layout, closed),
      setup,
      rank,
    );
    warnings.push(judgeBalance(solved, volume, setup));
    for (let i = 0; i < vector.length; i++) vector[i] -= mean;
    solution = solutionOf();
  }
  const remarks = mergeRemarks(rank.gather(innerRemarks(window, { diagnostics: {}, warnings })));
  const [total, assembly] = [performance.now(), solved.assembled].map((time) => (time - started) / 1000);

  const own = cropSolution(window, solution, nodes);
  writeNpy(job.npy ?? [], rank, grid, own.values);
  for (const files of job.pieces ?? []) {
    fillFile(files[rank.index], toVtiPiece(cropSolution(window, solution, closed), grid, cells[0]));
  }
  return {
    unknowns: solved.unknowns,
    iterations: rank.iterations,
    seconds: { total, setup: assembly, solve: total - assembly },
    diagnostics: solved.diagnostics,
    warnings: [...solved.warnings, ...remarks.warnings],
    errors: source.exact && reduceErrors(rank, own, source.exact, floats),
    probes: readProbes(solution, cells, setup, rank),
  };
}

/** Whether the problem fixes u only up to a constant. No rank can tell how many parts a curved domain has. */
function isFloating({ boundaryTypes, regions, domain }: Problem): boolean {
  const isHeld =
    boundaryTypes.some((type) => type !== "neumann") ||
    regions.some(({ material }) => material.reaction.constant !== 0);
  if (isHeld || !domain) return !isHeld;
  throw new InputError("on a curved domain, petsc needs a Dirichlet or Robin condition, or a reaction", {
    key: "solver",
  });
}

function meanOf(own: Solution, layout: Layout, { scheme }: Setup, rank: Rank): { mean: number; volume: number } {
  const { integrals, volumes } = integrateSolution(own, layout, scheme.order);
  const [integral, volume] = [integrals, volumes].map((parts) => rank.sum(parts.reduce((sum, part) => sum + part)));
  return { mean: integral / volume, volume };
}

/** Refuses an imbalance that the discretisation error does not explain, and otherwise returns the warning. */
function judgeBalance({ imbalances: [{ source, share }] }: Solved, volume: number, { grid, scheme }: Setup): string {
  const imbalance = `an imbalance of ${Number((source * volume).toPrecision(3))} (${Number((100 * share).toPrecision(2))}% of the data)`;
  const order = scheme.name === "finite-volume" ? 1 : scheme.order;
  const allowed = Math.min(Math.max((16 / Math.min(...grid.cells.slice(0, grid.dimension))) ** order, 1e-3), 0.1);
  if (share > allowed) {
    throw new InputError(
      `the data are incompatible, with ${imbalance}: the source and the inflow, less the flux jumps, must sum to 0`,
    );
  }
  return `the solution is fixed only up to a constant, so the one with zero mean is returned; ${imbalance} was removed from the source`;
}

function readProbes(solution: Solution, [from, to]: Layers, { job, grid }: Setup, rank: Rank): PetscReport["probes"] {
  const last = grid.dimension - 1;
  return (job.probes ?? []).map(({ at, region }) => {
    const place = Math.floor((at[last] - grid.coordinates[last][0]) / grid.spacing[last]) || 0;
    const layer = Math.min(Math.max(place, 0), grid.cells[last] - 1);
    const sample = layer >= from && layer < to ? solution.at(at, region) : undefined;
    return rank.gather(sample ? [{ at, value: sample.value, gradient: sample.gradient }] : []).flat()[0];
  });
}
