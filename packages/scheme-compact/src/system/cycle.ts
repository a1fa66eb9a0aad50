import type { LinearOperator, Monitor } from "@jumpgrid/core";
import { multigridCycle, type MultigridLevel, sparseInverse } from "@jumpgrid/multigrid";
import { coarsen, type Coarsening, prolong, restrict } from "./coarsening.js";
import { type NinePoint, relax, residual, sparseRows } from "./nine-point.js";

/** A level of at most this many nodes is factored. It resolves the few lowest waves of an indefinite problem. */
const COARSEST = 1200;

/** One V(1, 1) cycle from a zero guess, for rows that are scaled by the diffusion. It stores only the set's nodes. */
export async function ninePointCycle(finest: NinePoint, monitor?: Monitor): Promise<LinearOperator> {
  const levels: MultigridLevel[] = [];
  let matrix = finest;
  for (;;) {
    const { count } = matrix.nodes;
    await monitor?.("multigrid", COARSEST / Math.max(count, COARSEST));
    const coarsening = count > COARSEST ? coarsen(matrix) : undefined;
    if (!coarsening?.coarse.nodes.count) break;
    levels.push(levelOf(matrix, coarsening));
    matrix = coarsening.coarse;
  }
  return multigridCycle({ levels, coarsest: factored(matrix) }, { preSmooth: 1, postSmooth: 1 });
}

function levelOf(matrix: NinePoint, coarsening: Coarsening): MultigridLevel {
  const { size } = matrix.nodes;
  const r = new Float64Array(size);
  return {
    size,
    relax: (b, x, leg) => relax(matrix, b, x, leg === "down" ? 1 : -1),
    restrictResidual(b, x, coarse) {
      residual(matrix, b, x, r);
      restrict(coarsening, r, coarse);
    },
    prolong: (coarse, x) => prolong(coarsening, coarse, x),
  };
}

function factored({ nodes, weights }: NinePoint): LinearOperator {
  const entries = sparseRows(nodes, (position, offsets, add) =>
    offsets.forEach((offset, k) => {
      if (weights[9 * position + k] !== 0) add(position + offset, weights[9 * position + k]);
    }),
  );
  return sparseInverse(entries);
}
