import galerkinBytes from "./generated/multigrid-galerkin.js";
import type { Workspace } from "./workspace.js";

export interface GalerkinData {
  /** For each node of a fine line, the coarse node at or before it. The last row must lie on a coarse node. */
  readonly cells: readonly number[];
  /** The nodes `from` ≤ i < `to` of a fine line are rows of A. */
  readonly from: number;
  readonly to: number;
  /** As in `TransferData`. */
  readonly weights: Float64Array;
  /** Arrays of entries of A. */
  readonly sources: readonly Float64Array[];
  /** Arrays of entries of PᵀAP. */
  readonly targets: readonly Float64Array[];
  readonly windows: number;
}

/**
 * PᵀAP, one fine line at a time. A window holds the part of that line's rows of A·P that falls on one coarse line:
 * for node i, the entries at the coarse nodes cells[i] − 1, cells[i] and cells[i] + 1.
 */
export interface GalerkinKernels {
  clear(window: number): void;
  /** Adds to each row i of the window sign·sources[source][start + i] times the weights of node i + step on `parent`. */
  gather(window: number, source: number, start: number, sign: number, parent: number, step: number): void;
  /**
   * Restricts the window with the weights on `parent`, onto the coarse line that begins at `start`. The entries one
   * node behind, level and one ahead are added to targets[middle − 1], targets[middle] and targets[middle + 1];
   * those with a negative index are dropped.
   */
  scatter(window: number, parent: number, middle: number, start: number): void;
}

type GalerkinExports = Record<"gather" | "scatter", (...values: number[]) => void>;

export function galerkinKernels(workspace: Workspace, data: GalerkinData): GalerkinKernels {
  const kernels = workspace.link<GalerkinExports>(galerkinBytes);
  const { cells, from, to } = data;
  const width = cells.length;
  const at = (array: ArrayBufferView): number => workspace.address(array);
  const table = (entry: (i: number) => number): number => {
    const values = workspace.integers(width);
    for (let i = 0; i < width; i++) values[i] = entry(i);
    return at(values);
  };
  // A window keeps four numbers for each node; the fourth only ever receives zeros.
  const windows = Array.from({ length: data.windows }, () => workspace.vector(4 * width));
  const [windowAt, sourceAt, targetAt] = [windows, data.sources, data.targets].map((arrays) => arrays.map(at));
  const places = [-1, 0, 1].map((step) => table((i) => 8 * (4 * i + 1 + (cells[i + step] ?? cells[i]) - cells[i])));
  const cellsAt = table((i) => cells[i]);
  const weights = at(data.weights);
  const dropped = at(workspace.vector(width));
  const target = (index: number, start: number): number => (index < 0 ? dropped : targetAt[index] + 8 * start);
  return {
    clear: (window) => void windows[window].fill(0),
    gather(window, source, start, sign, parent, step) {
      const first = Math.max(from, -step);
      const count = Math.min(to, width - step) - first;
      const entries = sourceAt[source] + 8 * (start + first);
      const pairs = weights + 16 * (parent * width + first + step);
      kernels.gather(windowAt[window], places[step + 1] + 4 * first, entries, pairs, sign, count);
    },
    scatter(window, parent, middle, start) {
      const behind = target(middle - 1, start);
      const ahead = target(middle + 1, start);
      const pairs = weights + 16 * parent * width;
      kernels.scatter(windowAt[window], pairs, cellsAt, from, to, behind, target(middle, start), ahead);
    },
  };
}
