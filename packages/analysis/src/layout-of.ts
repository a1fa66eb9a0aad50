import type { Solution } from "@jumpgrid/core";
import { layOut, type Layout } from "@jumpgrid/geometry";

const layouts = new WeakMap<Solution["regions"], Promise<Layout>>();

/** The crossings that the solver used, found again. Solutions that share their `regions` share the result. */
export function layoutOf({ problem, grid, regions }: Solution): Promise<Layout> {
  const layout = layouts.get(regions) ?? layOut(problem, grid);
  layouts.set(regions, layout);
  return layout;
}
