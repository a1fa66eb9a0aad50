import type { Discretization, Grid, Problem, Solution } from "@jumpgrid/core";
import { sampleUnknowns } from "@jumpgrid/space";
import { dot } from "../jets/index.js";
import type { Equations } from "./assemble.js";
import type { Mesh } from "./mesh.js";
import type { Remarks } from "./remarks.js";
import { addRows } from "./rows.js";
import { jumpData } from "./sites.js";
import { type Multigrid, ScaledSystem } from "./system.js";

export interface Finish {
  readonly multigrid: Multigrid;
  readonly remarks: Remarks;
  solutionOf(problem: Problem, values: Float64Array): Solution;
}

/** The stationary problem, Li and Ito's (3.8): each row has the source at its node, and an irregular one a correction. */
export function discretization(
  problem: Problem,
  { layout: { grid }, unknowns, sites }: Mesh,
  { diffusion, convection }: Equations,
  { multigrid, remarks, solutionOf }: Finish,
): Promise<Discretization> {
  const scaled = new ScaledSystem(convection ? addRows(1, diffusion.rows, convection.rows) : diffusion.rows, multigrid);
  const corrections = [diffusion.corrections, ...(convection ? [convection.corrections] : [])];
  const shared = {
    system: scaled.system,
    unknowns: unknowns.count,
    tolerance: linearTolerance(grid),
    diagnostics: { ...remarks.diagnostics, levels: scaled.levels },
    warnings: remarks.warnings,
  };
  const withData = (data: Problem): Promise<Discretization> => {
    const [load, boxValues] = [new Float64Array(grid.size), new Float64Array(grid.size)];
    sampleUnknowns(
      unknowns,
      data.regions.map(({ material }) => material.source),
      load,
    );
    [...sites].forEach(([node, site], k) => {
      const jumps = jumpData(site, data);
      for (const term of corrections) load[node] += dot(term[k], jumps);
    });
    unknowns.dirichletValues(data, boxValues);
    scaled.load(load, boxValues);
    const solution = (x: Float64Array): Solution =>
      solutionOf(
        data,
        boxValues.map((value, node) => value + x[node]),
      );
    return Promise.resolve({ ...shared, solution, withData });
  };
  return withData(problem);
}

/** The relative discretisation error is about 1/cells² at best. */
export function linearTolerance({ cells }: Grid): number {
  return Math.min(Math.max(1e-4 / Math.max(...cells) ** 2, 1e-12), 1e-8);
}

/** Bytes for a solve: the rows, the multigrid's levels, the solver's vectors, and the sites of a usual interface. */
export function memory(cells: readonly number[]): number {
  const nodes = cells.reduce((product, count) => product * (count + 1), 1);
  const dimension = cells.length;
  return (dimension === 3 ? 1300 : 1000) * nodes + 20_000 * dimension * nodes ** (1 - 1 / dimension);
}
