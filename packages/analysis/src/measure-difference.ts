import { InputError, type Grid, type Solution } from "@jumpgrid/core";
import { countedNodes, isInfinite, modulusNorms, partsOf, removeMeans } from "./nodal-differences.js";

/** Norms of d = coarse − fine over the coarse nodes. */
export interface Difference {
  /** max |d| */
  readonly maxDifference: number;
  /** √(coarse cell volume · Σ d²) */
  readonly l2Difference: number;
}

/**
 * Compares two solutions of one problem at the nodes of the first, always on the same side of an interface.
 * The grids need not be nested: between its nodes the second solution is interpolated at its own order.
 * Complex values, floating parts and infinite nodes are treated as in `measureErrors`.
 */
export function measureDifference(coarse: Solution, fine: Solution): Difference {
  const { grid } = coarse;
  if (!sameBox(grid, fine.grid)) throw new InputError("solutions can be compared only on the same box");
  const counted = countedNodes(coarse);
  const [own, other] = [partsOf(coarse), partsOf(fine)];
  if (own.length !== other.length) throw new InputError("a complex solution cannot be compared with a real one");
  const differences = own.map((part, index) => subtract(part, other[index], counted));
  for (const values of differences) removeMeans(values, counted, coarse.floating);
  const difference = modulusNorms(differences, counted);
  return { maxDifference: difference.max, l2Difference: difference.l2(grid) };
}

/** coarse − fine at the counted nodes. A node stops counting if the fine solution is infinite there. */
function subtract(coarse: Solution, fine: Solution, counted: Uint8Array): Float64Array {
  const { grid } = coarse;
  const [xs, ys, zs] = grid.coordinates;
  const [alongX, alongY, alongZ] = [0, 1, 2].map((axis) => sharedOffsets(grid, fine.grid, axis));
  const differences = new Float64Array(grid.size);
  for (let k = 0, node = 0; k < zs.length; k++) {
    for (let j = 0; j < ys.length; j++) {
      for (let i = 0; i < xs.length; i++, node++) {
        if (!counted[node]) continue;
        const region = coarse.regions[node];
        const twin = alongX[i] + alongY[j] + alongZ[k];
        const value =
          twin >= 0 && fine.regions[twin] === region
            ? fine.values[twin]
            : fine.at([xs[i], ys[j], zs[k]].slice(0, grid.dimension), region).value;
        if (isInfinite(value)) counted[node] = 0;
        else differences[node] = coarse.values[node] - value;
      }
    }
  }
  return differences;
}

function sameBox(a: Grid, b: Grid): boolean {
  return a.coordinates.every((own, axis) => [0, -1].every((end) => own.at(end) === b.coordinates[axis].at(end)));
}

/** For each coarse coordinate, the index offset of the fine nodes that share it, or −∞ if none does. */
export function sharedOffsets(coarse: Grid, fine: Grid, axis: number): Float64Array {
  return Float64Array.from({ length: coarse.nodes[axis] }, (_, i) => {
    const index = i === 0 ? 0 : (i * fine.cells[axis]) / coarse.cells[axis];
    return Number.isInteger(index) ? index * fine.strides[axis] : -Infinity;
  });
}
