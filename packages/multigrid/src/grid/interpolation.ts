import type { Workspace } from "@jumpgrid/kernels";
import { lineKernels, type TransferData } from "@jumpgrid/kernels/internal";
import type { Coarsening } from "./coarsening.js";
import { collapse, findShares, type LineWork, type Term } from "./collapsed-stencil.js";
import { fillGhosts } from "./lattice.js";
import type { Level } from "./level.js";
import { type ParentLines, parentLines } from "./parent-lines.js";

interface Interpolation extends ParentLines, LineWork {
  readonly width: number;
  readonly height: number;
  readonly weights: Float64Array;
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
  const weights = workspace.vector(2 * width * lines.parents.length);
  const interpolation: Interpolation = {
    ...lines,
    width,
    height,
    weights,
    kernels: lineKernels(workspace),
    shares: Array.from({ length: 2 * level.offsets.length }, () => workspace.vector(width)),
    scales: workspace.vector(width),
    lost: workspace.vector(width),
  };
  const [coarseNodes] = coarsening.kept;
  const [kept, dropped] = [
    coarseNodes,
    coarseNodes.filter((i, n) => coarseNodes[n + 1] === i + 2).map((i) => i + 1),
  ].map((list) => {
    const positions = workspace.integers(list.length);
    positions.set(list);
    return positions;
  });

  for (let between = 0; between < 8; between++) {
    const positions = between & 1 ? dropped : kept;
    if (positions.length === 0) continue;
    const terms = collapse(level, between, interpolation);
    for (let line = 0; line < lines.between.length; line++) {
      if (lines.between[line] !== (between & 6)) continue;
      if (between === 0) {
        inject(weights, lines.parentStarts[line] * width, kept);
        continue;
      }
      findShares(level, terms, line, positions, interpolation);
      if (deficits) findDeficits(interpolation, deficits, line, positions, terms);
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

function inject(weights: Float64Array, start: number, positions: Int32Array): void {
  for (let n = 0; n < positions.length; n++) weights[2 * (start + positions[n])] = 1;
}

/** Adds one neighbour's weights, times its share, to those of the nodes at `positions`. */
function inherit(interpolation: Interpolation, line: number, positions: Int32Array, { offset, shares }: Term): void {
  const { width, height, parentStarts, parents, weights, kernels, scales } = interpolation;
  const step = offset[0];
  const neighbor = line + offset[1] + height * offset[2];
  let own = parentStarts[line];
  for (let p = parentStarts[neighbor]; p < parentStarts[neighbor + 1]; p++) {
    while (parents[own] !== parents[p]) own++;
    kernels.inherit(weights, 2 * own * width, 2 * p * width, step, positions, shares, scales);
  }
}

/** A node loses its row sum's share, and its share of what its neighbours have lost. */
function findDeficits(
  { width, height, lost, scales }: Interpolation,
  deficits: Float64Array,
  line: number,
  positions: Int32Array,
  terms: Term[],
): void {
  const start = line * width;
  for (const { offset, shares } of terms) {
    const neighbors = start + offset[0] + width * (offset[1] + height * offset[2]);
    for (let n = 0; n < positions.length; n++)
      lost[positions[n]] += shares[positions[n]] * deficits[neighbors + positions[n]];
  }
  for (let n = 0; n < positions.length; n++) deficits[start + positions[n]] = lost[positions[n]] * scales[positions[n]];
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
