import type { Remarks } from "../assembly/remarks.js";
import type { Arms } from "./arms.js";
import type { Body } from "./bodies.js";
import type { ControlPoints } from "./control-points.js";
import type { SurfaceFit } from "./surface-fit.js";

/** @param weak the stiff bodies that have no balance */
export function remarksOn(
  name: string,
  arms: Arms,
  controls: ControlPoints,
  fit: SurfaceFit,
  weak: readonly Body[],
): Remarks {
  const fallbacks = [
    [
      "sharpPoints",
      controls.sites.filter(({ isSharp }) => isSharp).length,
      "control points are at an edge or on a bend tighter than a cell",
    ],
    ["addedControlPoints", controls.added, "control points were added where no irregular node projects"],
    ["loweredSurfaceFits", fit.lowered.size, "fits along the surface have too few control points for a quadratic"],
    [
      "strayCrossings",
      arms.strays.size,
      "cut arms take their jumps at the crossing, since the node projects on another sheet",
    ],
  ] as const;
  const found = fallbacks.filter(([, count]) => count > 0).map(([, count, what]) => `${count} ${what}`);
  const warnings =
    found.length > 0
      ? [`${name} needs a smooth surface that the grid resolves, and may lose accuracy: ${found.join("; ")}`]
      : [];
  if (weak.length > 0) {
    const contrast = Math.max(...weak.map((body) => body.contrast));
    warnings.push(
      `a body without a Dirichlet value is ${Number(contrast.toPrecision(2))} times as stiff as its surroundings, and the error of ` +
        `${name} grows with that ratio; local-fit does not share this weakness`,
    );
  }
  const counts = Object.fromEntries(fallbacks.map(([key, count]) => [key, count]));
  return {
    diagnostics: {
      irregularNodes: controls.irregularNodes,
      controlPoints: controls.sites.length,
      ...counts,
      unbalancedBodies: weak.length,
    },
    warnings,
  };
}
