import type { Discretization, Grid, Monitor, Problem, Scheme } from "@jumpgrid/core";
import { layOut } from "@jumpgrid/geometry";
import { Workspace } from "@jumpgrid/kernels";
import { createMultigrid, multigridMemory } from "@jumpgrid/multigrid";
import { boundaryValues, conductanceNetwork, reconstruct, sampleByRegion, unknownCount } from "@jumpgrid/relations";
import { networkMatrix } from "./matrix.js";
import { addBoxValues, addJumps, clearBox } from "./right-side.js";

const ORDER = 2;
/** Besides the conductances: reaction and right side. */
const OWN_VECTORS = 2;
/** The room left for any solver, and what conjugate gradients use of it. */
const SPARE_VECTORS = 70;
const SOLVER_VECTORS = 5;
/** Outside the workspace: level values, box values, the solution, and the layout. */
const PLAIN_VECTORS = 4;

/**
 * Balances the fluxes along the grid edges at each node:
 *
 *     Σⱼ cᵢⱼ (uᵢ − uⱼ) + reactionᵢ·uᵢ = sourceᵢ + jump terms,    cᵢⱼ = 1/(h ∫ dx/β).
 *
 * The matrix is symmetric, and an M-matrix if the reaction is not negative, however poorly the grid resolves the
 * shapes. The error is of second order without an interface, and of first order with one.
 */
export function finiteVolume(): Scheme {
  return {
    name: "finite-volume",
    order: ORDER,
    summary: "conservative, symmetric and monotone on any geometry; first order at an interface",
    abilities: {
      dimensions: [1, 2, 3],
      variableDiffusion: true,
      reaction: true,
      jumps: true,
      contrast: 1e9,
      interfaceOrder: 1,
      exactDegree: 0,
    },
    obstacles: () => [],
    memory: (cells) => bytes(cells, SOLVER_VECTORS + PLAIN_VECTORS),
    discretize,
  };
}

function bytes(cells: readonly number[], moreVectors: number): number {
  const size = cells.reduce((product, count) => product * (count + 1), 1);
  return (8 * size + 64) * (cells.length + OWN_VECTORS + moreVectors) + multigridMemory(cells);
}

async function discretize(problem: Problem, grid: Grid, monitor?: Monitor): Promise<Discretization> {
  const cells = grid.cells.slice(0, grid.dimension);
  const layout = await layOut(problem, grid, monitor);
  const workspace = new Workspace(bytes(cells, SPARE_VECTORS));

  await monitor?.("assembly", 0);
  const rightSide = workspace.vector(grid.size);
  const sources = problem.regions.map(({ material }) => material.source);
  sampleByRegion(layout, sources, rightSide);
  const diagnostics = { cutEdges: 0, edgesCutMoreThanOnce: 0 };
  const network = conductanceNetwork(problem, layout, workspace, (crossings, resistances) => {
    addJumps(problem, grid, crossings, resistances, rightSide);
    diagnostics.cutEdges++;
    if (crossings.length > 1) diagnostics.edgesCutMoreThanOnce++;
  });
  const boxValues = new Float64Array(grid.size);
  boundaryValues(problem, layout, boxValues);
  addBoxValues(network, boxValues, rightSide);
  clearBox(grid, rightSide);

  await monitor?.("assembly", 0.5);
  const { operator, cycle, levels } = createMultigrid(network, workspace);
  await monitor?.("assembly", 1);
  return {
    system: {
      operator,
      rightSide,
      preconditioner: cycle,
      symmetric: true,
      space: workspace,
      matrix: () => networkMatrix(network),
    },
    unknowns: unknownCount(grid),
    // The relative discretisation error is about 1/cells² at best.
    tolerance: Math.min(Math.max(1e-4 / Math.max(...cells) ** 2, 1e-12), 1e-8),
    diagnostics: { ...diagnostics, multigridLevels: levels },
    warnings: [],
    solution(x) {
      const values = boxValues.slice();
      for (let node = 0; node < values.length; node++) values[node] += x[node];
      return reconstruct(problem, layout, values, ORDER);
    },
  };
}
