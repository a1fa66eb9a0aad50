import type { LinearOperator, Monitor } from "@jumpgrid/core";
import { factorSparse } from "@jumpgrid/linalg";
import { coarsen, prolong, restrict } from "./coarsening.js";
import { type NinePoint, relax, residual, sparseRows } from "./nine-point.js";

/** A level of at most this many nodes is factored. It resolves the few lowest waves of an indefinite problem. */
const COARSEST = 1200;

/** One V(1, 1) cycle from a zero guess, for rows that are scaled by the diffusion. It stores only the set's nodes. */
export async function ninePointCycle(matrix: NinePoint, monitor?: Monitor): Promise<LinearOperator> {
  const { size, count } = matrix.nodes;
  await monitor?.("multigrid", COARSEST / Math.max(count, COARSEST));
  const coarsening = count > COARSEST ? coarsen(matrix) : undefined;
  if (!coarsening?.coarse.nodes.count) return factored(matrix);

  const below = await ninePointCycle(coarsening.coarse, monitor);
  const [r, coarseB, coarseX] = [size, below.size, below.size].map((length) => new Float64Array(length));
  return {
    size,
    apply(b, x) {
      relax(matrix, b, x.fill(0), 1);
      residual(matrix, b, x, r);
      restrict(coarsening, r, coarseB);
      below.apply(coarseB, coarseX);
      prolong(coarsening, coarseX, x);
      relax(matrix, b, x, -1);
    },
  };
}

function factored({ nodes, weights }: NinePoint): LinearOperator {
  const entries = sparseRows(nodes, (position, offsets, add) =>
    offsets.forEach((offset, k) => {
      if (weights[9 * position + k] !== 0) add(position + offset, weights[9 * position + k]);
    }),
  );
  const factors = factorSparse(entries);
  return { size: nodes.size, apply: (b, x) => factors.solve(b, x) };
}
