import stencilBytes from "./generated/stencil.js";
import { splitRange } from "./threads/ranges.js";
import type { Workspace } from "./workspace.js";

type StencilExports = Record<"applyStencil" | "addProduct", (...values: number[]) => void>;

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
  const storedRuns = workspace.table(runs);
  let nodes = 0;
  for (let run = 0; run < runs.length; run += 2) nodes += runs[run + 1] - runs[run];
  const parts = splitRange(runs.length / 2, nodes).map(([from, to]) => [storedRuns + 8 * from, to - from]);
  const stored = terms.map(({ offsets, weights, coefficient }) => {
    const copy = workspace.vector(weights.length);
    copy.set(weights);
    return [workspace.table(offsets), copy.byteOffset, offsets.length, workspace.address(coefficient)];
  });
  return (x, y) => {
    const [from, to] = [workspace.address(x), workspace.address(y)];
    workspace.inParallel(parts, (part) => {
      stored.forEach((term, index) => kernels.applyStencil(...part, ...term, from, to, Math.min(index, 1)));
      if (reaction) kernels.addProduct(...part, workspace.address(reaction), from, to);
    });
  };
}
