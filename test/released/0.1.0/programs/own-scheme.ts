// A third party's scheme, which has only `discretize`: three-point differences on an interval with Dirichlet ends.
import { type Discretization, type Grid, missingFeatures, type Problem, type Scheme } from "@jumpgrid/core";
import { layOut } from "@jumpgrid/geometry";
import { assembleSparse, sparseOperator } from "@jumpgrid/linalg";
import { algebraicMultigrid } from "@jumpgrid/multigrid";
import { reconstruct, Unknowns } from "@jumpgrid/relations";

export const calls = { discretize: 0, withData: 0 };

async function discretize(problem: Problem, grid: Grid, reusable: boolean): Promise<Discretization> {
  calls.discretize++;
  const layout = await layOut(problem, grid);
  const unknowns = new Unknowns(problem, layout);
  const [xs] = grid.coordinates;
  const [h] = grid.spacing;
  const { diffusion, reaction } = problem.regions[0].material;
  const matrix = assembleSparse(grid.size, (node, add) => {
    if (unknowns.dirichletSides.has(node)) return add(node, 1);
    add(node, reaction.at(xs[node], 0, 0));
    for (const step of [-1, 1]) {
      const conductance = diffusion.at(xs[node] + (step * h) / 2, 0, 0) / h ** 2;
      add(node, conductance);
      add(node + step, -conductance);
    }
  });
  const rightSide = new Float64Array(grid.size);
  const preconditioner = algebraicMultigrid(matrix).cycle;
  const system = { operator: sparseOperator(matrix), rightSide, preconditioner, matrix: () => matrix };

  const load = (data: Problem): Discretization => {
    rightSide.set(xs.map((x) => data.regions[0].material.source.at(x, 0, 0)));
    unknowns.dirichletValues(data, rightSide);
    const withData = async (other: Problem): Promise<Discretization> => {
      calls.withData++;
      return load(other);
    };
    return {
      system,
      unknowns: unknowns.count,
      tolerance: 1e-10,
      diagnostics: { ownCount: 1 },
      warnings: ["the scheme's own warning"],
      solution: (x) => reconstruct(data, layout, x.slice(), 2),
      ...(reusable && { withData }),
    };
  };
  return load(problem);
}

export function threePoint(reusable: boolean): Scheme {
  return {
    name: "three-point",
    order: 2,
    summary: "three-point differences",
    abilities: {
      dimensions: [1],
      variableDiffusion: true,
      reaction: true,
      jumps: false,
      surfaces: "none",
      contrast: 1,
      interfaceOrder: 2,
      exactDegree: 2,
    },
    obstacles: (problem) => missingFeatures("three-point", [], problem),
    memory: ([cells]) => 1000 * cells,
    discretize: (problem, grid) => discretize(problem, grid, reusable),
  };
}
