import { type Monitor, noticesOf, type Operator, type Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { conditionAt, linearTolerance, Unknowns } from "@jumpgrid/space";
import { Assembly } from "./assemble.js";
import type { Design, Designer } from "./design.js";
import { bandAndCycle } from "./preconditioner.js";
import { compactSolution } from "./solution.js";
import { type Fallback, Tally } from "./tally.js";

export interface Recipe {
  readonly name: string;
  readonly order: number;
  readonly designer: Designer;
  /** The fallbacks that the diagnostics count. */
  readonly fallbacks: readonly Fallback[];
}

/**
 * A compact row and its right side come from one derivation. So new data derive the rows again, and keep only the
 * preconditioner.
 */
export async function compactOperator(
  recipe: Recipe,
  problem: Problem,
  layout: Layout,
  monitor?: Monitor,
): Promise<Operator> {
  const { name, order, designer, fallbacks } = recipe;
  const unknowns = new Unknowns(problem, layout);
  const derive = async (data: Problem): Promise<Derivation> => {
    const known = new Map<number, number>();
    for (const [node, side] of unknowns.dirichletSides) known.set(node, conditionAt(data, layout, node, side).value);
    const tally = new Tally(name, layout.grid, fallbacks);
    const design = designer(data, layout, tally);
    const assembly = new Assembly(data, unknowns, known, design, tally);
    await assembly.fill(monitor);
    return { known, tally, design, assembly };
  };

  const first = await derive(problem);
  const { matrix, rightSide } = first.assembly;
  const { nodes, special } = matrix;
  const preconditioner = await bandAndCycle(matrix, monitor);
  let holdsFirst = true;
  return {
    system: { operator: matrix, rightSide, preconditioner, matrix: () => matrix.entries() },
    unknowns: nodes.count,
    tolerance: linearTolerance(layout.grid, order, { share: 0.1, tightest: 1e-13, loosest: 1e-9 }),
    diagnostics: { irregularNodes: special.size, ...first.tally.diagnostics() },
    notices: [...noticesOf(layout), ...first.tally.notices()],
    async load(data) {
      if (data !== problem) holdsFirst = false;
      const { known, design, assembly } = holdsFirst ? first : await derive(data);
      rightSide.set(assembly.rightSide);
      return { solution: (x) => compactSolution({ problem: data, layout, order, design, nodes, known }, x.slice()) };
    },
  };
}

interface Derivation {
  /** The values at the box's nodes. */
  readonly known: ReadonlyMap<number, number>;
  readonly tally: Tally;
  readonly design: Design;
  readonly assembly: Assembly;
}
