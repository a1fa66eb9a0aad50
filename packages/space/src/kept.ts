// The steps of a nonlinear iteration assemble again and again with the same shapes and boundary conditions. What
// depends on those alone is then kept with the layout. A single solve keeps nothing, since that would cost it memory.
import type { Problem } from "@jumpgrid/core";
import type { Layout } from "@jumpgrid/geometry";

interface Store {
  readonly boundary: Problem["boundary"];
  /** Absent until the conditions come a second time. */
  results?: Map<string, unknown>;
}

const stores = new WeakMap<Layout, Store>();

/** Notes that an assembly on a layout begins. */
export function beginAssembly({ boundary }: Problem, layout: Layout): void {
  const store = stores.get(layout);
  if (store?.boundary === boundary) store.results ??= new Map();
  else stores.set(layout, { boundary });
}

/** What `make` gives, or gave in an earlier assembly. It must not depend on coefficients, and nobody may change it. */
export function kept<Result>(
  { problem, layout }: { problem: Problem; layout: Layout },
  name: "nodes" | "paths" | "parts",
  make: () => Result,
): Result {
  const store = stores.get(layout);
  if (!store?.results || store.boundary !== problem.boundary) return make();
  if (!store.results.has(name)) store.results.set(name, make());
  return store.results.get(name) as Result;
}
