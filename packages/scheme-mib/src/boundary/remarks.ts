import type { Notice, Operator } from "@jumpgrid/core";
import { resolutionNotices } from "@jumpgrid/space";
import type { BoxOperator } from "./box-operator.js";

/** The notice of strong convection, if it applies. Wide stencils follow waves of few cells, so those get none. */
export function convectionNotices({ unknowns }: BoxOperator): Notice[] {
  return resolutionNotices(unknowns).filter(({ code }) => code === "convection-dominates");
}

/** What a user should know of the faces' closure. Lone Dirichlet points show once face data have been sampled. */
export function remarksOn(
  operator: BoxOperator,
  convection: readonly Notice[],
): Pick<Operator, "diagnostics" | "notices"> {
  const { grid, shortened, closure, differences } = operator;
  const notices = shortened.map((axis): Notice => ({
    code: "lowered-order",
    wording: "L was lowered from {L} to the {count} cells along {axis}, which lowers the order at those faces",
    figures: { L: differences.L, count: grid.cells[axis], axis: "xyz"[axis] },
  }));
  if (closure.isolatedValues > 0) {
    notices.push({
      code: "lone-dirichlet-point",
      wording: "a Dirichlet condition holds at a lone point of a face; its derivatives along the face were taken as 0",
    });
  }
  const diagnostics = { shortenedAxes: shortened.length, loneDirichletPoints: closure.isolatedValues };
  return { diagnostics, notices: [...notices, ...convection] };
}
