import { coordinatesOf, type Notice, type Operator } from "@jumpgrid/core";
import { crossingsOn } from "@jumpgrid/geometry";
import type { Equations } from "./assemble.js";
import type { Mesh } from "./mesh.js";

export type Remarks = Pick<Operator, "diagnostics" | "notices">;

/** Each departure from the plain method, by its name in the diagnostics: the code of its notice, and what befell. */
const DEPARTURES = {
  widenedRows: ["widened-stencil", "needed a wider stencil to keep the signs of the maximum principle"],
  firstOrderRows: [
    "lowered-order",
    "could keep the signs of the maximum principle only at first order; a finer grid may help",
  ],
  unsignedRows: ["mixed-signs", "could not keep the signs of the maximum principle"],
  weakRows: [
    "unresolved-body",
    "lie in a stiff feature too small for the grid, where the contrast amplifies the error; refine the grid",
  ],
  cornerNodes: [
    "sharp-interface",
    "project on a corner or edge of the interface, where the method assumes a smooth one",
  ],
  unresolvedEdges: [
    "unresolved-geometry",
    "cross the interface more than once, which the method does not see; refine the grid",
  ],
} as const;

/** Counts each departure, and says where one of each is. */
export function remarksOn({ layout, sites }: Mesh, { fallbacks }: Equations): Remarks {
  const cornerNodes = [...sites].flatMap(([node, { onCorner }]) => (onCorner ? [node] : []));
  const unresolvedEdges = [...layout.crossings.keys()].flatMap((node) =>
    [0, 1, 2].flatMap((axis) => {
      const places = new Set(crossingsOn(layout, node, axis).map(({ fraction }) => fraction));
      return places.size > 1 ? [node] : [];
    }),
  );
  const found = [...fallbacks, ["cornerNodes", cornerNodes], ["unresolvedEdges", unresolvedEdges]] as const;
  const notices = found.flatMap(([name, nodes]): Notice[] => {
    if (nodes.length === 0) return [];
    const [code, what] = DEPARTURES[name];
    const wording = `{count} of the ${name === "unresolvedEdges" ? "grid's edges" : "irregular nodes"}, as at {at}, ${what}`;
    return [{ code, wording, at: coordinatesOf(layout.grid, nodes[0]), figures: { count: nodes.length } }];
  });
  const counts = Object.fromEntries(found.map(([name, nodes]) => [name, nodes.length]));
  return { diagnostics: { irregularNodes: sites.size, ...counts }, notices };
}
