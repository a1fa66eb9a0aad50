import { type Grid, InputError, type Load, type Monitor, type Operator, type Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { reconstruct } from "@jumpgrid/relations";
import { Unknowns } from "@jumpgrid/space";
import { lineStarts } from "../augmented/lines.js";
import { sampleSource } from "../augmented/sample.js";
import { scaledReaction } from "../padded/constant-material.js";
import { type TransformSolver, unpaddedSolver } from "../padded/transform-solver.js";

/**
 * The bare transform solver of Section 3.1, for Dirichlet faces. A ghost is the odd reflection about the face's value,
 * 2·u₀ − uⱼ. There are no jumps, so the system is empty.
 */
export async function assembleUnpadded(
  order: number,
  problem: Problem,
  layout: Layout,
  monitor?: Monitor,
): Promise<Operator> {
  const { grid } = layout;
  if (problem.box.some((_, axis) => grid.cells[axis] < order / 2)) {
    throw new InputError(`amib-box of order ${order} needs at least ${order / 2} cells along each axis`, {
      key: "cells",
    });
  }
  const unknowns = new Unknowns(problem, layout);
  const solver = unpaddedSolver(grid, order, scaledReaction(problem));
  const load = async (data: Problem): Promise<Load> => {
    const values = new Float64Array(grid.size);
    unknowns.dirichletValues(data, values);
    await sampleSource(data, layout, solver, 1, monitor);
    subtractFaceValues(solver, grid, order, values);
    solver.solve(0).forEach((value, node) => (values[node] += value));
    return { solution: () => reconstruct(data, layout, values.slice(), order) };
  };
  const notice = {
    code: "lowered-order",
    wording: "without padding the order is 2, unless the solution is odd about every face",
  };
  return {
    system: { operator: { size: 0, apply: () => undefined }, rightSide: new Float64Array(0) },
    unknowns: unknowns.count,
    tolerance: Number.EPSILON,
    diagnostics: { jumps: 0 },
    notices: order > 2 ? [notice] : [],
    load,
  };
}

/** Moves the faces' values, and the 2·u₀ of each ghost, to the solver's source. */
function subtractFaceValues(solver: TransformSolver, grid: Grid, order: number, values: Float64Array): void {
  for (let axis = 0; axis < grid.dimension; axis++) {
    const { weights } = solver.stencil(axis, 0, 0)!;
    const stride = grid.strides[axis];
    for (const start of lineStarts(grid, axis)) {
      const end = start + grid.cells[axis] * stride;
      for (let row = 1; row <= order / 2; row++) {
        let share = weights[order / 2 - row];
        for (let j = 0; j < order / 2 - row; j++) share += 2 * weights[j];
        solver.source[start + row * stride] -= share * values[start];
        solver.source[end - row * stride] -= share * values[end];
      }
    }
  }
}
