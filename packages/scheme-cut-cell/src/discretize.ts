import type { Discretization, Grid, Monitor, Problem } from "@jumpgrid/core";
import { Form } from "./form/form.js";
import { Load } from "./form/load.js";
import { Mesh } from "./mesh/mesh.js";
import { remarksOn } from "./solution/remarks.js";
import { solutionOf } from "./solution/solution.js";
import { System } from "./system/system.js";

/** The scheme on the cells of one grid, with no refinement. */
export async function discretize(
  problem: Problem,
  grid: Grid,
  order: number,
  monitor?: Monitor,
  threads?: number,
): Promise<Discretization> {
  const mesh = await Mesh.create(problem, grid, { degree: order - 1, monitor });
  const space = await mesh.space(monitor);
  const terms = await new Form(mesh, problem).on(space, monitor);
  const system = new System(terms, { threads });
  const { diagnostics, warnings } = remarksOn(space);

  const withData = async (data: Problem): Promise<Discretization> => {
    const load = new Load(mesh, data);
    system.setLoad(await load.vector(terms, monitor));
    return {
      system: system.linear,
      unknowns: space.size / space.components,
      tolerance: gridTolerance(grid, order),
      diagnostics: { ...diagnostics, ...system.diagnostics },
      warnings,
      solution: (answer) => solutionOf(system, load, system.finish(answer), grid),
      withData,
    };
  };
  return withData(problem);
}

/** A linear tolerance well below the error of a smooth solution on a grid, and one that makes fluxes balance. */
export function gridTolerance({ cells }: Grid, order: number): number {
  return Math.min(Math.max(1e-3 * Math.max(...cells) ** -order, 1e-13), 1e-10);
}
