import type { Grid, Notice } from "@jumpgrid/core";
import { refinedCells, type Resolution } from "@jumpgrid/space";

/** Above this cell Péclet number, exponential fitting is upwinding in all but name. */
const PECLET_LIMIT = 1;
/** The phase, in radians, that a wave may lose across the box. */
const PHASE_LIMIT = 0.5;

/** Where convection or a wave costs accuracy. Neither makes the solution oscillate. */
export function accuracyNotices(grid: Grid, { peclet, phases }: Resolution): Notice[] {
  const notices: Notice[] = [];
  if (peclet.value > PECLET_LIMIT) {
    notices.push({
      code: "convection-dominates",
      wording:
        "convection dominates (the cell Péclet number reaches {peclet}), so upwinding adds more diffusion than the " +
        "problem has, which smears layers; {cells} cells would avoid that",
      cells: refinedCells(grid, peclet.value / PECLET_LIMIT),
      figures: { peclet: peclet.value },
    });
  }
  // A wave of number k loses (k·h)³/24 in each cell.
  const lost = Math.max(...phases.map(({ value }, axis) => (grid.cells[axis] * value ** 3) / 24));
  if (lost > PHASE_LIMIT) {
    notices.push({
      code: "unresolved-wave",
      wording:
        "the negative reaction makes waves that may lose {radians:2} radians of phase across the box; use at least " +
        "{cells} cells, or a scheme of higher order",
      cells: refinedCells(grid, Math.sqrt(lost / PHASE_LIMIT)),
      figures: { radians: lost },
    });
  }
  return notices;
}
