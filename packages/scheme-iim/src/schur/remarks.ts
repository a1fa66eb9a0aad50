import type { Notice } from "@jumpgrid/core";
import type { Remarks } from "../assembly/remarks.js";
import type { Arms } from "./arms.js";
import type { Body } from "./bodies.js";
import type { ControlPoints } from "./control-points.js";
import type { SurfaceFit } from "./surface-fit.js";

const FALLBACKS: Readonly<Record<string, string>> = {
  sharpPoints: "control points are at an edge or on a bend tighter than a cell",
  addedControlPoints: "control points were added where no irregular node projects",
  loweredSurfaceFits: "fits along the surface have too few control points for a quadratic",
  strayCrossings: "cut arms take their jumps at the crossing, since the node projects on another sheet",
};

/** @param weak the stiff bodies that have no balance */
export function remarksOn(
  method: string,
  arms: Arms,
  controls: ControlPoints,
  fit: SurfaceFit,
  weak: readonly Body[],
): Remarks {
  const counts = {
    sharpPoints: controls.sites.filter(({ isSharp }) => isSharp).length,
    addedControlPoints: controls.added,
    loweredSurfaceFits: fit.lowered.size,
    strayCrossings: arms.strays.size,
  };
  const found = Object.entries(counts).flatMap(([key, count]) => (count > 0 ? [`{${key}} ${FALLBACKS[key]}`] : []));
  const notices: Notice[] = [];
  if (found.length > 0) {
    const wording = `{method} needs a smooth surface that the grid resolves, and may lose accuracy: ${found.join("; ")}`;
    notices.push({ code: "unresolved-geometry", wording, figures: { method, ...counts } });
  }
  if (weak.length > 0) {
    const wording =
      "a body without a Dirichlet value is {contrast:2} times as stiff as its surroundings, and the error of " +
      "{method} grows with that ratio; local-fit does not share this weakness";
    const contrast = Math.max(...weak.map((body) => body.contrast));
    notices.push({ code: "stiff-body", wording, figures: { method, contrast } });
  }
  return {
    diagnostics: {
      irregularNodes: controls.irregularNodes,
      controlPoints: controls.sites.length,
      ...counts,
      unbalancedBodies: weak.length,
    },
    notices,
  };
}
