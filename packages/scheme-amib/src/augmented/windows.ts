import type { Grid, Monitor } from "@jumpgrid/core";
import type { Continuation, Lattice, Line, Side } from "./api.js";
import { isBridged, lastCutTowards } from "./lines.js";

/**
 * The order + 1 nodes through which each side's polynomial at a cut passes: order/2 + 1 on its own side and order/2 on
 * the other. Cuts are numbered line by line, and window 2·cut + side belongs to one side.
 */
export interface Windows {
  readonly order: number;
  readonly lines: readonly Line[];
  readonly cutCount: number;
  /** The region whose solution is 0, and which has no windows. */
  readonly beyond: number;
  /** For each window, the index of its first node. */
  readonly firsts: Int32Array;
  /** For each node of each window, the lattice position of its real value, or ~n for fictitious value n. */
  readonly entries: Int32Array;
}

export interface WindowPlan {
  readonly grid: Grid;
  readonly lattice: Lattice;
  /** If it is not, a window near a face moves inwards. */
  readonly isPadded: boolean;
  readonly order: number;
  readonly beyond: number;
  readonly lines: readonly Line[];
}

const LINES_BETWEEN_REPORTS = 64;

export async function fillWindows(plan: WindowPlan, continuation: Continuation, monitor?: Monitor): Promise<Windows> {
  const { grid, lattice, isPadded, order, beyond, lines } = plan;
  const cutCount = lines.reduce((sum, { cuts }) => sum + cuts.length, 0);
  const firsts = new Int32Array(2 * cutCount);
  const entries = new Int32Array(firsts.length * (order + 1));

  const fictitiousAt = (line: Line, number: number, side: Side, index: number): number | undefined => {
    const { cuts } = line;
    const isAcross = (cut: number, from: Side): boolean => index > cuts[cut].index === (from === 0);
    if (!isAcross(number, side)) {
      // In a thin part the window leaves by the next cut, and continues the solution across that.
      const [next, facing]: [number, Side] = side === 0 ? [number - 1, 1] : [number + 1, 0];
      return next in cuts && isAcross(next, facing) ? fictitiousAt(line, next, facing, index) : undefined;
    }
    const last = lastCutTowards(cuts, number, index);
    if (isBridged(cuts[Math.min(number, last)], cuts[Math.max(number, last)], beyond)) return undefined;
    return continuation(line, cuts[number], side, index);
  };

  let window = 0;
  for (const [done, line] of lines.entries()) {
    if (done % LINES_BETWEEN_REPORTS === 0) await monitor?.("assemble", done / lines.length);
    const [origin, stride] = [lattice.positionOf(line.node), lattice.strides[line.axis]];
    const [lowest, highest] = isPadded ? [-Infinity, Infinity] : [0, grid.cells[line.axis] - order];
    line.cuts.forEach((cut, number) => {
      for (const side of [0, 1] as const) {
        const first = (firsts[window] = Math.min(Math.max(cut.index + side - order / 2, lowest), highest));
        for (let j = 0; j <= order && cut.regions[side] !== beyond; j++) {
          const fictitious = fictitiousAt(line, number, side, first + j);
          entries[window * (order + 1) + j] = fictitious === undefined ? origin + (first + j) * stride : ~fictitious;
        }
        window++;
      }
    });
  }
  return { order, lines, cutCount, beyond, firsts, entries };
}
