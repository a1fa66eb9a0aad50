import { type Discretization, placeOf } from "@jumpgrid/core";
import type { Equations } from "./assemble.js";
import type { Fallback } from "./irregular-row.js";
import type { Mesh } from "./mesh.js";

export type Remarks = Pick<Discretization, "diagnostics" | "warnings">;

const WORDS: Readonly<Record<Fallback | "cornerNodes" | "unresolvedEdges", string>> = {
  widenedRows: "needed a wider stencil to keep the signs of the maximum principle",
  firstOrderRows: "could keep the signs of the maximum principle only at first order; a finer grid may help",
  unsignedRows: "could not keep the signs of the maximum principle",
  weakRows: "lie in a stiff feature too small for the grid, where the contrast amplifies the error; refine the grid",
  cornerNodes: "project on a corner or edge of the interface, where the method assumes a smooth one",
  unresolvedEdges: "cross the interface more than once, which the method does not see; refine the grid",
};

/** Counts each departure from the plain method, and says where one of each is. */
export function remarksOn({ layout, sites }: Mesh, { fallbacks }: Equations): Remarks {
  const cornerNodes = [...sites].flatMap(([node, { onCorner }]) => (onCorner ? [node] : []));
  const unresolvedEdges = [...layout.crossings].flatMap(([node, crossings]) => {
    const cutTwice = crossings.filter(({ axis, fraction }, k) => {
      const before = crossings[k - 1];
      return before?.axis === axis && before.fraction < fraction;
    });
    return [...new Set(cutTwice.map(({ axis }) => axis))].map(() => node);
  });
  const found = [...fallbacks, ["cornerNodes", cornerNodes], ["unresolvedEdges", unresolvedEdges]] as const;
  const warnings = found.flatMap(([name, nodes]) => {
    const what = name === "unresolvedEdges" ? "grid's edges" : "irregular nodes";
    return nodes.length > 0
      ? [`${nodes.length} of the ${what}, as at ${placeOf(layout.grid, nodes[0])}, ${WORDS[name]}`]
      : [];
  });
  return {
    diagnostics: {
      irregularNodes: sites.size,
      ...Object.fromEntries(found.map(([name, nodes]) => [name, nodes.length])),
    },
    warnings: [...(layout.warnings ?? []), ...warnings],
  };
}
