import type { Notice, Operator } from "@jumpgrid/core";
import type { BoxOperator } from "./box.js";
import { factorial, isStiff, seriesTerms } from "./closure.js";
import type { Face } from "./faces.js";

/** Warn once the grid's error in an eigenvalue may be this share of the smallest divisor. */
const DOUBTFUL = 0.1;

export function remarks(
  box: BoxOperator,
  faces: readonly Face[],
  smallestDivisor: number,
): Pick<Operator, "diagnostics" | "notices"> {
  const { grid, order, reaction } = box;
  const notices: Notice[] = [];
  const stiffFaces = isStiff(box) ? faces.length : 0;
  if (stiffFaces > 0) {
    notices.push({
      code: "unresolved-layer",
      wording: "the reaction makes any boundary layer thinner than half a cell, so the faces' closure leaves it out",
    });
  }
  const shortenedFaces = stiffFaces > 0 ? 0 : faces.filter((face) => seriesTerms(box, face) < order / 2 - 1).length;
  if (shortenedFaces > 0) {
    notices.push({
      code: "lowered-order",
      wording: "the cells are so elongated that {faces} faces have a closure of lower order; use squarer cells",
      figures: { faces: shortenedFaces },
    });
  }
  // Central differences of order p miss the eigenvalue k² by the share 2·((p/2)!)²/(p + 2)!·(kh)ᵖ.
  const phase = Math.sqrt(Math.max(0, -reaction)) * Math.max(...grid.spacing.slice(0, grid.dimension));
  const shift = (-reaction * 2 * factorial(order / 2) ** 2 * phase ** order) / factorial(order + 2);
  if (shift > DOUBTFUL * smallestDivisor) {
    notices.push({
      code: "near-resonance",
      wording:
        "the box is nearer to a resonance than this grid can tell, so the solution may be far off; raise the order or refine the grid",
    });
  }
  return { diagnostics: { stiffFaces, shortenedFaces }, notices };
}
