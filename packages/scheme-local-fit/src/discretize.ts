import type { LinearSolver, Operator, Problem, StageOptions } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { StoredRows, Workspace } from "@jumpgrid/kernels";
import { gmres } from "@jumpgrid/krylov";
import { cellWidths, reconstruct } from "@jumpgrid/relations";
import {
  bandPreconditioner,
  joinRows,
  networkPreconditioner,
  nodalOperator,
  resolutionNotices,
  Unknowns,
} from "@jumpgrid/space";
import { Band } from "./band.js";
import { centralStencils } from "./central-stencils.js";
import { hasMixedDerivatives, sampleCoefficients } from "./coefficients.js";
import { BAND_SWEEPS, JACOBI_DAMPING, SWEEP_GROWTH } from "./constants.js";
import { DifferenceRows } from "./difference-rows.js";
import { LONG_VECTOR, SHORT_RESTART, workspaceBytes } from "./memory.js";
import { sortNodes } from "./node-kinds.js";
import { geometryNotices, smallBodyNotices } from "./notices.js";
import { centralRows } from "./operator.js";

const leanSolver: LinearSolver = (system, options) => gmres(system, { ...options, restart: SHORT_RESTART });

export async function assemble(
  problem: Problem,
  layout: Layout,
  order: number,
  options: StageOptions,
): Promise<Operator> {
  const { monitor, threads, manyLoads } = options;
  const { grid } = layout;
  const unknowns = new Unknowns(problem, layout);
  const kinds = sortNodes(unknowns, order, hasMixedDerivatives(unknowns));
  const workspace = new Workspace(workspaceBytes(unknowns, order, kinds), threads);
  const coefficients = sampleCoefficients(unknowns, workspace);
  const network = networkPreconditioner(unknowns, workspace);

  const differences = new DifferenceRows(unknowns, order, coefficients);
  const differenceRows = new StoredRows(workspace);
  for (const node of kinds.stored) differences.add(node, differenceRows);
  const band = new Band({ unknowns, order, band: kinds.band, threads: workspace.threads, monitor, manyLoads });
  const bandRows = new StoredRows(workspace);
  const { widened, lowered, smallBodies } = await band.addRows(bandRows, network.diagonal);

  const stencils = centralStencils(unknowns, order, coefficients, workspace);
  const central = centralRows(workspace, kinds.central, stencils, unknowns.size);
  const { operator, matrix } = joinRows(unknowns, central, [differenceRows, bandRows]);
  const sweeps = Math.round(BAND_SWEEPS / Math.min(...cellWidths(grid)) ** SWEEP_GROWTH);
  const preconditioner = bandPreconditioner(workspace, operator, {
    network,
    solveBand: (b, x) => bandRows.relax(b, x, sweeps),
    damping: JACOBI_DAMPING,
  });
  const notices = [
    ...smallBodyNotices(grid, smallBodies),
    ...geometryNotices(layout, lowered),
    ...resolutionNotices(unknowns),
  ];
  return nodalOperator(
    {
      unknowns,
      order,
      system: {
        operator,
        matrix,
        preconditioner,
        symmetric: false,
        ...(operator.size >= LONG_VECTOR && { solver: leanSolver }),
        space: workspace,
      },
      async completeRightSide(sources, data) {
        differences.completeRightSide(sources, data);
        if (data) await band.writeRightSide(data, sources);
        else band.writeUnitSource(sources);
      },
      extend: (data, real, imaginary) => reconstruct(data, layout, real, order, imaginary),
      diagnostics: { fittedNodes: kinds.band.length, widenedFits: widened.length, loweredFits: lowered.length },
      notices,
    },
    options,
  );
}
