import type { Discretization, Grid, Monitor, Problem } from "@jumpgrid/core";
import { type Layout, layOut } from "@jumpgrid/geometry";
import { BoxClosure, conditionAt } from "@jumpgrid/relations";
import type { Continuation, Cut, Line } from "../augmented/api.js";
import { FictitiousRows } from "../augmented/fictitious-rows.js";
import { Jumps } from "../augmented/jumps.js";
import { cutLines } from "../augmented/lines.js";
import { fillWindows } from "../augmented/windows.js";
import { scaledReaction } from "../padded/constant-material.js";
import { discretizePadded } from "../padded/discretize.js";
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
  const lines = cutLines(layout, 1, true).map((line) => withDirichletJumps(problem, layout, line));
  const closure = new BoxClosure(problem, layout, order / 2);
  const rows = new FictitiousRows(solver.lattice);
  const plan = { grid, lattice: solver.lattice, order, beyond: 1, lines };
  const jumps = new Jumps(await fillWindows(plan, ghosts(closure, rows), monitor), rows.build());
  const scheme = { layout, solver, jumps, isReusable: true, diagnostics: {}, warnings: [] };
  const discretization = await discretizePadded(problem, scheme, monitor);

  const { isolatedValues } = closure;
  const warning = `a Dirichlet condition holds at a lone point of a face in ${isolatedValues} places, where the order is lost`;
  return {
    ...discretization,
    diagnostics: { ...discretization.diagnostics, isolatedValues },
    warnings: isolatedValues > 0 ? [warning] : [],
  };
}

/** The ghosts of a Dirichlet face come from the equation, so its value enters as the jump of u itself. */
function withDirichletJumps(problem: Problem, layout: Layout, { axis, node, cuts }: Line): Line {
  const { cells, strides } = layout.grid;
  const completed = cuts.map((cut, end): Cut => {
    const [face, side] = [node + end * cells[axis] * strides[axis], 2 * axis + end];
    if (conditionAt(problem, layout, face, side).type !== "dirichlet") return cut;
    const { index, fraction, regions } = cut;
    return {
      index,
      fraction,
      regions,
      valueJump: (data) => (1 - 2 * end) * conditionAt(data, layout, face, side).value,
    };
  });
  return { axis, node, cuts: completed };
}

/** A window asks for all the ghosts of one cut before those of another. */
function ghosts(closure: BoxClosure, rows: FictitiousRows): Continuation {
  const { cells, strides } = closure.layout.grid;
  let latest: Cut | undefined;
  let numbers: number[] = [];
  return ({ axis, node }, cut, side, index) => {
    const end = 1 - side;
    if (cut !== latest) {
      const face = node + end * cells[axis] * strides[axis];
      const { nodes, real } = closure.rows(face, 2 * axis + end);
      const datum = (data: Problem): number => closure.datum(face, 2 * axis + end, data)[0];
      numbers = real.map((weights) => {
        for (let j = 0; j < nodes; j++) rows.add(face + (1 - 2 * end) * j * strides[axis], weights[j]);
        return rows.close(datum, weights[nodes]);
      });
      latest = cut;
    }
    return numbers[(end === 0 ? -index : index - cells[axis]) - 1];
  };
}
