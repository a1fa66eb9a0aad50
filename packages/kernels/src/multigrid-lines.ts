import lineBytes from "./generated/multigrid-lines.js";
import type { Workspace } from "./workspace.js";

/** Steps of the multigrid setup on one grid line. All arrays must come from the workspace; for speed, none is checked. */
export interface LineKernels {
  /** out[i] += source[start + i], except at the two ends of `out`. */
  add(out: Float64Array, source: Float64Array, start: number): void;
  /** Replaces the values by their magnitudes, then totals[i] += values[i]. */
  addMagnitudes(values: Float64Array, totals: Float64Array): void;
  /**
   * For each i of `positions`, adds shares[i]·scales[i] times the pair of weights at source + 2(i + step) to the pair
   * at target + 2i. A step of 1 swaps the pair, since that neighbour sits on the second of node i's coarse nodes.
   */
  inherit(
    weights: Float64Array,
    target: number,
    source: number,
    step: number,
    positions: Int32Array,
    shares: Float64Array,
    scales: Float64Array,
  ): void;
}

export function lineKernels(workspace: Workspace): LineKernels {
  const kernels = workspace.link<Record<keyof LineKernels, (...values: number[]) => void>>(lineBytes);
  return {
    add: (out, source, start) => kernels.add(out.byteOffset, source.byteOffset + 8 * start, out.length),
    addMagnitudes: (values, totals) => kernels.addMagnitudes(values.byteOffset, totals.byteOffset, values.length),
    inherit: (weights, target, source, step, positions, shares, scales) =>
      kernels.inherit(
        weights.byteOffset + 8 * target,
        weights.byteOffset + 8 * (source + 2 * step),
        step > 0 ? 1 : 0,
        positions.byteOffset,
        positions.length,
        shares.byteOffset,
        scales.byteOffset,
      ),
  };
}
