import { type Discretization, type Grid, isOnBox, type Monitor, nodeIndices, type Problem } from "@jumpgrid/core";
import { layOut } from "@jumpgrid/geometry";
import { assembleSparse, sparseOperator } from "@jumpgrid/linalg";
import { algebraicMultigrid } from "@jumpgrid/multigrid";
import { reconstruct, Unknowns } from "@jumpgrid/relations";
import { edgeFlux } from "./edge-flux.js";

/**
 * Each node off the box has the row Σ_axes (q_behind − q_ahead)/h + reaction·u = source.
 * Vectors have an entry for every node. Those on the box hold 0, as the Dirichlet values are on the right side.
 */
export async function discretize(problem: Problem, grid: Grid, monitor?: Monitor): Promise<Discretization> {
  const layout = await layOut(problem, grid, monitor);
  const unknowns = new Unknowns(problem, layout);
  const known = new Float64Array(grid.size);
  unknowns.dirichletValues(problem, known);

  const rightSide = new Float64Array(grid.size);
  const matrix = assembleSparse(grid.size, (node, add) => {
    const indices = nodeIndices(grid, node);
    if (isOnBox(grid, ...indices)) return add(node, 1);
    const [x, y, z] = indices.map((index, axis) => grid.coordinates[axis][index]);
    const { reaction, source } = problem.regions[layout.regions[node]].material;
    add(node, reaction.at(x, y, z));
    rightSide[node] = source.at(x, y, z);

    for (let axis = 0; axis < grid.dimension; axis++) {
      const h = grid.spacing[axis];
      for (const direction of [-1, 1]) {
        const neighbour = node + direction * grid.strides[axis];
        const { conductance, offset, gain } = edgeFlux(problem, layout, Math.min(node, neighbour), axis);
        add(node, conductance / h);
        if (!unknowns.dirichletSides.has(neighbour)) add(neighbour, -conductance / h);
        rightSide[node] += (conductance * (known[neighbour] - direction * offset) - (direction < 0 ? gain : 0)) / h;
      }
    }
  });
  await monitor?.("assemble", 1);

  const preconditioner = algebraicMultigrid(matrix).cycle;
  const nodalValues = (x: Float64Array): Float64Array =>
    x.map((value, node) => (unknowns.dirichletSides.has(node) ? known[node] : value));
  return {
    system: { operator: sparseOperator(matrix), rightSide, preconditioner, matrix: () => matrix },
    unknowns: unknowns.count,
    tolerance: 1e-9,
    diagnostics: {},
    warnings: layout.warnings ?? [],
    solution: (x) => reconstruct(problem, layout, nodalValues(x), 2),
  };
}
