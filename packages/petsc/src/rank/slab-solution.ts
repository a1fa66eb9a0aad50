import { type Problem, regionAt, type Solution } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { fitReach, reconstruct } from "@jumpgrid/relations";
import { conditionAt, fluxAt, Unknowns } from "@jumpgrid/space";
import type { Setup } from "../job.js";
import { layerSize, slabOf } from "../slab/layers.js";
import { haloOf, Window } from "../slab/window.js";
import type { Rank } from "./rank.js";

/** Turns a rank's part of a vector into a solution on its slab and a halo, whose values come from the other ranks. */
export class SlabSolutions {
  private constructor(
    private readonly rank: Rank,
    private readonly order: number,
    readonly window: Window,
    readonly layout: Layout,
  ) {}

  static async create({ grid, scheme }: Setup, rank: Rank, problem: Problem): Promise<SlabSolutions> {
    const [from, to] = slabOf(grid, rank).cells;
    const window = new Window(grid, problem.periodic, [[from, to + 1]], haloOf(fitReach(grid, scheme.order)));
    return new SlabSolutions(rank, scheme.order, window, await window.layOut(window.restrict(problem)));
  }

  solution(whole: Problem, own: Float64Array): Solution {
    const { window, layout } = this;
    const problem = window.restrict(whole);
    const unknowns = new Unknowns(problem, layout);
    const last = problem.dimension - 1;
    // The last layer along a periodic axis is a copy of the first.
    const period = whole.periodic?.[last] ? window.whole.cells[last] * layerSize(window.whole) : Infinity;
    const wanted = new Int32Array(layout.grid.size).map(
      (_, node) => window.wholeNode(unknowns.original(node)) % period,
    );
    const values = this.rank.share(own, wanted);
    for (let node = 0; node < values.length; node++) {
      const original = unknowns.original(node);
      const side = unknowns.dirichletSides.get(original);
      if (layout.regions[node] === problem.regions.length) values[node] = NaN;
      else if (side !== undefined && !window.cuts.includes(side))
        values[node] = conditionAt(problem, layout, original, side).value;
    }
    return this.#closeGap(reconstruct(problem, layout, values, this.order));
  }

  /** A solution finds a point's cell by its distance from the low face, to which the layers that a window skips do not count. */
  #closeGap(solution: Solution): Solution {
    const { layers, inner, whole } = this.window;
    const last = whole.dimension - 1;
    const skipped = inner[last][0] - layers[last][0] - layers[last].indexOf(inner[last][0]);
    if (skipped === 0) return solution;
    const at: Solution["at"] = (point, side) => {
      const [x, y = 0, z = 0] = point;
      const moved = point.with(last, point[last] - skipped * whole.spacing[last]);
      const { region, value, gradient } = solution.at(moved, side ?? regionAt(solution.problem, x, y, z));
      return {
        region,
        value,
        gradient,
        flux: fluxAt(solution.problem.regions[region].material, [gradient], x, y, z)[0],
      };
    };
    return { ...solution, at };
  }
}
