import type { Problem, Solution } from "@jumpgrid/core";
import { complex } from "@jumpgrid/core/complex";
import type { Layout } from "@jumpgrid/geometry";
import { dataSizes, findNullSpace, type NullSpace, Unknowns, zeroMeanSolution } from "@jumpgrid/space";
import type { Lattice } from "../augmented/api.js";
import type { Border } from "../augmented/schur.js";

/**
 * The parts of a domain whose solution is fixed only up to a constant. Each borders the Schur complement with a uniform
 * source, which takes up any imbalance of the data, and with the equation that its nodal values have zero mean.
 */
export class FloatingParts {
  readonly borders: readonly Border[];
  /** For each part, its grid nodes. */
  readonly #nodes: number[][];
  /** The source that a unit amount stands for. */
  readonly #unit: number;

  /** @param jumpCount gives a border as much say in a norm as all the jumps together */
  static find(problem: Problem, layout: Layout, lattice: Lattice, jumpCount: number): FloatingParts | undefined {
    const mayFloat =
      problem.regions[0].material.reaction.constant === 0 && problem.boundaryTypes.some((type) => type !== "dirichlet");
    const floating = mayFloat && findNullSpace(new Unknowns(problem, layout), "nodes");
    return floating ? new FloatingParts(floating, lattice, Math.sqrt(jumpCount)) : undefined;
  }

  private constructor(
    private readonly floating: NullSpace,
    lattice: Lattice,
    weight: number,
  ) {
    const { unknowns, labels, parts } = floating;
    this.#nodes = parts.map(() => []);
    for (const { from, to, node } of unknowns.runs) {
      for (let i = 0; i < to - from; i++) this.#nodes[labels[node + i]]?.push(node + i);
    }
    const length = Math.max(...unknowns.problem.box.map(([low, high]) => high - low));
    const unit = (this.#unit = (Math.PI / length) ** 2 / weight);
    this.borders = this.#nodes.map((nodes) => {
      const positions = Int32Array.from(nodes, (node) => lattice.positionOf(node));
      return {
        addSource: (amount, source) => positions.forEach((position) => (source[position] += unit * amount)),
        measure: (values) => (weight * positions.reduce((sum, position) => sum + values[position], 0)) / nodes.length,
      };
    });
  }

  /**
   * The solution with zero mean on each part.
   * @param values at the grid's nodes
   * @param amounts the borders' unknowns
   * @param data the right side at the grid's nodes, boundary data included, against which an imbalance is judged
   */
  solution(
    { values, amounts, data }: { values: Float64Array; amounts: Float64Array; data: Float64Array },
    order: number,
    solutionOf: (values: Float64Array) => Solution,
  ): Solution {
    const diffusion = this.floating.unknowns.problem.regions[0].material.diffusion.constant!;
    const sources = Array.from(amounts, (amount) => complex(-diffusion * this.#unit * amount));
    const sizes = dataSizes(this.floating, data, new Float64Array(values.length).fill(1 / diffusion));
    return zeroMeanSolution(this.floating, { values, sources, dataSizes: sizes, order }, solutionOf);
  }
}
