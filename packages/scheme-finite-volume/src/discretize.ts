import { type Operator, type Problem, type SparseMatrix, type StageOptions } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { Workspace } from "@jumpgrid/kernels";
import { sparseOperator } from "@jumpgrid/linalg";
import { reconstruct } from "@jumpgrid/relations";
import {
  cutPaths,
  linearTolerance,
  measureResolution,
  networkPreconditioner,
  networkWorkspaceBytes,
  nodalOperator,
  type Path,
  Unknowns,
} from "@jumpgrid/space";
import { Balances } from "./balances.js";
import { balanceMatrix } from "./matrix.js";
import { accuracyNotices } from "./notices.js";
import { completeRightSide, dirichletSubtraction } from "./right-side.js";
import { isNetwork, isSelfAdjoint } from "./structure.js";
import { NEAREST } from "./surface-terms.js";

export const ORDER = 2;
/** The room left for the right side and for any solver. */
const SPARE_VECTORS = 72;

export async function assemble(problem: Problem, layout: Layout, options: StageOptions): Promise<Operator> {
  const { monitor, threads } = options;
  const { grid } = layout;
  const cells = grid.cells.slice(0, grid.dimension);
  const unknowns = new Unknowns(problem, layout);
  const size = problem.complex ? 2 * unknowns.size : unknowns.size;
  const workspace = new Workspace(networkWorkspaceBytes(cells, problem) + SPARE_VECTORS * (8 * size + 64), threads);

  await monitor?.("assembly", 0);
  const paths = cutPaths(unknowns);
  const balances = new Balances(unknowns, paths);
  const resolution = measureResolution(unknowns);
  await monitor?.("assembly", 0.5);
  const { inverse, network, levels, readsDirichletNodes } = networkPreconditioner(unknowns, workspace, NEAREST, false);
  const definite = balances.passive && resolution.phases.every(({ value }) => value === 0);
  const exact = definite && isNetwork(problem) && balances.bridges === 0 ? network : undefined;
  let entries: SparseMatrix | undefined;
  const matrix = (): SparseMatrix => (entries ??= balanceMatrix(balances));
  const operator = exact ?? sparseOperator(matrix());
  await monitor?.("assembly", 1);

  return nodalOperator(
    {
      unknowns,
      order: paths.length > 0 ? 1 : ORDER,
      system: {
        operator,
        matrix,
        preconditioner: inverse,
        symmetric: definite && isSelfAdjoint(balances),
        space: workspace,
      },
      completeRightSide: (sources, data) => completeRightSide(balances, sources, data),
      subtractDirichlet: exact && readsDirichletNodes ? undefined : dirichletSubtraction(balances),
      extend: (data, real, imaginary) => reconstruct(data, layout, real, ORDER, imaginary),
      tolerance: linearTolerance(grid, ORDER, { share: 1e-4 }),
      diagnostics: { ...countCutEdges(unknowns, paths), bridges: balances.bridges, multigridLevels: levels },
      notices: accuracyNotices(grid, resolution),
    },
    options,
  );
}

function countCutEdges({ dirichletSides }: Unknowns, paths: readonly Path[]): Record<string, number> {
  const edges = paths.filter(({ step, target }) => step > 0 || target < 0 || dirichletSides.has(target));
  return { cutEdges: edges.length, edgesCutMoreThanOnce: edges.filter(({ segments }) => segments[1]?.end).length };
}
