import { type LinearOperator, type Monitor, type Notice, once, type Operator, type Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";
import { sparseOperator } from "@jumpgrid/linalg";
import type { CycleOptions } from "@jumpgrid/multigrid";
import { reconstruct } from "@jumpgrid/relations";
import { nodalOperator, Unknowns } from "@jumpgrid/space";
import { assemble } from "./assemble.js";
import { interfaceMultigrid } from "./interface-multigrid.js";

/** Each fallback, by its name in the diagnostics. */
const FALLBACKS: Readonly<Record<string, Notice>> = {
  widenedFits: {
    code: "widened-stencil",
    wording: "pim widened the fits of {count} cut edges, whose usual nodes did not determine them",
  },
  continuedDiffusions: {
    code: "extrapolated-diffusion",
    wording: "pim extrapolated the diffusion at {count} places, since it is not defined half a cell beyond its region",
  },
};

export async function pimOperator(
  problem: Problem,
  layout: Layout,
  cycle: CycleOptions["cycle"],
  monitor?: Monitor,
): Promise<Operator> {
  const unknowns = new Unknowns(problem, layout);
  const { matrix, corrections, counts } = await assemble(unknowns, monitor);
  // A direct solve never needs the hierarchy.
  const multigrid = once(() => interfaceMultigrid(problem, layout, matrix, cycle));
  const preconditioner: LinearOperator = { size: matrix.size, apply: (b, x) => multigrid().apply(b, x) };
  return nodalOperator({
    unknowns,
    order: 2,
    system: { operator: sparseOperator(matrix), preconditioner, matrix: () => matrix },
    completeRightSide(rightSide, data) {
      if (data) for (const { row, weight, datum } of corrections) rightSide[row] += weight * datum(data);
    },
    extend: (data, values) => reconstruct(data, layout, values, 2),
    tolerance: 1e-10,
    diagnostics: counts,
    notices: Object.entries(FALLBACKS).flatMap(([name, notice]) =>
      counts[name] > 0 ? [{ ...notice, figures: { count: counts[name] } }] : [],
    ),
  });
}
