import { placeOf } from "@jumpgrid/core";
import type { Fallbacks, Level } from "./level.js";

const MEANINGS: Readonly<Record<keyof Fallbacks, string>> = {
  movedStencils: "moved an interpolant off the standard block of nodes, keeping its order,",
  linearStencils: "found no block of nodes for a quadratic interpolant, and lost an order with a linear one,",
  unresolvedNodes: "met a layer, gap or tip thinner than two cells, which one ghost value cannot resolve,",
  lopsidedMixedDerivatives: "lacked the nodes for a second-order mixed derivative",
  extrapolatedDiffusions: "extrapolated a diffusion that is not defined and positive one node beyond its region",
};

export function fallbackWarnings({ fallbacks, numbering }: Level): string[] {
  return Object.entries(fallbacks).flatMap(([name, nodes]) => {
    if (nodes.length === 0) return [];
    const where = nodes.length === 1 ? "near" : `in ${nodes.length} places, the first near`;
    return [`ghost-point ${MEANINGS[name as keyof Fallbacks]} ${where} ${placeOf(numbering.grid, nodes[0])}`];
  });
}
