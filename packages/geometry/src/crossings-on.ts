import type { Crossing, Layout } from "./api.js";

const NONE: readonly Crossing[] = [];

/** The crossings of the edge from a node to the next one along `axis`, in that order. The list may be the layout's own. */
export function crossingsOn(
  layout: Pick<Layout, "cuts" | "crossings">,
  node: number,
  axis: number,
): readonly Crossing[] {
  const cutAxes = layout.cuts[node];
  if (!(cutAxes & (1 << axis))) return NONE;
  const ofNode = layout.crossings.get(node) ?? NONE;
  return cutAxes === 1 << axis ? ofNode : ofNode.filter((crossing) => crossing.axis === axis);
}
