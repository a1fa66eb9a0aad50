import type { Coarsening } from "./coarsening.js";
import type { Lattice } from "./lattice.js";

/** For each fine line along x, the 1, 2 or 4 coarse lines around it, laid out as in `TransferData`. */
export interface ParentLines {
  readonly parentStarts: Int32Array;
  readonly parents: Int32Array;
  /** For each fine line, the axes along which it lies between coarse lines: 2 for y plus 4 for z. */
  readonly between: Uint8Array;
}

export function parentLines({ axes: [, y, z] }: Lattice, { coarse, kept }: Coarsening): ParentLines {
  const [alongY, alongZ] = [kept[1], kept[2]].map(surroundingNodes);
  const parentStarts = new Int32Array(y.nodes * z.nodes + 1);
  const between = new Uint8Array(y.nodes * z.nodes);
  const parents: number[] = [];
  for (let k = 0, line = 0; k < z.nodes; k++) {
    for (let j = 0; j < y.nodes; j++, line++) {
      for (const coarseK of alongZ[k]) {
        for (const coarseJ of alongY[j])
          parents.push(coarse.axes[0].nodes * (coarseJ + coarse.axes[1].nodes * coarseK));
      }
      parentStarts[line + 1] = parents.length;
      between[line] = 2 * (alongY[j].length - 1) + 4 * (alongZ[k].length - 1);
    }
  }
  return { parentStarts, parents: Int32Array.from(parents), between };
}

/** For each fine position, the coarse node on it or the two beside it. */
export function surroundingNodes(kept: readonly number[]): number[][] {
  return kept.flatMap((position, n) => (kept[n + 1] === position + 2 ? [[n], [n, n + 1]] : [[n]]));
}
