import type { Grid, Monitor, Problem } from "@jumpgrid/core";
import { layOut } from "@jumpgrid/geometry";
import type { GhostPointDiscretization, GhostPointOptions } from "./api.js";
import { scaledSystem } from "./equations.js";
import { pinIfFloating } from "./floating.js";
import { chooseFluxSide } from "./flux-side.js";
import { assembleLevel } from "./level.js";
import { createCycle } from "./multigrid/cycle.js";
import { coarsen } from "./multigrid/hierarchy.js";
import { writeRightSide } from "./right-side.js";
import { solutionOf } from "./solution.js";
import { fallbackWarnings } from "./warnings.js";

export async function discretize(
  problem: Problem,
  grid: Grid,
  options: GhostPointOptions,
  monitor?: Monitor,
): Promise<GhostPointDiscretization> {
  const layout = await layOut(problem, grid, monitor);
  const fluxSide = chooseFluxSide(problem, layout);
  const level = await assembleLevel(problem, layout, fluxSide, monitor);
  const { numbering, equations, fallbacks } = level;
  const { nodes, ghosts } = numbering;
  const hierarchy = await coarsen(level, fluxSide, options.coarsestCells, monitor);

  const regular = { ...scaledSystem(equations), preconditioner: createCycle(hierarchy, options) };
  const pinned = pinIfFloating(regular, numbering);
  const shared = {
    system: pinned?.system ?? regular,
    rowScales: equations.scales,
    unknowns: nodes.count + ghosts.length,
    // No wave that fills the box has a relative error much below cells⁻².
    tolerance: Math.min(1e-3 / Math.max(...grid.cells) ** 2, 1e-8),
    diagnostics: {
      ghosts: ghosts.length,
      multigridLevels: hierarchy.levels.length,
      ...Object.fromEntries(Object.entries(fallbacks).map(([name, places]) => [name, places.length])),
    },
    warnings: [...(layout.warnings ?? []), ...fallbackWarnings(level)],
  };

  const withData = async (data: Problem): Promise<GhostPointDiscretization> => {
    writeRightSide(level, data, regular.rightSide);
    return {
      ...shared,
      withData,
      solution: (x) =>
        pinned ? pinned.solution(x, (u) => solutionOf(data, numbering, u)) : solutionOf(data, numbering, x.slice()),
    };
  };
  return withData(problem);
}
