import stencilBytes from "./generated/stencil.js";
import type { Workspace } from "./workspace.js";

interface StencilExports {
  applyStencil(...args: [number, number, number, number, number, number, number, number, boolean]): void;
  addProduct(runs: number, runCount: number, a: number, x: number, y: number): void;
}

/** coefficient[i]·Σ weights[k]·(x[i + offsets[k]] − x[i]) */
export interface StencilTerm {
  readonly offsets: readonly number[];
  readonly weights: readonly number[];
  readonly coefficient: Float64Array;
}

/**
 * Applies a sum of terms, plus reaction[i]·x[i], on runs of nodes, given as (first, end) pairs, and leaves the other
 * entries of y alone.
 */
export function createStencil(
  workspace: Workspace,
  runs: ArrayLike<number>,
  terms: readonly StencilTerm[],
  reaction?: Float64Array,
): (x: Float64Array, y: Float64Array) => void {
  const kernels = workspace.link<StencilExports>(stencilBytes);
  const store = (into: Int32Array | Float64Array, values: ArrayLike<number>): number => {
    into.set(values);
    return workspace.address(into);
  };
  const storedRuns = store(workspace.integers(runs.length), runs);
  const stored = terms.map(({ offsets, weights, coefficient }) => ({
    offsets: store(workspace.integers(offsets.length), offsets),
    weights: store(workspace.vector(weights.length), weights),
    points: offsets.length,
    coefficient: workspace.address(coefficient),
  }));
  return (x, y) => {
    const [from, to] = [workspace.address(x), workspace.address(y)];
    for (const [term, { offsets, weights, points, coefficient }] of stored.entries()) {
      kernels.applyStencil(storedRuns, runs.length / 2, offsets, weights, points, coefficient, from, to, term > 0);
    }
    if (reaction) kernels.addProduct(storedRuns, runs.length / 2, workspace.address(reaction), from, to);
  };
}
