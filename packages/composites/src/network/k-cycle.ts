import { aggregate } from "./aggregate.js";
import { type Cycle, Descent } from "./descent.js";
import { contract } from "./groups.js";
import { diagonalOf, type Network, outflow } from "./network.js";
import { balancer } from "./parts.js";

/** A coarse network gets a second step only if it is this many times smaller, which bounds the work of a cycle. */
const CHEAP = 2.5;

/**
 * Aggregation multigrid with Notay and Vassilevski's K-cycle: Gauss-Seidel forwards, two conjugate gradient steps on
 * the network of the aggregates, Gauss-Seidel backwards. Each connected part ends as one node without links and is
 * dropped, so floating parts and insulators need no special care.
 */
export function kCycle(network: Network, diagonal = diagonalOf(network)): Cycle {
  const { size } = network;
  const groups = aggregate(network, diagonal);
  const { labels, count } = groups;
  if (count === 0) return (_, x) => x.fill(0);
  const coarse = contract(network, groups);
  const coarseDiagonal = diagonalOf(coarse);
  const balance = balancer(coarse, coarseDiagonal);
  const descent = new Descent(coarse, kCycle(coarse, coarseDiagonal));
  const steps = CHEAP * count <= size ? 2 : 1;
  const { residual } = descent;
  const correction = new Float64Array(count);
  return (b, x) => {
    x.fill(0);
    for (let i = 0; i < size; i++) if (labels[i] >= 0) x[i] = (b[i] - outflow(network, x, i)) / diagonal[i];
    residual.fill(0);
    for (let i = 0; i < size; i++) if (labels[i] >= 0) residual[labels[i]] += b[i] - outflow(network, x, i);
    descent.start(correction);
    for (let step = 0; step < steps; step++) {
      balance(residual);
      descent.step(correction);
    }
    for (let i = 0; i < size; i++) if (labels[i] >= 0) x[i] += correction[labels[i]];
    for (let i = size - 1; i >= 0; i--) if (labels[i] >= 0) x[i] += (b[i] - outflow(network, x, i)) / diagonal[i];
  };
}
