import { constantField, type Notice, noticesOf, type Problem, type Solution } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { subtractPointSources } from "@jumpgrid/point-sources";
import { initialSolution } from "./initial-solution.js";
import type { Solved } from "./linear-solves.js";
import { combine, type State } from "./state.js";

/**
 * In cells, by dimension: the distance at which |x|, log r and 1/r take the value that the trapezoidal rule needs at
 * their singular node.
 */
const REGULAR_DISTANCE = [0, 1 / 6, 0.2697, 0.3524];

const LOST_ORDER: Notice = {
  code: "point-source-history",
  wording:
    "the error in space is of second order at best, unless the initial data hold the singularity of each point " +
    "source and its strength is constant",
};

/** Solves an implicit step of a problem, given the history. */
export type ImplicitSolve = (problem: Problem, history: State) => Promise<Solved>;

/**
 * Steps with point sources. With S the singular part of the stationary operator's response, u − S is smooth at every
 * time after the first, and its history is that of u less the present S.
 */
export class SingularSources {
  #kept?: { readonly sources: string; readonly singular: State };

  constructor(
    private readonly layout: Layout,
    private readonly order: number,
    private readonly operatorVaries: boolean,
  ) {}

  async solve(problem: Problem, history: State, solve: ImplicitSolve): Promise<Solved> {
    if (!problem.pointSources?.length) return solve(problem, history);
    const smooth = subtractPointSources(problem, this.order);
    const sources = JSON.stringify(problem.pointSources);
    if (this.operatorVaries || this.#kept?.sources !== sources) {
      const zeros = problem.regions.map(() => constantField(0));
      this.#kept = { sources, singular: finiteState(smooth.restore(initialSolution(problem, this.layout, zeros))) };
    }
    const { singular } = this.#kept;
    const solved = await solve(smooth.problem, combine([1, -1], [history, singular]));
    const solution = smooth.restore(solved.solution);
    const notices = [...smooth.notices, ...solved.notices, ...noticesOf(solution)];
    if (this.order > 2) notices.push(LOST_ORDER);
    return { ...combine([1, 1], [solved, singular]), x: solved.x, solution, notices };
  }
}

/** Nodal values, in which a node at or next to a point source takes the mean of the values a little way off it. */
export function finiteState(solution: Solution): State {
  return { values: finiteValues(solution), imaginary: solution.imaginary && finiteValues(solution.imaginary) };
}

function finiteValues(solution: Solution): Float64Array {
  const { problem, grid, regions } = solution;
  if (!problem.pointSources?.length) return solution.values;
  const values = solution.values.slice();
  const reach = REGULAR_DISTANCE[grid.dimension];
  for (const { at } of problem.pointSources) {
    const position = at.map((along, axis) => (along - grid.coordinates[axis][0]) / grid.spacing[axis]);
    const node = position.reduce((sum, along, axis) => sum + Math.round(along) * grid.strides[axis], 0);
    const gap = Math.hypot(...position.map((along) => along - Math.round(along)));
    if (gap >= reach || regions[node] === problem.regions.length) continue;
    const around = at.flatMap((along, axis) =>
      [-reach, reach].map(
        (cells) => solution.at(at.with(axis, along + cells * grid.spacing[axis]), regions[node]).value,
      ),
    );
    values[node] = around.reduce((sum, value) => sum + value) / around.length;
  }
  return values;
}
