import type { Discretization, Grid, Monitor, Problem } from "@jumpgrid/core";
import { layOut } from "@jumpgrid/geometry";
import { FictitiousRows } from "../augmented/fictitious-rows.js";
import { Jumps } from "../augmented/jumps.js";
import { cutLines } from "../augmented/lines.js";
import { fillWindows } from "../augmented/windows.js";
import { scaledReaction } from "../padded/constant-material.js";
import { discretizePadded } from "../padded/discretize.js";
import { Faces } from "../padded/faces.js";
import { type Margins, paddedSolver } from "../padded/transform-solver.js";

/** Feng and Zhao 2020: the faces of the box are cuts in a padded lattice, and MIB ghosts give their jumps. */
export async function discretizeBox(
  order: number,
  problem: Problem,
  grid: Grid,
  monitor?: Monitor,
): Promise<Discretization> {
  const layout = await layOut(problem, grid);
  const margins = problem.box.map((): Margins => [order / 2 + 1, order / 2 + 1]);
  const solver = paddedSolver(grid, order, scaledReaction(problem), margins);
  const rows = new FictitiousRows(solver.lattice);
  const faces = new Faces(problem, layout, order, rows);
  const lines = cutLines(layout, 1, true).map((line) => faces.withDirichletJumps(line));
  const plan = { grid, lattice: solver.lattice, isPadded: true, order, beyond: 1, lines };
  const jumps = new Jumps(await fillWindows(plan, faces.continuation, monitor), rows.build());
  const scheme = { layout, solver, jumps, isReusable: true, diagnostics: {}, warnings: [] };
  return faces.annotate(await discretizePadded(problem, scheme, monitor));
}
