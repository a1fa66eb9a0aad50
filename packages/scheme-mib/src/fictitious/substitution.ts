import { pointOf } from "@jumpgrid/core";
import type { Substitution } from "../system/substituted-system.js";
import { centralStencil } from "./central-stencil.js";
import type { ExtendedGrid } from "./extended-grid.js";
import { faceStencil } from "./face-stencil.js";
import { regularRows } from "./stencil.js";

/** Central differences with the fictitious values put in: (48), (49), (64) and (65) of Zhou et al. */
export function substitution(extended: ExtendedGrid): Substitution {
  const { unknowns, surface, fallbacks } = extended;
  const { problem, layout, grid, table } = surface;
  const { order } = extended.fictitious.options;
  const stencil = order === 2 ? faceStencil(unknowns, fallbacks) : centralStencil(unknowns, order);
  return {
    unknowns,
    order,
    table,
    kinds: extended.kinds(),
    regularRows: (workspace, runs) => regularRows(unknowns, stencil, workspace, runs),
    writeRow(node, row) {
      const { reaction } = problem.regions[layout.regions[node]].material;
      row.addOwn(reaction.constant ?? reaction.at(...pointOf(grid, node)));
      for (let axis = 0; axis < grid.dimension; axis++) {
        for (let step = -1; step <= 1; step += 2) extended.addArm(row, node, axis, step, stencil.arm(node, axis, step));
      }
    },
    report: () => fallbacks.report(),
  };
}
