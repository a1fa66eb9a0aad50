import type { LinearOperator, SparseMatrix } from "@jumpgrid/core";
import { multigridCycle, type MultigridLevel } from "../cycle.js";
import { aggregate } from "./aggregate.js";
import { diagonalOf, outflow, outflows } from "./conductances.js";
import { contract, type Groups } from "./groups.js";
import { balancer } from "./parts.js";

export interface AggregationMultigrid {
  /** (A·u)ᵢ = Σⱼ cᵢⱼ (uᵢ − uⱼ), the current out of each node. */
  readonly operator: LinearOperator;
  /** One K-cycle from a zero guess. It is not linear, so it suits `FlexibleCg` or `fgmres`. */
  readonly cycle: LinearOperator;
}

/**
 * Aggregation multigrid for a network of resistors with no grounded node. A coarse node is a group of fine ones that
 * are shorted together. Each connected part ends as one node without links and is dropped, so floating parts and
 * insulators need no special care. A right side must sum to 0 on each part.
 *
 * @param conductances symmetric: entry (i, j) is the conductance cᵢⱼ ≥ 0 between two nodes
 */
export function aggregationMultigrid(conductances: SparseMatrix): AggregationMultigrid {
  const levels: MultigridLevel[] = [];
  let network = conductances;
  for (;;) {
    const diagonal = diagonalOf(network);
    const groups = aggregate(network, diagonal);
    if (groups.count === 0) break;
    const makeCompatible = levels.length > 0 ? balancer(network, diagonal) : undefined;
    levels.push({ ...groupedLevel(network, diagonal, groups), makeCompatible });
    network = contract(network, groups);
  }
  const coarsest: LinearOperator = { size: network.size, apply: (_, x) => void x.fill(0) };
  return {
    operator: { size: conductances.size, apply: (x, y) => outflows(conductances, x, y) },
    cycle: multigridCycle({ levels, coarsest }, { cycle: "K", preSmooth: 1, postSmooth: 1 }),
  };
}

/** Gauss-Seidel forwards on the way down and backwards on the way up. Residuals add up over a group. */
function groupedLevel(network: SparseMatrix, diagonal: Float64Array, { labels }: Groups): MultigridLevel {
  const { size } = network;
  return {
    size,
    multiply: (x, y) => outflows(network, x, y),
    relax(b, x, leg) {
      if (leg === "down") {
        for (let i = 0; i < size; i++) if (labels[i] >= 0) x[i] += (b[i] - outflow(network, x, i)) / diagonal[i];
      } else {
        for (let i = size - 1; i >= 0; i--) if (labels[i] >= 0) x[i] += (b[i] - outflow(network, x, i)) / diagonal[i];
      }
    },
    restrictResidual(b, x, coarse) {
      coarse.fill(0);
      for (let i = 0; i < size; i++) if (labels[i] >= 0) coarse[labels[i]] += b[i] - outflow(network, x, i);
    },
    prolong(coarse, x) {
      for (let i = 0; i < size; i++) if (labels[i] >= 0) x[i] += coarse[labels[i]];
    },
  };
}
