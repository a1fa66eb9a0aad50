import {
  inStages,
  noticesOf,
  type Operator,
  type Problem,
  type Scheme,
  type Solution,
  type StageOptions,
} from "@jumpgrid/core";
import { type Layout, layOut } from "@jumpgrid/geometry";
import { borderedSolution, borderedSystem, linearTolerance, type NodalSpace } from "@jumpgrid/space";
import type { GhostPointDiscretization, GhostPointOptions } from "./api.js";
import { scaledSystem } from "./equations.js";
import { fallbackNotices } from "./fallbacks.js";
import { chooseFluxSide } from "./flux-side.js";
import { assembleLevel } from "./level.js";
import { createCycle } from "./multigrid/cycle.js";
import { type CoarseLayouts, coarsen } from "./multigrid/hierarchy.js";
import { writeRightSide } from "./right-side.js";
import { solutionOf } from "./solution.js";

/** The method's `discretize`. Its space holds the layouts of the multigrid's coarse grids too. */
export function ghostPointStages(options: GhostPointOptions): Scheme["discretize"] {
  return inStages(async (shapes, grid, { monitor }): Promise<NodalSpace> => {
    const layout = await layOut(shapes, grid, monitor);
    const coarseLayouts: CoarseLayouts = new Map();
    return { layout, assemble: (problem, stage) => assemble(problem, layout, coarseLayouts, { ...options, ...stage }) };
  });
}

async function assemble(
  problem: Problem,
  layout: Layout,
  coarseLayouts: CoarseLayouts,
  options: GhostPointOptions & StageOptions,
): Promise<Operator & Pick<GhostPointDiscretization, "rowScales">> {
  const { coarsestCells, monitor } = options;
  const fluxSide = chooseFluxSide(problem, layout);
  const level = await assembleLevel(problem, layout, fluxSide, monitor);
  const { numbering, equations, fallbacks } = level;
  const { nodes, ghosts } = numbering;
  const hierarchy = await coarsen(level, fluxSide, coarsestCells, monitor, coarseLayouts);

  const system = { ...scaledSystem(equations), preconditioner: createCycle(hierarchy, options) };
  const nullSpace = numbering.nullSpace();
  return {
    system: nullSpace ? borderedSystem(system, nullSpace, numbering.unitSource()) : system,
    rowScales: equations.scales,
    unknowns: nodes.count + ghosts.length,
    tolerance: linearTolerance(layout.grid, 2, { share: 1e-3, tightest: 0 }),
    diagnostics: {
      ghosts: ghosts.length,
      multigridLevels: hierarchy.levels.length,
      ...Object.fromEntries(Object.entries(fallbacks).map(([name, places]) => [name, places.length])),
    },
    notices: [...noticesOf(layout), ...fallbackNotices(fallbacks, layout.grid)],
    async load(data) {
      writeRightSide(level, data, system.rightSide);
      const extend = (u: Float64Array): Solution => solutionOf(data, numbering, u);
      if (!nullSpace) return { solution: (x) => extend(x.slice()) };
      const singular = { rightSide: system.rightSide, unitSource: numbering.unitSource(), order: 2 };
      return { solution: borderedSolution(nullSpace, singular, extend) };
    },
  };
}
