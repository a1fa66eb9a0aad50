import { constantField, type Problem, withMaterials } from "@jumpgrid/core";
import type { Setup } from "../job.js";
import { layerSize, slabOf } from "../slab/layers.js";
import type { Remarks } from "../slab/remarks.js";
import { assemble } from "./assemble.js";
import type { Rank } from "./rank.js";

export interface Solved extends Remarks {
  /** For each problem, this rank's nodal values; 0 where a node is no unknown. */
  readonly vectors: Float64Array[];
  /** If the operator floats: for each problem, the uniform source that was removed, and its share of the data. */
  readonly imbalances: { readonly source: number; readonly share: number }[];
  readonly unknowns: number;
  /** When the assembly ended, by `performance.now`. */
  readonly assembled: number;
}

/** Solves problems that share an operator. One that floats is solved as A·u + λ·unitSource = b, with u = 0 at one node. */
export async function solveRows(
  setup: Setup,
  rank: Rank,
  problems: readonly Problem[],
  floats: boolean,
): Promise<Solved> {
  const { job, grid, scheme } = setup;
  const all = floats ? [...problems, unitSourceOf(problems[0])] : problems;
  const { rightSides, ...assembly } = await assemble(setup, rank, all, floats);
  const assembled = performance.now();
  const unit = floats ? rightSides[problems.length] : undefined;
  const ground = unit && groundOf(setup, rank, unit);
  const fitted = Math.min(Math.max(0.01 * Math.max(...grid.cells) ** -scheme.order, 1e-12), 1e-8);
  rank.prepare({ tolerance: job.tolerance ?? fitted, maxIterations: job.maxIterations, ground });
  const vectors = rightSides.map((rightSide) => rank.solve(rightSide));
  rank.release();
  if (!unit || ground === undefined) return { ...assembly, assembled, vectors, imbalances: [] };

  // The tie to the ground carries no current once u is 0 there.
  const response = vectors.pop()!;
  const atGround = (vector: Float64Array): number => rank.share(vector, Int32Array.of(ground))[0];
  const size = (vector: Float64Array): number => rank.sum(vector.reduce((sum, entry) => sum + Math.abs(entry), 0));
  const imbalances = vectors.map((vector, index) => {
    const source = atGround(vector) / atGround(response);
    for (let i = 0; i < vector.length; i++) vector[i] -= source * response[i];
    return { source, share: (Math.abs(source) * size(unit)) / size(rightSides[index]) || 0 };
  });
  return { ...assembly, assembled, vectors, imbalances };
}

function unitSourceOf(problem: Problem): Problem {
  const zero = (): number => 0;
  return {
    ...withMaterials(problem, () => ({ source: constantField(1) })),
    jump: (inside, outside) => ({ ...problem.jump(inside, outside), value: zero, flux: zero }),
    boundary: (...where) => ({ ...problem.boundary(...where), value: 0 }),
  };
}

/** An unknown with an ordinary row, which is one where the unit source is just 1, or else any unknown. */
function groundOf({ grid }: Setup, rank: Rank, unit: Float64Array): number {
  const first = slabOf(grid, rank).nodes[0] * layerSize(grid);
  const own = [unit.indexOf(1), unit.findIndex((entry) => entry !== 0)].map((row) => (row < 0 ? -1 : first + row));
  const found = rank.gather(own);
  return [0, 1].flatMap((choice) => found.map((rows) => rows[choice])).find((row) => row >= 0)!;
}
