import { coordinatesOf, type Grid, type Notice } from "@jumpgrid/core";

/** Each kind of fallback, by its name in the diagnostics: the code of its notice, and what the method did. */
const KINDS = {
  movedStencils: ["moved-stencil", "moved an interpolant off the standard block of nodes, keeping its order,"],
  linearStencils: [
    "lowered-order",
    "found no block of nodes for a quadratic interpolant, and lost an order with a linear one,",
  ],
  unresolvedNodes: [
    "unresolved-geometry",
    "met a layer, gap or tip thinner than two cells, which one ghost value cannot resolve,",
  ],
  lopsidedMixedDerivatives: ["one-sided-derivative", "lacked the nodes for a second-order mixed derivative"],
  extrapolatedDiffusions: [
    "extrapolated-diffusion",
    "extrapolated a diffusion that is not defined and positive one node beyond its region",
  ],
} as const;

/** For each kind, a node beside each use of it. */
export type Fallbacks = Readonly<Record<keyof typeof KINDS, readonly number[]>>;

export function fallbackNotices(fallbacks: Fallbacks, grid: Grid): Notice[] {
  return Object.entries(fallbacks).flatMap(([kind, nodes]) => {
    if (nodes.length === 0) return [];
    const [code, what] = KINDS[kind as keyof Fallbacks];
    const wording = `ghost-point ${what} ${nodes.length === 1 ? "near" : "in {count} places, the first near"} {at}`;
    return [{ code, wording, at: coordinatesOf(grid, nodes[0]), figures: { count: nodes.length } }];
  });
}
