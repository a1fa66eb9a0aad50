import { type Discretization, type Grid, type Monitor, nodeIndices, type Problem } from "@jumpgrid/core";
import { layOut } from "@jumpgrid/geometry";
import { StoredRows, Workspace } from "@jumpgrid/kernels";
import { boundaryValues, conductanceNetwork, reconstruct, unknownCount } from "@jumpgrid/relations";
import { addBandRows } from "./band-rows.js";
import { sampleCoefficients } from "./coefficients.js";
import { centralTerms, shiftedRows } from "./difference-rows.js";
import { workspaceBytes } from "./memory.js";
import { sortNodes } from "./node-kinds.js";
import { createOperator } from "./operator.js";
import { createPreconditioner } from "./preconditioner.js";

export async function discretize(
  problem: Problem,
  grid: Grid,
  order: number,
  monitor?: Monitor,
): Promise<Discretization> {
  const layout = await layOut(problem, grid, monitor);
  const { central, shifted, band } = sortNodes(layout, order);
  const workspace = new Workspace(workspaceBytes(grid, order, band.length));

  const coefficients = sampleCoefficients(problem, layout, workspace);
  const network = conductanceNetwork(problem, layout, workspace);
  const rightSide = coefficients.source;

  const boxRows = new StoredRows(workspace);
  const shiftedRow = shiftedRows(grid, order, coefficients);
  for (const node of shifted) boxRows.add(shiftedRow(node));
  const rows = new StoredRows(workspace);
  const { widened, lowered } = await addBandRows(problem, layout, order, band, { rows, rightSide, network }, monitor);

  const terms = centralTerms(grid, order, coefficients);
  const { operator, matrix } = createOperator(workspace, grid, central, terms, coefficients.reaction, [boxRows, rows]);
  const preconditioner = createPreconditioner(workspace, network, operator, rows);

  const onBox = workspace.vector(grid.size);
  const fromBox = workspace.vector(grid.size);
  boundaryValues(problem, layout, onBox);
  operator.apply(onBox, fromBox);
  workspace.combine(-1, fromBox, 1, rightSide);

  return {
    system: { operator, rightSide, preconditioner, symmetric: false, space: workspace, matrix },
    unknowns: unknownCount(grid),
    // No wave that fills the box has a relative error much below cells^−order.
    tolerance: Math.min(Math.max(0.01 * Math.max(...grid.cells) ** -order, 1e-12), 1e-8),
    diagnostics: { fittedNodes: band.length, widenedFits: widened.length, loweredFits: lowered.length },
    warnings: lowered.length > 0 ? [lowerOrderWarning(grid, lowered)] : [],
    solution(x) {
      const values = Float64Array.from(onBox);
      for (let node = 0; node < values.length; node++) values[node] += x[node];
      return reconstruct(problem, layout, values, order);
    },
  };
}

function lowerOrderWarning(grid: Grid, nodes: readonly number[]): string {
  const point = nodeIndices(grid, nodes[0])
    .slice(0, grid.dimension)
    .map((index, axis) => Number(grid.coordinates[axis][index].toPrecision(4)));
  return `the grid does not resolve the geometry near (${point.join(", ")}): ${nodes.length} nodes have a lower order`;
}
