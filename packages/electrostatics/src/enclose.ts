import type { Atoms, Box } from "@jumpgrid/core";
import type { Settings } from "./settings.js";

/** The fits beside the surface need this many cells of solvent. */
const LEAST_MARGIN_CELLS = 3;

/**
 * Cubic cells round the atoms. A node lies at the middle of their extent whatever the margin, so two runs that differ
 * in salt or dielectrics share their nodes, and most of their error.
 */
export function enclose({ centers, radii }: Atoms, { spacing, margin }: Settings): { box: Box; cells: number[] } {
  const axes = [0, 1, 2].map((axis) => {
    let [low, high] = [Infinity, -Infinity];
    for (let atom = 0; atom < radii.length; atom++) {
      low = Math.min(low, centers[3 * atom + axis] - radii[atom]);
      high = Math.max(high, centers[3 * atom + axis] + radii[atom]);
    }
    const half = Math.ceil((high - low) / (2 * spacing) + Math.max(margin / spacing, LEAST_MARGIN_CELLS));
    return { middle: (low + high) / 2, half };
  });
  return {
    box: axes.map(({ middle, half }) => [middle - half * spacing, middle + half * spacing]),
    cells: axes.map(({ half }) => 2 * half),
  };
}
