import type { Discretization, Grid, Monitor, Problem } from "@jumpgrid/core";
import { layOut } from "@jumpgrid/geometry";
import { conditionAt, Unknowns } from "@jumpgrid/space";
import { Assembly } from "./assemble.js";
import type { Designer } from "./design.js";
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

export async function discretize(
  { name, order, designer, fallbacks }: Recipe,
  problem: Problem,
  grid: Grid,
  monitor?: Monitor,
): Promise<Discretization> {
  const layout = await layOut(problem, grid, monitor);
  const unknowns = new Unknowns(problem, layout);
  const known = new Map<number, number>();
  for (const [node, side] of unknowns.dirichletSides) known.set(node, conditionAt(problem, layout, node, side).value);

  const tally = new Tally(name, grid, fallbacks);
  const design = designer(problem, layout, tally);
  const assembly = new Assembly(unknowns, known, design, tally);
  await assembly.fill(monitor);
  const { matrix, rightSide } = assembly;
  const { nodes, special } = matrix;
  const preconditioner = await bandAndCycle(matrix, monitor);
  return {
    system: { operator: matrix, rightSide, preconditioner, matrix: () => matrix.entries() },
    unknowns: nodes.count,
    tolerance: Math.max(1e-13, Math.min(1e-9, 0.1 * Math.max(...grid.cells) ** -order)),
    diagnostics: { irregularNodes: special.size, ...tally.diagnostics() },
    warnings: [...(layout.warnings ?? []), ...tally.warnings()],
    solution: (x) => compactSolution({ problem, layout, order, design, nodes, known }, x.slice()),
  };
}
