import type { Monitor, Operator, Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { FictitiousRows } from "../augmented/fictitious-rows.js";
import { Jumps } from "../augmented/jumps.js";
import { cutLines } from "../augmented/lines.js";
import { fillWindows } from "../augmented/windows.js";
import { scaledReaction } from "../padded/constant-material.js";
import { paddedOperator } from "../padded/discretize.js";
import { Faces } from "../padded/faces.js";
import { type Margins, paddedSolver } from "../padded/transform-solver.js";

/** Feng and Zhao 2020: the faces of the box are cuts in a padded lattice, and MIB ghosts give their jumps. */
export async function assembleBox(
  order: number,
  problem: Problem,
  layout: Layout,
  monitor?: Monitor,
): Promise<Operator> {
  const { grid } = layout;
  const margins = problem.box.map((): Margins => [order / 2 + 1, order / 2 + 1]);
  const solver = paddedSolver(grid, order, scaledReaction(problem), margins);
  const rows = new FictitiousRows(solver.lattice);
  const faces = new Faces(problem, layout, order, rows);
  const lines = cutLines(layout, 1, true).map((line) => faces.withDirichletJumps(line));
  const plan = { grid, lattice: solver.lattice, isPadded: true, order, beyond: 1, lines };
  const jumps = new Jumps(await fillWindows(plan, faces.continuation, monitor), rows.build());
  return paddedOperator(problem, { layout, solver, faces, jumps }, monitor);
}
