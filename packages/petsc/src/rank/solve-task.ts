import { InputError, noticesOf, type Problem, type Solution, warned } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { toVtiPiece } from "@jumpgrid/io/internal";
import { subtractPointSources } from "@jumpgrid/point-sources";
import { type Imbalance, judgeBalances } from "@jumpgrid/space";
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
  const notices = [...smooth.notices, ...noticesOf(solution)];
  if (floats) {
    const { mean, volume } = meanOf(
      cropSolution(window, solution, closed),
      cropLayout(window, slab.layout, closed),
      setup,
      rank,
    );
    notices.push(...judgeBalances([imbalanceOf(solved, volume, setup)]));
    for (let i = 0; i < vector.length; i++) vector[i] -= mean;
    solution = solutionOf();
  }
  const remarks = mergeRemarks(rank.gather(innerRemarks(window, { diagnostics: {}, notices })));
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
    ...warned([...solved.notices, ...remarks.notices]),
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

function imbalanceOf({ imbalances: [{ source, share }] }: Solved, volume: number, { grid, scheme }: Setup): Imbalance {
  const width = Math.min(...grid.cells.slice(0, grid.dimension));
  return { integral: [source * volume], share, width, order: scheme.abilities.interfaceOrder };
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
