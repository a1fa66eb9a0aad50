import type { LinearOperator } from "@jumpgrid/core";
import { gaussSeidel, multigridCycle, sparseInverse, sparseLevel } from "@jumpgrid/multigrid";
import { borderedSystem } from "@jumpgrid/space";
import type { GhostPointOptions } from "../api.js";
import { scaledSystem } from "../equations.js";
import type { Level } from "../level.js";
import type { Hierarchy } from "./hierarchy.js";
import { relaxationOrder } from "./relaxation-order.js";

/** One cycle of Section 4.2.4, as an approximate inverse of the finest level's scaled rows. */
export function createCycle({ levels, transfers }: Hierarchy, options: GhostPointOptions): LinearOperator {
  const { cycle = "W", preSmooth = 2, postSmooth = 1 } = options;
  const relaxed = transfers.map((transfer, depth) => {
    const { matrix, steps } = levels[depth].equations;
    return sparseLevel(
      matrix,
      transfer,
      gaussSeidel(matrix, { steps, order: relaxationOrder(levels[depth].numbering) }),
    );
  });
  const coarsest = directInverse(levels[levels.length - 1]);
  const inverse = multigridCycle({ levels: relaxed, coarsest }, { cycle, preSmooth, postSmooth });
  const { scales } = levels[0].equations;
  const unscaled = new Float64Array(inverse.size);
  return {
    size: inverse.size,
    apply(b, x) {
      for (let row = 0; row < b.length; row++) unscaled[row] = b[row] / scales[row];
      inverse.apply(unscaled, x);
    },
  };
}

/** Sparse LU. On a singular level it sets aside the uniform source that the right side has in excess. */
function directInverse({ equations, numbering }: Level): LinearOperator {
  const regular = scaledSystem(equations);
  const nullSpace = numbering.nullSpace();
  const bordered = nullSpace && borderedSystem(regular, nullSpace, numbering.unitSource());
  const inverse = sparseInverse(bordered?.matrix?.() ?? regular.matrix());
  const scaled = regular.rightSide;
  return {
    size: inverse.size,
    apply(b, x) {
      for (let row = 0; row < b.length; row++) scaled[row] = b[row] * equations.scales[row];
      inverse.apply(scaled, x);
      for (const { pin } of nullSpace?.parts ?? []) x[pin] = 0;
    },
  };
}
