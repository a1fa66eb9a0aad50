import type { TransferData, Workspace } from "@jumpgrid/kernels";
import type { Coarsening } from "./coarsening.js";
import { collapse, findShares, type Term } from "./collapsed-stencil.js";
import { fillGhosts } from "./lattice.js";
import type { Level } from "./level.js";
import { type ParentLines, parentLines } from "./parent-lines.js";

interface Interpolation extends ParentLines {
  readonly width: number;
  readonly height: number;
  readonly weights: Float64Array;
  readonly deficits?: Float64Array;
}

/**
 * Dendy's black-box interpolation P. A node that lies between coarse nodes along some axes satisfies its own
 * homogeneous equation, summed over the other axes. Its neighbours in that equation lie between coarse nodes along
 * fewer axes, so weights spread from the coarse nodes to edges, faces and cell centres in turn.
 * @param deficits receives 1 − P·1, formed without cancellation; needed only if the level has row sums
 */
export function interpolate(
  level: Level,
  coarsening: Coarsening,
  workspace: Workspace,
  deficits?: Float64Array,
): TransferData {
  const [{ nodes: width }, { nodes: height }] = level.lattice.axes;
  const lines = parentLines(level.lattice, coarsening);
  const weights = workspace.vector(2 * width * lines.parents.length).fill(0);
  const interpolation: Interpolation = { ...lines, width, height, weights, deficits: deficits?.fill(0) };
  const kept = Int32Array.from(coarsening.kept[0]);
  const dropped = kept.filter((i, n) => kept[n + 1] === i + 2).map((i) => i + 1);
  const lost = new Float64Array(width);

  for (let between = 0; between < 8; between++) {
    const positions = between & 1 ? dropped : kept;
    if (positions.length === 0) continue;
    const terms = collapse(level, between);
    for (let line = 0; line < lines.between.length; line++) {
      if (lines.between[line] !== (between & 6)) continue;
      if (between === 0) {
        for (const i of kept) weights[2 * (lines.parentStarts[line] * width + i)] = 1;
        continue;
      }
      findShares(level, terms, line, positions, lost);
      if (deficits) for (const i of positions) deficits[line * width + i] = lost[i];
      for (const term of terms) inherit(interpolation, line, positions, term);
    }
  }
  if (deficits) fillGhosts(level.lattice, deficits);
  dropInactive(level, interpolation);
  if (level.lattice.axes[0].periodic) {
    for (let at = 0; at < weights.length; at += 2 * width) weights.copyWithin(at + 2 * (width - 1), at + 2, at + 4);
  }
  return { kept, parentStarts: lines.parentStarts, parents: lines.parents, weights };
}

/** Adds one neighbour's weights and deficit, times its share, to those of the nodes at `positions`. */
function inherit(interpolation: Interpolation, line: number, positions: Int32Array, { offset, shares }: Term): void {
  const { width, height, parentStarts, parents, weights, deficits } = interpolation;
  const step = offset[0];
  const neighbor = line + offset[1] + height * offset[2];
  let own = parentStarts[line];
  for (let p = parentStarts[neighbor]; p < parentStarts[neighbor + 1]; p++) {
    while (parents[own] !== parents[p]) own++;
    const source = 2 * (p * width + step);
    // The next node along x sits on the second of this node's two coarse nodes.
    const target = 2 * own * width + (step > 0 ? 1 : 0);
    for (let n = 0; n < positions.length; n++) {
      const i = positions[n];
      weights[target + 2 * i] += shares[i] * weights[source + 2 * i];
      if (step === 0) weights[target + 2 * i + 1] += shares[i] * weights[source + 2 * i + 1];
    }
  }
  if (!deficits) return;
  for (let n = 0; n < positions.length; n++) {
    const i = positions[n];
    deficits[line * width + i] += shares[i] * deficits[neighbor * width + i + step];
  }
}

/** Inactive nodes have passed their weights on; they themselves receive and contribute nothing. */
function dropInactive({ lattice, inverseDiagonal }: Level, { width, parentStarts, weights }: Interpolation): void {
  for (const line of lattice.lines) {
    for (let i = 1; i < width - 1; i++) {
      if (inverseDiagonal[line * width + i] !== 0) continue;
      for (let p = parentStarts[line]; p < parentStarts[line + 1]; p++) {
        weights[2 * (p * width + i)] = weights[2 * (p * width + i) + 1] = 0;
      }
    }
  }
}
