import {
  inStages,
  nodeCount,
  type Notice,
  type Operator,
  type Problem,
  type Scheme,
  type Solution,
} from "@jumpgrid/core";
import { type Layout, layOut } from "@jumpgrid/geometry";
import { dot } from "@jumpgrid/linalg";
import { linearTolerance, nodalOperator, type NodalSpace } from "@jumpgrid/space";
import { assemble, type Equations } from "./assemble.js";
import { createMesh, type Mesh, type Recipe } from "./mesh.js";
import { type Remarks, remarksOn } from "./remarks.js";
import { addRows } from "./rows.js";
import { jumpData } from "./sites.js";
import { type Multigrid, ScaledSystem } from "./system.js";

/** What a maximum-principle scheme chooses for itself. */
export interface Parts {
  /** The directions of its regular rows may depend on the dimension alone. */
  recipe(problem: Problem): Recipe;
  multigrid(problem: Problem, layout: Layout): Multigrid;
  solution(problem: Problem, layout: Layout, values: Float64Array): Solution;
  /** Its own notices on a stationary problem, given the counts of the fallbacks. */
  notices(problem: Problem, layout: Layout, counts: Remarks["diagnostics"]): Notice[];
}

/** The `discretize` of such a scheme. Its space holds the projections of the irregular nodes. */
export function onMesh(parts: Parts): Scheme["discretize"] {
  return inStages(async (shapes, grid, { monitor }): Promise<NodalSpace> => {
    const layout = await layOut(shapes, grid, monitor);
    const mesh = await createMesh(shapes, layout, parts.recipe(shapes), monitor);
    return {
      layout,
      assemble: async (problem, options) =>
        operatorOf(parts, problem, mesh, await assemble(problem, mesh, parts.recipe(problem), options?.monitor)),
    };
  });
}

/** The stationary problem, Li and Ito's (3.8): each row has the source at its node, and an irregular one a correction. */
function operatorOf(parts: Parts, problem: Problem, mesh: Mesh, equations: Equations): Promise<Operator> {
  const { layout, unknowns, sites } = mesh;
  const { diffusion, convection } = equations;
  const rows = convection ? addRows(1, diffusion.rows, convection.rows) : diffusion.rows;
  const scaled = new ScaledSystem(rows, parts.multigrid(problem, layout));
  const corrections = [diffusion.corrections, ...(convection ? [convection.corrections] : [])];
  const { diagnostics, notices } = remarksOn(mesh, equations);
  return nodalOperator({
    unknowns,
    order: 2,
    system: scaled.system,
    completeRightSide(load, data) {
      if (data) {
        [...sites].forEach(([node, site], k) => {
          const jumps = jumpData(site, data);
          for (const term of corrections) load[node] += dot(term[k], jumps);
        });
      }
      scaled.scale(load, load);
    },
    subtractDirichlet: (values, rightSide) => scaled.subtractBox(values, rightSide),
    extend: (data, values) => parts.solution(data, layout, values),
    tolerance: linearTolerance(layout.grid, 2, { share: 1e-4 }),
    diagnostics: { ...diagnostics, levels: scaled.levels },
    notices: [...notices, ...parts.notices(problem, layout, diagnostics)],
  });
}

/** Bytes for a solve: the rows, the multigrid's levels, the solver's vectors, and the sites of a usual interface. */
export function memory(cells: readonly number[]): number {
  const nodes = nodeCount(cells);
  const dimension = cells.length;
  return (dimension === 3 ? 1300 : 1000) * nodes + 20_000 * dimension * nodes ** (1 - 1 / dimension);
}
