import { sharedOffsets } from "@jumpgrid/analysis/internal";
import { coordinatesOf, type Grid, InputError, nodeIndices, type Solution } from "@jumpgrid/core";

/** The largest difference between two solutions, relative to the largest value of the second, and where it is. */
export interface Gap {
  readonly size: number;
  readonly point: readonly number[];
}

/**
 * Compares two solutions at the nodes that they share, which needs no interpolation. From each region's worst such
 * node it then walks uphill through the other coarse nodes, to find a peak that is narrower than the shared lattice.
 */
export function measureGap(coarse: Solution, fine: Solution): Gap {
  const { grid, regions } = coarse;
  const peaks: ({ node: number; size: number } | undefined)[] = coarse.problem.regions.map(() => undefined);
  const [alongX, alongY, alongZ] = [0, 1, 2].map((axis) => sharedOffsets(grid, fine.grid, axis));
  for (let k = 0, node = 0; k < alongZ.length; k++) {
    for (let j = 0; j < alongY.length; j++) {
      for (let i = 0; i < alongX.length; i++, node++) {
        const region = regions[node];
        if (region === peaks.length) continue;
        const twin = alongX[i] + alongY[j] + alongZ[k];
        const shared = twin >= 0 && fine.regions[twin] === region;
        const size = shared ? distance(coarse, node, fine.values[twin], fine.imaginary?.values[twin]) : 0;
        if (size > (peaks[region]?.size ?? -1)) peaks[region] = { node, size };
      }
    }
  }

  let worst = { node: 0, size: 0 };
  for (const start of peaks) {
    const peak = start && (grid.size === fine.grid.size ? start : walkUphill(coarse, fine, start));
    if (peak && peak.size > worst.size) worst = peak;
  }
  return { size: worst.size === 0 ? 0 : worst.size / largestValue(fine), point: coordinatesOf(grid, worst.node) };
}

const MOST_MOVES = 4;

function walkUphill(coarse: Solution, fine: Solution, peak: { node: number; size: number }): typeof peak {
  const { grid, regions } = coarse;
  const region = regions[peak.node];
  for (let moves = 0, from = -1; moves < MOST_MOVES && from !== peak.node; moves++) {
    from = peak.node;
    for (const node of neighbourhood(grid, from)) {
      const size = regions[node] === region ? interpolatedDistance(coarse, node, fine) : 0;
      if (size > peak.size) peak = { node, size };
    }
  }
  return peak;
}

function interpolatedDistance(coarse: Solution, node: number, fine: Solution): number {
  const [point, region] = [coordinatesOf(coarse.grid, node), coarse.regions[node]];
  try {
    return distance(coarse, node, fine.at(point, region).value, fine.imaginary?.at(point, region).value);
  } catch (error) {
    // The fine grid may miss a sliver that holds a coarse node. It warns of that itself.
    if (error instanceof InputError) return 0;
    throw error;
  }
}

/** A node on a point source is infinite in both solutions, and counts as agreement. */
function distance({ values, imaginary }: Solution, node: number, real: number, imaginaryPart = 0): number {
  const along = values[node] - real;
  const size = imaginary ? Math.hypot(along, imaginary.values[node] - imaginaryPart) : Math.abs(along);
  return Number.isFinite(size) ? size : 0;
}

function largestValue(solution: Solution): number {
  let largest = 0;
  for (let node = 0; node < solution.values.length; node++) largest = Math.max(largest, distance(solution, node, 0));
  return largest;
}

/** A node and those next to it along the axes. */
function neighbourhood(grid: Grid, node: number): number[] {
  const nodes = [node];
  nodeIndices(grid, node).forEach((index, axis) => {
    if (index > 0) nodes.push(node - grid.strides[axis]);
    if (index < grid.cells[axis]) nodes.push(node + grid.strides[axis]);
  });
  return nodes;
}
