import { type LinearOperator, type Operator, type Problem, type Solution, type StageOptions } from "@jumpgrid/core";
import { Workspace } from "@jumpgrid/kernels";
import { reconstruct } from "@jumpgrid/relations";
import {
  bandPreconditioner,
  findNullSpace,
  joinRows,
  linearTolerance,
  networkPreconditioner,
  nodalOperator,
  type StencilRows,
  type Unknowns,
} from "@jumpgrid/space";
import { blockedBand, type CountedBandSolver, factoredBand, sweptBand } from "./band-solver.js";
import type { DataTable } from "./data-table.js";
import { workspaceBytes } from "./memory.js";
import type { RowWriter } from "./row-writer.js";
import { sortRows, SubstitutedRows } from "./substituted-rows.js";
import { MIB_TOLERANCE } from "./tolerance.js";

/** A plain stencil with fictitious values substituted. Rows are in the units of the differential equation. */
export interface Substitution {
  readonly unknowns: Unknowns;
  readonly order: number;
  readonly table: DataTable;
  /** `REGULAR`, `STORED` or `IRREGULAR` for each node. */
  readonly kinds: Uint8Array;
  /** Sets y = A·x on runs of regular nodes, given as (first, end) pairs, and leaves the rest of y alone. */
  readonly regularRows: (workspace: Workspace, runs: readonly number[]) => LinearOperator["apply"];
  /** Writes the left side of any unknown's equation. */
  readonly writeRow: (node: number, row: RowWriter) => void;
  /** Writes each unknown's source at its position. Default: the source at the node. */
  readonly writeSources?: (problem: Problem, out: Float64Array) => void;
  /** In 3D, a label shared by irregular nodes that must be relaxed together. Default: each alone. */
  readonly blockOf?: (node: number) => number;
  /** A preconditioner in place of multigrid, for the rows as written, halved for each face of the box that they are on. */
  readonly inverse?: (isSingular: boolean) => Promise<LinearOperator>;
  /** Called once the rows are written. */
  readonly report: () => Pick<Operator, "diagnostics" | "notices">;
  /** Default: `reconstruct`. */
  readonly solution?: (problem: Problem, values: Float64Array) => Solution;
}

/** Jacobi's weight; it damps the short waves on which the scheme and the finite-volume operator disagree. */
const DAMPING = 0.5;
/** Fits between the nodes lose more to rounding than they gain beyond this order. */
const HIGHEST_RECONSTRUCTION = 8;

export async function substitutedOperator(scheme: Substitution, options: StageOptions): Promise<Operator> {
  const { monitor } = options;
  const { unknowns, order } = scheme;
  const { layout } = unknowns;
  const { regular, stored } = sortRows(unknowns, scheme.kinds);
  const workspace = new Workspace(workspaceBytes(unknowns, order, stored.length));
  const nullSpace = findNullSpace(unknowns);
  const network = scheme.inverse ? undefined : networkPreconditioner(unknowns, workspace);
  const rows = new SubstitutedRows(unknowns, scheme.table, workspace);
  await rows.assemble(stored, scheme, network?.diagonal, monitor);
  const stencil: StencilRows = {
    runs: regular,
    apply: regular.length > 0 ? scheme.regularRows(workspace, regular) : () => undefined,
    rowAt(node) {
      rows.writer.begin(node);
      scheme.writeRow(node, rows.writer);
      return rows.writer;
    },
  };
  const { operator, matrix } = joinRows(unknowns, stencil, [rows.ordinary, rows.band]);
  const { solveBand, fallbacks } = bandSolver(scheme, rows);
  const preconditioner = network
    ? bandPreconditioner(workspace, operator, { network, solveBand, damping: DAMPING })
    : await scheme.inverse?.(nullSpace !== undefined);
  await monitor?.("assembly", 1);

  const fitOrder = Math.min(order, HIGHEST_RECONSTRUCTION);
  const { diagnostics, notices } = scheme.report();
  return nodalOperator(
    {
      unknowns,
      order: fitOrder,
      system: { operator, matrix, preconditioner, symmetric: false, space: workspace },
      nullSpace,
      sampleSources: scheme.writeSources,
      completeRightSide: (sources, data) => rows.completeRightSide(sources, data),
      extend: scheme.solution ?? ((data, values) => reconstruct(data, layout, values, fitOrder)),
      tolerance: linearTolerance(layout.grid, order, MIB_TOLERANCE),
      diagnostics: { ...diagnostics, unfactoredBands: 0, singularBlocks: 0, ...fallbacks },
      notices,
    },
    options,
  );
}

function bandSolver({ unknowns, blockOf }: Substitution, { band }: SubstitutedRows): CountedBandSolver {
  if (unknowns.problem.dimension < 3) return factoredBand(band);
  return blockOf && !unknowns.compact ? blockedBand(band, blockOf) : sweptBand(band);
}
