import type {
  Discretization,
  LinearOperator,
  LinearSystem,
  Monitor,
  Problem,
  Solution,
  SparseMatrix,
} from "@jumpgrid/core";
import { Workspace } from "@jumpgrid/kernels";
import { assembleSparse } from "@jumpgrid/linalg";
import { reconstruct } from "@jumpgrid/relations";
import {
  findFloating,
  floatingSolution,
  pinFloating,
  sampleUnknowns,
  type SecondOrderInverse,
  secondOrderInverse,
  type Unknowns,
} from "@jumpgrid/space";
import { type BandSolver, blockedBand, factoredBand, sweptBand } from "./band-solver.js";
import type { DataTable } from "./data-table.js";
import { workspaceBytes } from "./memory.js";
import { forEachEntry, type RowWriter } from "./row-writer.js";
import { sortRows, SubstitutedRows } from "./substituted-rows.js";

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
  readonly report: () => Pick<Discretization, "diagnostics" | "warnings">;
  /** Default: `reconstruct`. */
  readonly solution?: (problem: Problem, values: Float64Array) => Solution;
}

/** Jacobi's weight; it damps the short waves on which the scheme and the finite-volume operator disagree. */
const DAMPING = 0.5;
/** Fits between the nodes lose more to rounding than they gain beyond this order. */
const HIGHEST_RECONSTRUCTION = 8;

export async function substitutedSystem(scheme: Substitution, monitor?: Monitor): Promise<Discretization> {
  const { unknowns, order } = scheme;
  const { problem, layout, size } = unknowns;
  const { regular, stored } = sortRows(unknowns, scheme.kinds);
  const workspace = new Workspace(workspaceBytes(unknowns, order, stored.length));
  const floating = findFloating(unknowns);
  const secondOrder = scheme.inverse ? undefined : secondOrderInverse(unknowns, workspace);
  const rows = new SubstitutedRows(unknowns, scheme.table, workspace);
  await rows.assemble(stored, scheme, secondOrder?.diagonal, monitor);
  const applyRegular = regular.length > 0 ? scheme.regularRows(workspace, regular) : undefined;
  const operator: LinearOperator = {
    size,
    apply(x, y) {
      applyRegular?.(x, y);
      rows.tame.apply(x, y);
      rows.band.apply(x, y);
    },
  };
  const [rightSide, scratch, image] = [0, 1, 2].map(() => workspace.vector(size));
  const system: LinearSystem = {
    operator,
    rightSide,
    preconditioner: secondOrder
      ? precondition(workspace, operator, bandSolver(scheme, rows), secondOrder, [scratch, image])
      : await scheme.inverse?.(floating !== undefined),
    symmetric: false,
    space: workspace,
    matrix: () => assembleMatrix(scheme, rows, regular),
  };

  const unitSource = workspace.vector(floating ? size : 0);
  if (floating) {
    for (const { from, to, position } of unknowns.runs) unitSource.fill(1, position, position + to - from);
    rows.completeRightSide(unitSource);
  }
  const fitOrder = Math.min(order, HIGHEST_RECONSTRUCTION);
  const { diagnostics, warnings } = scheme.report();
  const shared = {
    system: floating ? pinFloating(system, floating, unitSource) : system,
    unknowns: unknowns.count,
    tolerance: Math.min(Math.max(1e-3 * Math.max(...layout.grid.cells) ** -order, 1e-13), 1e-9),
    diagnostics,
    warnings: [...(layout.warnings ?? []), ...warnings],
  };

  const withData = async (data: Problem): Promise<Discretization> => {
    const sources = data.regions.map(({ material }) => material.source);
    if (scheme.writeSources) scheme.writeSources(data, rightSide);
    else sampleUnknowns(unknowns, sources, rightSide);
    rows.completeRightSide(rightSide, data);
    unknowns.dirichletValues(data, scratch.fill(0));
    operator.apply(scratch, image);
    workspace.combine(-1, image, 1, rightSide);
    scratch.fill(0);
    await monitor?.("assemble", 1);

    const solutionOf = (x: Float64Array): Solution => {
      scratch.set(x);
      unknowns.dirichletValues(data, scratch);
      const values = unknowns.toGrid(scratch);
      scratch.fill(0);
      return scheme.solution?.(data, values) ?? reconstruct(data, layout, values, fitOrder);
    };
    const pinned = { rightSide, unitSource, order: fitOrder };
    return {
      ...shared,
      withData,
      solution: (x) => (floating ? floatingSolution(floating, x, pinned, solutionOf) : solutionOf(x)),
    };
  };
  return withData(problem);
}

function bandSolver({ unknowns, blockOf }: Substitution, { band }: SubstitutedRows): BandSolver {
  if (unknowns.problem.dimension < 3) return factoredBand(band);
  return blockOf && !unknowns.compact ? blockedBand(band, blockOf) : sweptBand(band);
}

/** A Jacobi step, the band, a multigrid cycle of the finite-volume operator on the true residual, and the band again. */
function precondition(
  workspace: Workspace,
  operator: LinearOperator,
  solveBand: BandSolver,
  { diagonal: jacobi, inverse }: SecondOrderInverse,
  [correction, residual]: readonly Float64Array[],
): LinearOperator {
  // The diagonal is needed no more, and gives up its room.
  for (let at = 0; at < jacobi.length; at++) if (jacobi[at] > 0) jacobi[at] = DAMPING / jacobi[at];
  return {
    size: operator.size,
    apply(b, x) {
      workspace.multiply(jacobi, b, x);
      solveBand(b, x, residual);
      operator.apply(x, residual);
      workspace.combine(1, b, -1, residual);
      inverse.apply(residual, correction);
      workspace.combine(1, correction, 1, x);
      solveBand(b, x, residual);
    },
  };
}

/** The operator's entries, with identity rows at positions that are not unknowns. */
function assembleMatrix(scheme: Substitution, rows: SubstitutedRows, regular: readonly number[]): SparseMatrix {
  const stored = new Map([...rows.tame, ...rows.band].map((row) => [row.node, row]));
  const hasRow = new Uint8Array(scheme.unknowns.size);
  for (const position of stored.keys()) hasRow[position] = 1;
  for (let run = 0; run < regular.length; run += 2) hasRow.fill(1, regular[run], regular[run + 1]);
  return assembleSparse(hasRow.length, (position, add) => {
    if (!hasRow[position]) return add(position, 1);
    if (!stored.has(position)) {
      rows.writer.begin(position);
      scheme.writeRow(position, rows.writer);
    }
    forEachEntry(stored.get(position) ?? rows.writer, (column, value) => hasRow[column] && add(column, value));
  });
}
