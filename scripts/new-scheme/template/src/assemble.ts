import { type Operator, pointOf, type Problem, type SparseMatrix, type StageOptions } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { assembleSparse, sparseOperator } from "@jumpgrid/linalg";
import { algebraicMultigrid } from "@jumpgrid/multigrid";
import { reconstruct } from "@jumpgrid/relations";
import { nodalOperator, resolutionNotices, Unknowns } from "@jumpgrid/space";
import { edgeFlux } from "./edge-flux.js";

/**
 * The operator for one set of coefficients. Each node off the box has the row
 * Σ_axes (q_behind − q_ahead)/h + reaction·u = source.
 * `nodalOperator` samples the sources and moves the Dirichlet values to the right side, for each new set of data.
 */
export async function assemble(problem: Problem, layout: Layout, options: StageOptions): Promise<Operator> {
  const unknowns = new Unknowns(problem, layout);
  const matrix = rowsOf(unknowns);
  await options.monitor?.("assemble", 1);
  const preconditioner = algebraicMultigrid(matrix).cycle;
  return nodalOperator(
    {
      unknowns,
      order: 2,
      system: { operator: sparseOperator(matrix), preconditioner, matrix: () => matrix },
      completeRightSide: (sources, data) => data && addJumps(data, layout, sources),
      extend: (data, values) => reconstruct(data, layout, values, 2),
      tolerance: 1e-9,
      // Warnings are values. These say where the grid is too coarse for a wave.
      notices: resolutionNotices(unknowns),
    },
    options,
  );
}

/** Vectors have an entry for every node, so those on the box get rows of the identity. */
function rowsOf({ problem, layout, dirichletSides }: Unknowns): SparseMatrix {
  const { grid, regions } = layout;
  return assembleSparse(grid.size, (node, add) => {
    if (dirichletSides.has(node)) return add(node, 1);
    add(node, problem.regions[regions[node]].material.reaction.at(...pointOf(grid, node)));
    for (let axis = 0; axis < grid.dimension; axis++) {
      for (const neighbour of [node - grid.strides[axis], node + grid.strides[axis]]) {
        const { conductance } = edgeFlux(problem, layout, Math.min(node, neighbour), axis);
        add(node, conductance / grid.spacing[axis]);
        add(neighbour, -conductance / grid.spacing[axis]);
      }
    }
  });
}

/** The jumps along a cut edge go to the right sides of its two ends. */
function addJumps(problem: Problem, layout: Layout, rightSide: Float64Array): void {
  const { spacing, strides } = layout.grid;
  for (const [node, crossings] of layout.crossings) {
    for (const axis of new Set(crossings.map((crossing) => crossing.axis))) {
      const { conductance, offset, gain } = edgeFlux(problem, layout, node, axis);
      rightSide[node] -= (conductance * offset) / spacing[axis];
      rightSide[node + strides[axis]] += (conductance * offset - gain) / spacing[axis];
    }
  }
}
