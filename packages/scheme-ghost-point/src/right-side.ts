import type { Problem } from "@jumpgrid/core";
import { conditionAt } from "@jumpgrid/space";
import { sampleInterior } from "./diffusion.js";
import { boundaryAt } from "./ghost-rows.js";
import { scaled } from "./lattice.js";
import type { Level } from "./level.js";

/** Writes a problem's sources, jumps and boundary values as the right side of the scaled rows. */
export function writeRightSide({ numbering, conditions, equations }: Level, problem: Problem, out: Float64Array): void {
  const { ghosts, nodes, real } = numbering;
  ghosts.forEach((ghost, unknown) => {
    const condition = conditions[unknown];
    if (condition !== "value" && condition !== "flux") {
      out[unknown] = boundaryAt(problem, ghost).value;
      return;
    }
    const { region, across, foot, outward } = ghost;
    const sign = region < across ? 1 : -1;
    const jump = problem.jump(Math.min(region, across), Math.max(region, across));
    const datum = jump[condition](...foot, ...scaled(outward, sign));
    out[unknown] = condition === "value" ? -sign * datum : -datum;
  });
  for (const [node, side] of nodes.dirichletSides)
    out[real[node]] = conditionAt(problem, nodes.layout, node, side).value;
  const sources = problem.regions.map(({ material }) => material.source);
  sampleInterior(numbering, sources, out);
  for (let row = 0; row < out.length; row++) out[row] *= equations.scales[row];
}
