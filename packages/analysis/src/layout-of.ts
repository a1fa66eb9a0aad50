import type { Solution } from "@jumpgrid/core";
import { layOut, type Layout } from "@jumpgrid/geometry";
import { layOutSurfaces } from "@jumpgrid/geometry/internal";

const layouts = new WeakMap<Solution["regions"], Promise<Layout>>();

/**
 * The crossings that the solver used, found again; on elements, those of the sampling.
 * Solutions that share their `regions` share the result.
 */
export function layoutOf({ problem, grid, regions, elements }: Solution): Promise<Layout> {
  const layout = layouts.get(regions) ?? (elements ? layOutSurfaces : layOut)(problem, grid);
  layouts.set(regions, layout);
  return layout;
}
