import type { Discretization, Grid, LinearSolver, LinearSystem, Monitor, Problem, Solution } from "@jumpgrid/core";
import { layOut } from "@jumpgrid/geometry";
import { StoredRows, Workspace } from "@jumpgrid/kernels";
import { gmres } from "@jumpgrid/krylov";
import { reconstruct } from "@jumpgrid/relations";
import {
  findFloating,
  floatingSolution,
  pinFloating,
  sampleUnknowns,
  secondOrderInverse,
  Unknowns,
} from "@jumpgrid/space";
import { Band } from "./band.js";
import { centralStencils } from "./central-stencils.js";
import { hasMixedDerivatives, sampleCoefficients } from "./coefficients.js";
import { DifferenceRows } from "./difference-rows.js";
import { LONG_VECTOR, SHORT_RESTART, workspaceBytes } from "./memory.js";
import { sortNodes } from "./node-kinds.js";
import { assembleMatrix, createOperator } from "./operator.js";
import { createPreconditioner } from "./preconditioner.js";
import { coefficientWarnings, geometryWarnings, speckWarnings } from "./warnings.js";

const leanSolver: LinearSolver = (system, options) => gmres(system, { ...options, restart: SHORT_RESTART });

export async function discretize(
  problem: Problem,
  grid: Grid,
  order: number,
  monitor?: Monitor,
  threads?: number,
): Promise<Discretization> {
  const layout = await layOut(problem, grid, monitor);
  const unknowns = new Unknowns(problem, layout);
  const { size } = unknowns;
  const kinds = sortNodes(unknowns, order, hasMixedDerivatives(unknowns));
  const workspace = new Workspace(workspaceBytes(unknowns, order, kinds), threads);
  const coefficients = sampleCoefficients(unknowns, workspace);
  const secondOrder = secondOrderInverse(unknowns, workspace);

  const differences = new DifferenceRows(unknowns, order, coefficients);
  const differenceRows = new StoredRows(workspace);
  for (const node of kinds.stored) differences.add(node, differenceRows);
  const band = new Band({ unknowns, order, band: kinds.band, threads: workspace.threads, monitor });
  const bandRows = new StoredRows(workspace);
  const { widened, lowered, specks } = await band.addRows(bandRows, secondOrder.diagonal);

  const stencils = centralStencils(unknowns, order, coefficients, workspace);
  const parts = { size, central: kinds.central, stencils, storedRows: [differenceRows, bandRows] };
  const operator = createOperator(workspace, parts);
  const [rightSide, scratch, image] = [0, 1, 2].map(() => workspace.vector(operator.size));
  const regular: LinearSystem = {
    operator,
    rightSide,
    preconditioner: createPreconditioner(workspace, unknowns, operator, bandRows, secondOrder, [scratch, image]),
    symmetric: false,
    ...(operator.size >= LONG_VECTOR && { solver: leanSolver }),
    space: workspace,
    matrix: () => assembleMatrix(parts),
  };

  const floating = findFloating(unknowns);
  const unitSource = workspace.vector(floating ? operator.size : 0);
  if (floating) {
    for (const { from, to, position } of unknowns.runs) unitSource.fill(1, position, position + to - from);
    differences.completeRightSide(unitSource);
    band.writeUnitSource(unitSource);
  }
  const shared = {
    system: floating ? pinFloating(regular, floating, unitSource) : regular,
    unknowns: unknowns.count,
    // No wave that fills the box has a relative error much below cells^−order.
    tolerance: Math.min(Math.max(0.01 * Math.max(...grid.cells) ** -order, 1e-12), 1e-8),
    diagnostics: { fittedNodes: kinds.band.length, widenedFits: widened.length, loweredFits: lowered.length },
    warnings: [
      ...(layout.warnings ?? []),
      ...speckWarnings(grid, specks),
      ...geometryWarnings(unknowns, lowered),
      ...coefficientWarnings(unknowns, coefficients[0]),
    ],
  };

  const withData = async (data: Problem): Promise<Discretization> => {
    const sources = data.regions.map(({ material }) => material.source);
    sampleUnknowns(unknowns, sources, rightSide);
    if (problem.complex)
      sampleUnknowns(
        unknowns,
        sources.map(({ imaginary }) => imaginary),
        rightSide.subarray(size),
      );
    differences.completeRightSide(rightSide, data);
    await band.writeRightSide(data, rightSide);
    unknowns.dirichletValues(data, scratch.fill(0));
    operator.apply(scratch, image);
    workspace.combine(-1, image, 1, rightSide);
    scratch.fill(0);

    const solutionOf = (x: Float64Array): Solution => {
      scratch.set(x);
      unknowns.dirichletValues(data, scratch);
      const imaginary = problem.complex ? unknowns.toGrid(scratch.subarray(size)) : undefined;
      const real = unknowns.toGrid(scratch);
      scratch.fill(0);
      return reconstruct(data, layout, real, order, imaginary);
    };
    return {
      ...shared,
      withData,
      solution: (x) =>
        floating ? floatingSolution(floating, x, { rightSide, unitSource, order }, solutionOf) : solutionOf(x),
    };
  };
  return withData(problem);
}
