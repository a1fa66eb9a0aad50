import { coordinatesOf, type Operator, type Problem } from "@jumpgrid/core";
import { Unknowns } from "@jumpgrid/space";
import { Fallbacks } from "../fictitious/fallbacks.js";
import { IRREGULAR } from "../system/substituted-rows.js";
import type { Substitution } from "../system/substituted-system.js";
import { SurfaceData } from "../system/surface-data.js";
import { CellFits } from "./cell-fits.js";
import { CentroidRule } from "./centroid-rule.js";
import { galerkinRows } from "./galerkin-rows.js";
import type { Mesh } from "./mesh.js";
import { regularRows } from "./regular-rows.js";
import { galerkinSolution } from "./solution.js";

/** The finite-element equations with the fictitious values put in. */
export function galerkinSubstitution(problem: Problem, mesh: Mesh): Substitution {
  const { layout, grid, offsets, irregularCells } = mesh;
  const unknowns = new Unknowns(problem, layout);
  const surface = new SurfaceData(problem, layout);
  const tally = new Tally(mesh);
  const rule = new CentroidRule(mesh, problem, (coefficient, node) =>
    (coefficient === "diffusion" ? tally.extrapolated : tally.held).add(node),
  );
  const fits = new CellFits(mesh, surface, (cell, { widened, lowered }) => {
    if (lowered) tally.lowered.add(cell);
    else if (widened) tally.widened.add(cell);
  });
  const kinds = new Uint8Array(grid.size);
  for (const cell of irregularCells) for (const offset of offsets) kinds[cell + offset] = IRREGULAR;
  return {
    unknowns,
    order: 2,
    table: surface.table,
    kinds,
    regularRows: (workspace, runs) => regularRows(rule, workspace, runs),
    writeRow: galerkinRows(rule, fits),
    writeSources(data, out) {
      new CentroidRule(mesh, data).integrate("source", out.fill(0));
      for (const node of unknowns.dirichletSides.keys()) out[node] = 0;
    },
    report() {
      rule.probe("source");
      return tally.report();
    },
    solution: (data, values) => galerkinSolution(mesh, surface, data, values),
  };
}

/** The cells and nodes at which the scheme left its usual path. */
class Tally {
  readonly widened = new Set<number>();
  readonly lowered = new Set<number>();
  readonly extrapolated = new Set<number>();
  readonly held = new Set<number>();

  constructor(readonly mesh: Mesh) {}

  report(): Pick<Operator, "diagnostics" | "notices"> {
    const { layout, grid, irregularCells } = this.mesh;
    const fallbacks = new Fallbacks(layout);
    for (const cell of this.lowered) fallbacks.add("loweredValues", cell);
    for (const node of this.extrapolated) fallbacks.add("extrapolatedDiffusions", node);
    for (const [node, found] of layout.crossings) {
      for (const axis of new Set(found.map(({ axis }) => axis))) {
        if (layout.regions[node] === layout.regions[node + grid.strides[axis]]) fallbacks.add("unseenEdges", node);
      }
    }
    const { diagnostics, notices } = fallbacks.report();
    const { loweredValues, unseenEdges, extrapolatedDiffusions } = diagnostics;
    const held = [...this.held].slice(0, 1).map((node) => ({
      code: "nodal-source",
      wording:
        "near {at}, the source or reaction is not defined half a cell beyond its region, and was read at the node",
      at: coordinatesOf(grid, node),
    }));
    return {
      diagnostics: {
        irregularCells: irregularCells.length,
        widenedFits: this.widened.size,
        loweredFits: loweredValues,
        unseenEdges,
        extrapolatedDiffusions,
        nodalSources: this.held.size,
      },
      notices: [...notices, ...held],
    };
  }
}
