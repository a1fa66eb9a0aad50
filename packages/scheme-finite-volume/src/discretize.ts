import type { Discretization, Grid, LinearSystem, Monitor, Problem, Solution, SparseMatrix } from "@jumpgrid/core";
import { layOut } from "@jumpgrid/geometry";
import { Workspace } from "@jumpgrid/kernels";
import { sparseOperator } from "@jumpgrid/linalg";
import { reconstruct } from "@jumpgrid/relations";
import {
  cutPaths,
  findFloating,
  floatingSolution,
  needsPadding,
  type Path,
  pinFloating,
  secondOrderInverse,
  secondOrderMemory,
  Unknowns,
} from "@jumpgrid/space";
import { Balances } from "./balances.js";
import { balanceMatrix } from "./matrix.js";
import { rightSideOf, unitSource } from "./right-side.js";
import { isNetwork, isSelfAdjoint } from "./structure.js";
import { NEAREST } from "./surface-terms.js";
import { survey } from "./survey.js";

export const ORDER = 2;
/** The room left for the right side and for any solver. */
const SPARE_VECTORS = 72;

export async function discretize(
  problem: Problem,
  grid: Grid,
  monitor?: Monitor,
  threads?: number,
): Promise<Discretization> {
  const cells = grid.cells.slice(0, grid.dimension);
  const layout = await layOut(problem, grid, monitor);
  const unknowns = new Unknowns(problem, layout);
  const size = problem.complex ? 2 * unknowns.size : unknowns.size;
  const workspace = new Workspace(secondOrderMemory(cells, problem) + SPARE_VECTORS * (8 * size + 64), threads);

  await monitor?.("assembly", 0);
  const paths = cutPaths(unknowns);
  const balances = new Balances(unknowns, paths);
  const { negativeReaction, warnings } = survey(unknowns);
  await monitor?.("assembly", 0.5);
  const { inverse, network, levels } = secondOrderInverse(unknowns, workspace, NEAREST, false);
  const definite = balances.passive && !negativeReaction;
  const exact = definite && isNetwork(problem) && balances.bridges === 0 ? network : undefined;
  const fillRightSide = rightSideOf(
    balances,
    needsPadding(unknowns) ? undefined : exact && { operator: exact, workspace },
  );
  let entries: SparseMatrix | undefined;
  const matrix = (): SparseMatrix => (entries ??= balanceMatrix(balances));
  const rightSide = workspace.vector(size);
  const stated: LinearSystem = {
    operator: exact ?? sparseOperator(matrix()),
    rightSide,
    preconditioner: inverse,
    symmetric: definite && isSelfAdjoint(balances),
    space: workspace,
    matrix,
  };
  const floating = findFloating(unknowns);
  const unit = floating && unitSource(unknowns);
  await monitor?.("assembly", 1);

  const shared = {
    system: floating && unit ? pinFloating(stated, floating, unit) : stated,
    unknowns: unknowns.count,
    // The relative discretisation error is about 1/cells² at best.
    tolerance: Math.min(Math.max(1e-4 / Math.max(...cells) ** 2, 1e-12), 1e-8),
    diagnostics: { ...countCutEdges(unknowns, paths), bridges: balances.bridges, multigridLevels: levels },
    warnings: [...(layout.warnings ?? []), ...warnings],
  };
  const order = paths.length > 0 ? 1 : ORDER;
  const realPositions = Array.from(unknowns.dirichletSides.keys(), (node) => unknowns.positionOf(node));
  const boxPositions = problem.complex ? realPositions.flatMap((at) => [at, unknowns.size + at]) : realPositions;
  const withData = (data: Problem): Promise<Discretization> => {
    const known = workspace.vector(size);
    unknowns.dirichletValues(data, known);
    fillRightSide(data, known, rightSide);
    const boxValues = boxPositions.map((position) => known[position]);
    workspace.release(known);
    const solutionOf = (x: Float64Array): Solution => {
      const values = workspace.vector(size);
      values.set(x);
      boxPositions.forEach((position, k) => (values[position] = boxValues[k]));
      const imaginary = problem.complex ? unknowns.toGrid(values.subarray(unknowns.size)) : undefined;
      const real = unknowns.toGrid(values);
      workspace.release(values);
      return reconstruct(data, layout, real, ORDER, imaginary);
    };
    const pinned = floating && unit && { rightSide: rightSide.slice(), unitSource: unit, order };
    const solution = (x: Float64Array): Solution =>
      floating && pinned ? floatingSolution(floating, x, pinned, solutionOf) : solutionOf(x);
    return Promise.resolve({ ...shared, solution, withData });
  };
  return withData(problem);
}

function countCutEdges({ dirichletSides }: Unknowns, paths: readonly Path[]): Record<string, number> {
  const edges = paths.filter(({ step, target }) => step > 0 || target < 0 || dirichletSides.has(target));
  return { cutEdges: edges.length, edgesCutMoreThanOnce: edges.filter(({ segments }) => segments[1]?.end).length };
}
