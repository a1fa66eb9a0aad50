import { nodeCount, type Problem, regionAt } from "@jumpgrid/core";
import { domainShare } from "@jumpgrid/space";

/** Weights, sums and the right side; the coarse levels; and the vectors of the preconditioner and of GMRES. */
const BYTES_PER_UNKNOWN = 92 + 60 + 8 * 12;
/** The layout's two bytes, and the solution's value. */
const BYTES_PER_BOX_NODE = 10;
/** A crossing and its foot, the special rows beside it, and their share of the band's factors. */
const BYTES_PER_CROSSING = 3000;
const [SCAN_LINES, SCAN_POINTS] = [8, 512];

export function estimateBytes(cells: readonly number[], problem?: Problem): number {
  const nodes = nodeCount(cells);
  const share = problem ? domainShare(problem) : 1;
  const perLine = problem?.dimension === 2 ? crossingsPerLine(problem) : 0;
  const crossings = Math.min(perLine * cells.reduce((sum, count) => sum + count), 2 * share * nodes);
  return Math.ceil(nodes * (BYTES_PER_BOX_NODE + share * BYTES_PER_UNKNOWN) + crossings * BYTES_PER_CROSSING) + 2 ** 22;
}

/** How often a line across the box passes from one region to another, as far as a scan of a few can tell. */
function crossingsPerLine(problem: Problem): number {
  const [[left, right], [bottom, top]] = problem.box;
  let count = 0;
  for (let line = 0.5; line < SCAN_LINES; line++) {
    const y = bottom + ((top - bottom) * line) / SCAN_LINES;
    const regions = Array.from({ length: SCAN_POINTS }, (_, k) =>
      regionAt(problem, left + ((right - left) * (k + 0.5)) / SCAN_POINTS, y, 0),
    );
    count += regions.filter((region, k) => k > 0 && region !== regions[k - 1]).length;
  }
  return count / SCAN_LINES;
}
