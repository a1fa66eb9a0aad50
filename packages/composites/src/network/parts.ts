import type { Groups } from "./groups.js";
import type { Network } from "./network.js";

/** The connected parts of a network; a node without any conductance is in none. */
function connectedParts({ size, starts, neighbours, conductances }: Network, diagonal: Float64Array): Groups {
  const labels = new Int32Array(size).fill(-1);
  const stack = new Int32Array(size);
  let count = 0;
  for (let seed = 0; seed < size; seed++) {
    if (labels[seed] >= 0 || diagonal[seed] === 0) continue;
    labels[(stack[0] = seed)] = count;
    for (let top = 1; top > 0;) {
      const node = stack[--top];
      for (let e = starts[node]; e < starts[node + 1]; e++) {
        if (conductances[e] > 0 && labels[neighbours[e]] < 0) labels[(stack[top++] = neighbours[e])] = count;
      }
    }
    count++;
  }
  return { labels, count };
}

/**
 * Returns the function that makes currents sum to 0 on each connected part. They fail to only by rounding, but no
 * potential can balance that, and conjugate gradients would diverge in the attempt.
 */
export function balancer(network: Network, diagonal: Float64Array): (currents: Float64Array) => void {
  const { labels, count } = connectedParts(network, diagonal);
  const sumByPart = (values: Float64Array, sums: Float64Array): Float64Array => {
    sums.fill(0);
    for (let i = 0; i < labels.length; i++) if (labels[i] >= 0) sums[labels[i]] += values[i];
    return sums;
  };
  const [weights, excess] = [sumByPart(diagonal, new Float64Array(count)), new Float64Array(count)];
  return (currents) => {
    sumByPart(currents, excess);
    for (let part = 0; part < count; part++) excess[part] /= weights[part];
    for (let i = 0; i < labels.length; i++) if (labels[i] >= 0) currents[i] -= excess[labels[i]] * diagonal[i];
  };
}
