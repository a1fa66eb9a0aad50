import type { Discretization, Grid, LinearOperator, LinearSystem, Monitor, Problem } from "@jumpgrid/core";
import { layOut } from "@jumpgrid/geometry";
import { addSparseProduct, sparseOperator } from "@jumpgrid/linalg";
import type { CycleOptions } from "@jumpgrid/multigrid";
import { reconstruct } from "@jumpgrid/relations";
import { sampleUnknowns, Unknowns } from "@jumpgrid/space";
import { assemble } from "./assemble.js";
import { interfaceMultigrid } from "./interface-multigrid.js";

export async function discretize(
  problem: Problem,
  grid: Grid,
  cycle: CycleOptions["cycle"],
  monitor?: Monitor,
): Promise<Discretization> {
  const layout = await layOut(problem, grid, monitor);
  const unknowns = new Unknowns(problem, layout);
  const { matrix, corrections, counts } = await assemble(unknowns, monitor);
  // A direct solve never needs the hierarchy.
  let multigrid: LinearOperator | undefined;
  const rightSide = new Float64Array(grid.size);
  const system: LinearSystem = {
    operator: sparseOperator(matrix),
    rightSide,
    preconditioner: {
      size: grid.size,
      apply: (b, x) => (multigrid ??= interfaceMultigrid(problem, layout, matrix, cycle)).apply(b, x),
    },
    matrix: () => matrix,
  };
  const warnings = [...(layout.warnings ?? [])];
  if (counts.widenedFits > 0) {
    warnings.push(`pim widened the fits of ${counts.widenedFits} cut edges, whose usual nodes did not determine them`);
  }
  if (counts.continuedDiffusions > 0) {
    warnings.push(
      `pim extrapolated the diffusion at ${counts.continuedDiffusions} places, since it is not defined half a cell beyond its region`,
    );
  }

  function withData(data: Problem): Discretization {
    const boundary = new Float64Array(grid.size);
    unknowns.dirichletValues(data, boundary);
    const sources = data.regions.map(({ material }) => material.source);
    sampleUnknowns(unknowns, sources, rightSide);
    for (const { row, weight, datum } of corrections) rightSide[row] += weight * datum(data);
    addSparseProduct(matrix, boundary, rightSide, -1);
    for (const node of unknowns.dirichletSides.keys()) rightSide[node] = 0;
    return {
      system,
      unknowns: unknowns.count,
      tolerance: 1e-10,
      diagnostics: counts,
      warnings,
      solution(x) {
        const values = x.slice();
        for (const node of unknowns.dirichletSides.keys()) values[node] = boundary[node];
        return reconstruct(data, layout, values, 2);
      },
      withData: async (next) => withData(next),
    };
  }
  return withData(problem);
}
