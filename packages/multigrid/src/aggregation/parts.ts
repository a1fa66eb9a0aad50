import { DisjointSets, type SparseMatrix } from "@jumpgrid/core";
import type { Groups } from "./groups.js";

/** A node without any conductance is a part of its own. */
function connectedParts({ size, rowStarts, columns, values }: SparseMatrix): Groups {
  const parts = new DisjointSets(size);
  for (let node = 0; node < size; node++) {
    for (let e = rowStarts[node]; e < rowStarts[node + 1]; e++) {
      if (values[e] > 0 && columns[e] < node) parts.join(node, columns[e]);
    }
  }
  return parts.labels();
}

/**
 * Returns the function that makes currents sum to 0 on each connected part. They fail to only by rounding, but no
 * potential can balance that, and conjugate gradients would diverge in the attempt.
 */
export function balancer(network: SparseMatrix, diagonal: Float64Array): (currents: Float64Array) => void {
  const { labels, count } = connectedParts(network);
  const sumByPart = (values: Float64Array, sums: Float64Array): Float64Array => {
    sums.fill(0);
    for (let i = 0; i < labels.length; i++) sums[labels[i]] += values[i];
    return sums;
  };
  const [weights, excess] = [sumByPart(diagonal, new Float64Array(count)), new Float64Array(count)];
  return (currents) => {
    sumByPart(currents, excess);
    for (let part = 0; part < count; part++) excess[part] /= weights[part];
    for (let i = 0; i < labels.length; i++) if (diagonal[i] > 0) currents[i] -= excess[labels[i]] * diagonal[i];
  };
}
